package org.permutiple.report.verb;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.permutiple.math.Ratio;
import org.permutiple.model.query.Query;
import org.permutiple.report.AnswerFields;
import org.permutiple.report.Ending;
import org.permutiple.report.ItemReport;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;
import org.permutiple.report.page.Fields;
import org.permutiple.report.page.Page;
import org.permutiple.solve.families.BaseClass;
import org.permutiple.solve.families.BaseClasses;
import org.permutiple.solve.families.FamilyProblem;
import org.permutiple.solve.families.ShortestLengths;
import org.permutiple.support.notation.English;

/** The answer to {@code families --summary}: which bases have an example, or their shortest one. */
public final class BasesReport extends ItemReport<ShortestLengths.Length> {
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
    super(report, isSweep ? "answers" : "", COLUMNS, AnswerFields.rules(question));
    this.question = question;
    this.isSweep = isSweep;
    severalLengths = question.lengths().size() > 1;
  }

  private static List<List<Long>> pairs(List<BaseClass> classes) {
    return classes.stream().map(one -> List.of(one.modulus(), one.residue())).toList();
  }

  private static String words(List<BaseClass> classes) {
    Map<Long, List<Long>> residues = new TreeMap<>();
    classes.forEach(
        one ->
            residues.computeIfAbsent(one.modulus(), key -> new ArrayList<>()).add(one.residue()));
    StringJoiner words = new StringJoiner("; ").setEmptyValue("none");
    residues.forEach((modulus, some) -> words.add(English.joined(some, ", ") + " mod " + modulus));
    return words.toString();
  }

  private static String words(BaseClasses.Share share) {
    BigDecimal percent =
        new BigDecimal(share.numerator())
            .movePointRight(2)
            .divide(new BigDecimal(share.denominator()), PERCENT);
    return share + " (about " + percent.stripTrailingZeros().toPlainString() + "%)";
  }

  private static String bases(ShortestLengths.Length length) {
    return words(length.tests())
        + (length.except().isEmpty() ? "" : "; but not " + English.joined(length.except(), ", "))
        + (length.also().isEmpty() ? "" : "; also " + English.joined(length.also(), ", "));
  }

  private static Fields subject(ShortestLengths.Length length) {
    return Fields.of("multiplier", length.problem().multiplier())
        .put("length", length.problem().length());
  }

  /** Writes the bases of one multiplier and length, and sends them on. */
  @Override
  public void add(ShortestLengths.Length length) {
    families += length.families();
    super.add(length);
    report.flush();
  }

  /** Ends a multiplier with the bases that none of its lengths serves. */
  public void left(Ratio multiplier, ShortestLengths all) {
    Fields rest =
        Fields.of("multiplier", multiplier)
            .put("share", all.leftShare())
            .put("bases", all.left().map(BasesReport::pairs));
    String classes =
        all.left()
            .filter(some -> severalLengths && !some.isEmpty() && some.size() <= MOST_SHOWN)
            .map(some -> ": " + words(some))
            .orElse("");
    String sentence =
        "The share of the bases that are left is " + words(all.leftShare()) + classes + ".";
    String line = "summary: n=" + multiplier + " left share=" + all.leftShare();
    between(Fields.of("left", rest), line, page -> page.paragraph(sentence));
    left.add(rest);
    inTable = false;
  }

  @Override
  protected Fields fields(ShortestLengths.Length length) {
    return subject(length)
        .put("count", BigInteger.valueOf(length.families()))
        .put("bases", pairs(length.exact().orElse(length.tests())))
        .flag("unless_shorter", length.exact().isEmpty())
        .put("except", length.except())
        .put("also", length.also())
        .put("share", length.share())
        .putIf(severalLengths, "tests", pairs(length.tests()));
  }

  @Override
  protected Fields tail(Ending ending) {
    return new Fields()
        .putIf(isSweep, "left", left)
        .putIf(isSweep && !ending.isPartial(), "count", BigInteger.valueOf(families))
        .with(ending.fields());
  }

  @Override
  protected void lines(ShortestLengths.Length length, Consumer<String> lines) {
    FamilyProblem problem = length.problem();
    lines.accept(
        "summary: n=%s length=%s families=%s share=%s bases %s"
            .formatted(
                problem.multiplier(),
                problem.length(),
                length.families(),
                length.share(),
                bases(length)));
  }

  @Override
  protected void rows(ShortestLengths.Length length, Consumer<Fields> rows) {
    BiFunction<String, Long, Fields> row =
        (kind, value) -> subject(length).put("kind", kind).put("value", value);
    for (BaseClass test : length.tests()) {
      rows.accept(row.apply("class", test.residue()).put("modulus", test.modulus()));
    }
    length.except().forEach(base -> rows.accept(row.apply("except", base)));
    length.also().forEach(base -> rows.accept(row.apply("also", base)));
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
  protected void show(ShortestLengths.Length length, Page page) {
    if (!inTable) {
      inTable = true;
      page.heading(2, "Multiplier " + length.problem().multiplier())
          .table("length", "families", "share of all bases", "bases");
    }
    page.row(length.problem().length(), length.families(), words(length.share()), bases(length));
  }

  @Override
  protected void total(Page page, Ending ending) {
    ending.write(page, English.counted(families, "family"));
  }
}
