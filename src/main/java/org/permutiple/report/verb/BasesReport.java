package org.permutiple.report.verb;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.permutiple.explain.working.Table;
import org.permutiple.math.Ratio;
import org.permutiple.model.query.Query;
import org.permutiple.report.AnswerFields;
import org.permutiple.report.Ending;
import org.permutiple.report.ItemReport;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;
import org.permutiple.report.page.Fields;
import org.permutiple.report.page.Json;
import org.permutiple.report.page.Page;
import org.permutiple.solve.choco.families.BaseClass;
import org.permutiple.solve.choco.families.BaseClasses;
import org.permutiple.solve.choco.families.ShortestLengths;
import org.permutiple.support.notation.English;

/** The answer to {@code families --summary}: which bases have an example, or their shortest one. */
public final class BasesReport extends ItemReport<BasesReport.Entry> {
  /** An item of the answer. */
  public sealed interface Entry {}

  /**
   * The bases of one multiplier and length.
   *
   * @param length those bases, with their share
   */
  public record OfLength(ShortestLengths.Length length) implements Entry {}

  /**
   * The bases that none of a multiplier's lengths serves.
   *
   * @param multiplier the multiplier
   * @param all what its lengths have left
   */
  public record Left(Ratio multiplier, ShortestLengths all) implements Entry {}

  private static final List<String> COLUMNS =
      List.of("multiplier", "length", "kind", "modulus", "value");
  private static final MathContext PERCENT = new MathContext(4);

  /** A page lists the classes that are left up to so many. */
  private static final int MOST_SHOWN = 100;

  private final Query question;
  private final boolean isSweep;
  private final boolean severalLengths;
  private final List<Fields> left = new ArrayList<>();
  private long families;
  private boolean inTable;

  /** Starts the answer. */
  public BasesReport(Report report, Query question, boolean isSweep) {
    super(report, isSweep ? "answers" : "", COLUMNS);
    this.question = question;
    this.isSweep = isSweep;
    severalLengths = question.lengths().size() > 1;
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
            .map(group -> English.joined(group.getValue(), ", ") + " mod " + group.getKey())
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
    return (length.except().isEmpty() ? "" : "; but not " + English.joined(length.except(), ", "))
        + (length.also().isEmpty() ? "" : "; also " + English.joined(length.also(), ", "));
  }

  private static Fields subject(ShortestLengths.Length length) {
    return Fields.of("multiplier", length.problem().multiplier())
        .put("length", length.problem().length());
  }

  private static Fields left(Left rest) {
    return Fields.of("multiplier", rest.multiplier)
        .put("share", rest.all.leftShare())
        .put("bases", rest.all.left().map(BasesReport::pairs));
  }

  /** Writes one item, and sends it on. */
  @Override
  public void add(Entry entry) {
    families += entry instanceof OfLength one ? one.length.families() : 0;
    super.add(entry);
    report.flush();
  }

  @Override
  protected Fields head() {
    return AnswerFields.rules(question);
  }

  @Override
  protected Fields fields(Entry entry) {
    if (entry instanceof Left rest) {
      return Fields.of("left", left(rest));
    }
    ShortestLengths.Length length = ((OfLength) entry).length;
    return subject(length)
        .put("count", BigInteger.valueOf(length.families()))
        .put("bases", pairs(length.exact().orElse(length.tests())))
        .flag("unless_shorter", length.exact().isEmpty())
        .put("except", length.except())
        .put("also", length.also())
        .put("share", length.share())
        .putIf(severalLengths, "tests", pairs(length.tests()));
  }

  /** A document has what is left after all the lengths. */
  @Override
  protected void inDocument(Entry entry, Json json) {
    if (entry instanceof Left rest) {
      left.add(left(rest));
    } else {
      super.inDocument(entry, json);
    }
  }

  @Override
  protected Fields tail(Ending ending) {
    return new Fields()
        .putIf(isSweep, "left", left)
        .putIf(isSweep && !ending.isPartial(), "count", BigInteger.valueOf(families))
        .with(ending.fields());
  }

  @Override
  protected void lines(Entry entry, Consumer<String> lines) {
    if (entry instanceof Left rest) {
      lines.accept("summary: n=" + rest.multiplier + " left share=" + rest.all.leftShare());
    } else if (entry instanceof OfLength one) {
      ShortestLengths.Length length = one.length;
      lines.accept(
          "summary: n="
              + length.problem().multiplier()
              + " length="
              + length.problem().length()
              + " families="
              + length.families()
              + " share="
              + length.share()
              + " bases "
              + words(length.tests())
              + small(length));
    }
  }

  @Override
  protected void rows(Entry entry, Consumer<Fields> rows) {
    if (entry instanceof OfLength one) {
      BiFunction<String, Long, Fields> row =
          (kind, value) -> subject(one.length).put("kind", kind).put("value", value);
      for (BaseClass test : one.length.tests()) {
        rows.accept(row.apply("class", test.residue()).put("modulus", test.modulus()));
      }
      one.length.except().forEach(base -> rows.accept(row.apply("except", base)));
      one.length.also().forEach(base -> rows.accept(row.apply("also", base)));
    }
  }

  @Override
  protected void title(Page page) {
    page.heading(1, "Bases that have an example")
        .paragraph(Phrases.question(question, OptionalLong.empty()));
    page.paragraph(
        "“2, 4 mod 7” means the bases that leave 2 or 4 on division by 7."
            + (severalLengths
                ? " Of these lengths, a base has its shortest example at the first whose row holds"
                    + " it."
                : ""));
  }

  @Override
  protected void show(Entry entry, Page page) {
    if (entry instanceof Left rest) {
      String classes =
          rest.all
              .left()
              .filter(all -> severalLengths && !all.isEmpty() && all.size() <= MOST_SHOWN)
              .map(all -> ": " + words(all))
              .orElse("");
      page.paragraph(
          "The share of the bases that are left is " + words(rest.all.leftShare()) + classes + ".");
    } else if (entry instanceof OfLength one) {
      ShortestLengths.Length length = one.length;
      if (!inTable) {
        page.heading(2, "Multiplier " + length.problem().multiplier())
            .table(List.of("length", "families", "share of all bases", "bases"));
      }
      page.row(
          Table.cells(
              length.problem().length(),
              length.families(),
              words(length.share()),
              words(length.tests()) + small(length)));
    }
    inTable = entry instanceof OfLength;
  }

  @Override
  protected void total(Page page, Ending ending) {
    ending.write(page, English.counted(families, "family"));
  }
}
