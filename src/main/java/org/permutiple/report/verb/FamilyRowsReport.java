package org.permutiple.report.verb;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.query.Query;
import org.permutiple.report.AnswerFields;
import org.permutiple.report.Ending;
import org.permutiple.report.ItemReport;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;
import org.permutiple.report.page.Carries;
import org.permutiple.report.page.Csv;
import org.permutiple.report.page.Fields;
import org.permutiple.report.page.Page;
import org.permutiple.solve.choco.families.Families;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.English;

/**
 * The answer to {@code families -b}: the rows of one base, which may be too large for a {@link
 * Numeral}.
 */
public final class FamilyRowsReport extends ItemReport<FamilyRowsReport.Entry> {
  /**
   * One row.
   *
   * @param multiplier its multiplier
   * @param row its digits and carries
   */
  public record Entry(Ratio multiplier, Families.Row row) {}

  private final Query question;
  private final long base;
  private long rows;

  /** Starts the answer. */
  public FamilyRowsReport(Report report, Query question, long base) {
    super(report, "rows", AnswerFields.ROW);
    this.question = question;
    this.base = base;
  }

  @Override
  public void add(Entry entry) {
    rows++;
    super.add(entry);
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

  private static String equation(Entry entry, Function<List<Long>, String> numeral, String times) {
    return numeral.apply(entry.row.product())
        + " = "
        + entry.multiplier
        + times
        + numeral.apply(entry.row.multiplicand());
  }

  @Override
  protected Fields head() {
    return AnswerFields.rules(question).put("base", base);
  }

  @Override
  protected Fields fields(Entry entry) {
    return Fields.of("base", base)
        .put("multiplier", entry.multiplier)
        .put("product", entry.row.product())
        .put("multiplicand", entry.row.multiplicand())
        .put("carries", new Carries(entry.row.carries()));
  }

  @Override
  protected void lines(Entry entry, Consumer<String> lines) {
    lines.accept(
        equation(entry, digits -> numeral(digits, Numeral::toString, "_{" + base + "}"), " * "));
  }

  @Override
  protected void rows(Entry entry, Consumer<Fields> sink) {
    Function<List<Long>, String> cell = digits -> numeral(digits, Csv::numeral, "_{" + base + "}");
    sink.accept(
        fields(entry)
            .put("product", cell.apply(entry.row.product()))
            .put("multiplicand", cell.apply(entry.row.multiplicand())));
  }

  @Override
  protected void title(Page page) {
    page.heading(1, "Permutiples")
        .paragraph(Phrases.question(question, OptionalLong.of(base)))
        .table(List.of("permutiple", "carries"));
  }

  @Override
  protected void show(Entry entry, Page page) {
    page.row(
        List.of(
            equation(
                entry,
                digits -> numeral(digits, report.notation()::numeral, English.subscript(base)),
                " × "),
            English.joined(entry.row.carries(), ",")));
  }

  @Override
  protected void total(Page page, Ending ending) {
    ending.write(page, English.counted(rows, "row"));
  }
}
