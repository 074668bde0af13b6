package org.permutiple.report.verb;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.permutiple.math.Numeral;
import org.permutiple.model.query.Query;
import org.permutiple.question.Family;
import org.permutiple.report.AnswerFields;
import org.permutiple.report.Ending;
import org.permutiple.report.ItemReport;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;
import org.permutiple.report.page.Carries;
import org.permutiple.report.page.Csv;
import org.permutiple.report.page.Fields;
import org.permutiple.report.page.Page;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.English;

/**
 * The answer to {@code families -b}: the rows of one base, which may be too large for a {@link
 * Numeral}. Each is given by a family that has it.
 */
public final class FamilyRowsReport extends ItemReport<Family> {
  private final Query question;
  private final long base;

  /** Starts the answer. */
  public FamilyRowsReport(Report report, Query question, long base) {
    super(report, "rows", AnswerFields.ROW, AnswerFields.rules(question).put("base", base));
    this.question = question;
    this.base = base;
  }

  /**
   * A numeral as {@code list} writes it where the base allows that, and else as its digits with a
   * mark for the base.
   */
  private String numeral(List<Long> digits, Function<Numeral, String> usual, String mark) {
    return base <= Limits.BASE
        ? usual.apply(Numeral.of((int) base, digits.stream().map(Long::intValue).toList()))
        : "(" + English.joined(digits, ",") + ")" + mark;
  }

  private String equation(Family family, Function<List<Long>, String> numeral, String times) {
    return numeral.apply(family.product(base))
        + " = "
        + family.multiplier()
        + times
        + numeral.apply(family.multiplicand(base));
  }

  @Override
  protected Fields fields(Family family) {
    return Fields.of("base", base)
        .put("multiplier", family.multiplier())
        .put("product", family.product(base))
        .put("multiplicand", family.multiplicand(base))
        .put("carries", new Carries(family.carries()));
  }

  @Override
  protected void lines(Family family, Consumer<String> lines) {
    lines.accept(
        equation(family, digits -> numeral(digits, Numeral::toString, "_{" + base + "}"), " * "));
  }

  @Override
  protected void rows(Family family, Consumer<Fields> sink) {
    Function<List<Long>, String> cell = digits -> numeral(digits, Csv::numeral, "_{" + base + "}");
    sink.accept(
        fields(family)
            .put("product", cell.apply(family.product(base)))
            .put("multiplicand", cell.apply(family.multiplicand(base))));
  }

  @Override
  protected void title(Page page) {
    page.heading(1, "Permutiples")
        .paragraph(Phrases.question(question, OptionalLong.of(base)))
        .table("permutiple", "carries");
  }

  @Override
  protected void show(Family family, Page page) {
    page.row(
        equation(
            family,
            digits -> numeral(digits, report.notation()::numeral, English.subscript(base)),
            " × "),
        English.joined(family.carries(), ","));
  }

  @Override
  protected void total(Page page, Ending ending) {
    ending.write(page, English.counted(items(), "row"));
  }
}
