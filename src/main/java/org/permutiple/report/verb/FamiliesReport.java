package org.permutiple.report.verb;

import java.util.List;
import java.util.OptionalLong;
import java.util.StringJoiner;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.query.Query;
import org.permutiple.question.Family;
import org.permutiple.report.Ending;
import org.permutiple.report.Format;
import org.permutiple.report.JsonFields;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;
import org.permutiple.report.page.Csv;
import org.permutiple.report.page.Json;
import org.permutiple.report.page.Page;
import org.permutiple.run.families.Families;
import org.permutiple.support.limits.Limits;

/** The answer to {@code families}: each family as it comes, or each row of one base. */
public final class FamiliesReport {
  private final Report report;
  private final OptionalLong base;
  private long rows;

  /** Starts the answer. */
  public FamiliesReport(Report report, Query question, OptionalLong base) {
    this.report = report;
    this.base = base;
    if (report.format() == Format.JSON) {
      Json json = JsonFields.rules(report.json().document(), question);
      base.ifPresent(given -> json.put("base", given));
      json.array(base.isPresent() ? "rows" : "families");
    } else if (report.format() == Format.CSV) {
      report.csv(
          base.isPresent()
              ? List.of("base", "multiplier", "product", "multiplicand", "carries")
              : List.of(
                  "multiplier",
                  "modulus",
                  "residue",
                  "from",
                  "to",
                  "product",
                  "multiplicand",
                  "carries"));
    } else if (report.format().isPage()) {
      Page page =
          report
              .page()
              .heading(1, base.isPresent() ? "Permutiples" : "Families of permutiples")
              .paragraph(question(question, base));
      if (base.isEmpty()) {
        page.paragraph(
            "Each row holds for every whole t that gives one of its bases. A numeral is written as"
                + " its digits, in brackets.");
      }
      page.table(
          base.isPresent()
              ? List.of("permutiple", "carries")
              : List.of("bases", "permutiple", "carries"));
    }
  }

  /** The question, whose own base is only a stand-in. */
  static String question(Query question, OptionalLong base) {
    return Phrases.question(question)
        .replaceFirst("^Base [0-9]+", base.isPresent() ? "Base " + base.getAsLong() : "Every base");
  }

  /** The number of rows so far. */
  public long rows() {
    return rows;
  }

  private static String tuple(List<Family.Digit> digits) {
    StringJoiner text = new StringJoiner(", ", "(", ")");
    digits.forEach(digit -> text.add(digit.toString()));
    return text.toString();
  }

  private static String bases(Family family) {
    return "b = "
        + new Family.Digit(family.modulus(), family.residue())
        + " from "
        + family.from()
        + (family.to().isPresent() ? " to " + family.to().getAsLong() : "");
  }

  private static void digits(Json json, String name, List<Family.Digit> digits) {
    json.array(name);
    digits.forEach(digit -> json.value(List.of(digit.u(), digit.v())));
    json.end();
  }

  /** Writes a family. */
  public void add(Family family) {
    rows++;
    if (report.format().isJson()) {
      Json json =
          report
              .json()
              .open()
              .put("multiplier", family.multiplier())
              .put("modulus", family.modulus())
              .put("residue", family.residue())
              .put("from", family.from());
      family.to().ifPresent(to -> json.put("to", to));
      digits(json.put("carries", family.carries()), "multiplicand", family.multiplicand());
      digits(json, "product", family.product());
      json.end();
      return;
    }
    String product = tuple(family.product());
    String multiplicand = tuple(family.multiplicand());
    switch (report.format()) {
      case PLAIN ->
          report.out.line(
              bases(family) + ": " + product + " = " + family.multiplier() + " * " + multiplicand);
      case CSV ->
          report.csv(
              Csv.of(
                  family.multiplier(),
                  family.modulus(),
                  family.residue(),
                  family.from(),
                  family.to().isPresent() ? family.to().getAsLong() : "",
                  product,
                  multiplicand,
                  Phrases.joined(family.carries(), " ")));
      default ->
          report
              .page()
              .row(
                  List.of(
                      bases(family),
                      (product + " = " + family.multiplier() + " × " + multiplicand)
                          .replace('-', '−'),
                      Phrases.joined(family.carries(), ",")));
    }
  }

  /** A numeral as {@code list} writes it, where the base allows that. */
  private String numeral(List<Long> digits, boolean onPage) {
    long given = base.getAsLong();
    if (given <= Limits.BASE) {
      Numeral numeral = Numeral.of((int) given, digits.stream().map(Long::intValue).toList());
      return onPage
          ? report.notation().numeral(numeral)
          : report.format() == Format.CSV ? Csv.numeral(numeral) : numeral.toString();
    }
    return "("
        + Phrases.joined(digits, ",")
        + ")"
        + (onPage ? Phrases.subscript(given) : "_{" + given + "}");
  }

  /** Writes a row of the one base. */
  public void add(Ratio multiplier, Families.Row row) {
    rows++;
    switch (report.format()) {
      case JSON, JSONL ->
          report
              .json()
              .open()
              .put("base", base.getAsLong())
              .put("multiplier", multiplier)
              .put("product", row.product())
              .put("multiplicand", row.multiplicand())
              .put("carries", row.carries())
              .end();
      case PLAIN ->
          report.out.line(
              numeral(row.product(), false)
                  + " = "
                  + multiplier
                  + " * "
                  + numeral(row.multiplicand(), false));
      case CSV ->
          report.csv(
              Csv.of(
                  base.getAsLong(),
                  multiplier,
                  numeral(row.product(), false),
                  numeral(row.multiplicand(), false),
                  Phrases.joined(row.carries(), " ")));
      default ->
          report
              .page()
              .row(
                  List.of(
                      numeral(row.product(), true)
                          + " = "
                          + multiplier
                          + " × "
                          + numeral(row.multiplicand(), true),
                      Phrases.joined(row.carries(), ",")));
    }
  }

  /** Ends the answer. */
  public void finish(Ending ending) {
    report.markStopped(ending.stop());
    if (report.format() == Format.JSON) {
      JsonFields.ending(report.json().end(), ending).end();
    } else if (report.format() == Format.JSONL && ending.stop().isPresent()) {
      JsonFields.ending(report.json().document(), ending).end();
    } else if (report.format().isPage()) {
      report
          .page()
          .paragraph(
              ending.words(
                  base.isPresent()
                      ? Phrases.plural(rows, "row")
                      : rows + (rows == 1 ? " family" : " families")));
    }
  }
}
