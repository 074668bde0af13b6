package org.permutiple.report.verb;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.permutiple.math.Ratio;
import org.permutiple.model.query.Query;
import org.permutiple.report.Ending;
import org.permutiple.report.Format;
import org.permutiple.report.JsonFields;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;
import org.permutiple.report.page.Csv;
import org.permutiple.report.page.Json;
import org.permutiple.solve.choco.families.BaseClass;
import org.permutiple.solve.choco.families.BaseClasses;
import org.permutiple.solve.choco.families.ShortestLengths;

/** The answer to {@code families --summary}: which bases have an example, or their shortest one. */
public final class BasesReport {
  private static final MathContext PERCENT = new MathContext(4);

  /** A page lists the classes that are left up to so many. */
  private static final int MOST_SHOWN = 100;

  private final Report report;
  private final boolean isSweep;
  private final boolean severalLengths;
  private final List<Map<String, Object>> left = new ArrayList<>();
  private long families;
  private boolean inTable;

  /** Starts the answer. */
  public BasesReport(Report report, Query question, boolean isSweep) {
    this.report = report;
    this.isSweep = isSweep;
    severalLengths = question.lengths().size() > 1;
    if (report.format() == Format.JSON) {
      Json json = JsonFields.rules(report.json().document(), question);
      if (isSweep) {
        json.array("answers");
      }
    } else if (report.format() == Format.CSV) {
      report.csv(List.of("multiplier", "length", "kind", "modulus", "value"));
    } else if (report.format().isPage()) {
      report
          .page()
          .heading(1, "Bases that have an example")
          .paragraph(FamiliesReport.question(question, OptionalLong.empty()));
      report
          .page()
          .paragraph(
              "“2, 4 mod 7” means the bases that leave 2 or 4 on division by 7."
                  + (severalLengths
                      ? " Of these lengths, a base has its shortest example at the first whose row"
                          + " holds it."
                      : ""));
    }
  }

  private static List<List<Long>> pairs(List<BaseClass> classes) {
    return classes.stream().map(one -> List.of(one.modulus(), one.residue())).toList();
  }

  private static String words(List<BaseClass> classes) {
    Map<Long, List<Long>> residues =
        classes.stream()
            .collect(
                Collectors.groupingBy(
                    BaseClass::modulus,
                    TreeMap::new,
                    Collectors.mapping(BaseClass::residue, Collectors.toList())));
    return classes.isEmpty()
        ? "none"
        : residues.entrySet().stream()
            .map(group -> Phrases.joined(group.getValue(), ", ") + " mod " + group.getKey())
            .collect(Collectors.joining("; "));
  }

  private static String words(BaseClasses.Share share) {
    BigDecimal percent =
        new BigDecimal(share.numerator())
            .movePointRight(2)
            .divide(new BigDecimal(share.denominator()), PERCENT);
    return share + " (about " + percent.stripTrailingZeros().toPlainString() + "%)";
  }

  private static String small(ShortestLengths.Length length) {
    return (length.except().isEmpty() ? "" : "; but not " + Phrases.joined(length.except(), ", "))
        + (length.also().isEmpty() ? "" : "; also " + Phrases.joined(length.also(), ", "));
  }

  /** Writes one length, and sends it on. */
  public void add(ShortestLengths.Length length) {
    families += length.families();
    Ratio n = length.problem().multiplier();
    int digits = length.problem().length();
    if (report.format().isJson()) {
      json(length);
    } else if (report.format() == Format.CSV) {
      length
          .tests()
          .forEach(one -> report.csv(Csv.of(n, digits, "class", one.modulus(), one.residue())));
      length.except().forEach(base -> report.csv(Csv.of(n, digits, "except", "", base)));
      length.also().forEach(base -> report.csv(Csv.of(n, digits, "also", "", base)));
    } else if (report.format() == Format.PLAIN) {
      report.out.line(
          "summary: n="
              + n
              + " length="
              + digits
              + " families="
              + length.families()
              + " share="
              + length.share()
              + " bases "
              + words(length.tests())
              + small(length));
    } else {
      if (!inTable) {
        inTable = true;
        report
            .page()
            .heading(2, "Multiplier " + n)
            .table(List.of("length", "families", "share of all bases", "bases"));
      }
      report
          .page()
          .row(
              Csv.of(
                  digits,
                  length.families(),
                  words(length.share()),
                  words(length.tests()) + small(length)));
    }
    report.flush();
  }

  private void json(ShortestLengths.Length length) {
    boolean isNested = isSweep || report.format() == Format.JSONL;
    Json json = isNested ? report.json().open() : report.json();
    json.put("multiplier", length.problem().multiplier())
        .put("length", length.problem().length())
        .put("count", BigInteger.valueOf(length.families()));
    json.put("bases", pairs(length.exact().orElse(length.tests())))
        .flag("unless_shorter", length.exact().isEmpty());
    json.put("except", length.except()).put("also", length.also()).put("share", length.share());
    if (severalLengths) {
      json.put("tests", pairs(length.tests()));
    }
    if (isNested) {
      json.end();
    }
  }

  /** Ends one multiplier, with the bases that none of its lengths serves. */
  public void end(Ratio n, ShortestLengths all) {
    inTable = false;
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("multiplier", n);
    fields.put("share", all.leftShare());
    all.left().ifPresent(classes -> fields.put("bases", pairs(classes)));
    if (report.format() == Format.JSON) {
      left.add(fields);
    } else if (report.format() == Format.JSONL) {
      report.json().open().put("left", fields).end();
    } else if (report.format() == Format.PLAIN) {
      report.out.line("summary: n=" + n + " left share=" + all.leftShare());
    } else if (report.format().isPage()) {
      report
          .page()
          .paragraph(
              "The share of the bases that are left is "
                  + words(all.leftShare())
                  + all.left()
                      .filter(
                          classes ->
                              severalLengths && !classes.isEmpty() && classes.size() <= MOST_SHOWN)
                      .map(classes -> ": " + words(classes))
                      .orElse("")
                  + ".");
    }
  }

  /** Ends the answer. */
  public void finish(Ending ending) {
    report.markStopped(ending.stop());
    if (report.format() == Format.JSON) {
      Json json = isSweep ? report.json().end().put("left", left) : report.json();
      JsonFields.ending(
              isSweep && ending.stop().isEmpty()
                  ? json.put("count", BigInteger.valueOf(families))
                  : json,
              ending)
          .end();
    } else if (report.format() == Format.JSONL && ending.stop().isPresent()) {
      JsonFields.ending(report.json().document(), ending).end();
    } else if (report.format().isPage()) {
      report.page().paragraph(ending.words(families + (families == 1 ? " family" : " families")));
    }
  }
}
