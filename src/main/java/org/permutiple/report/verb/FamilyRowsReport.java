package org.permutiple.report.verb;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.permutiple.explain.working.Table;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.query.Query;
import org.permutiple.report.Ending;
import org.permutiple.report.ItemReport;
import org.permutiple.report.JsonFields;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;
import org.permutiple.report.page.Csv;
import org.permutiple.report.page.Json;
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
    super(report);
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
  protected void firstFields(Json json) {
    JsonFields.rules(json, question).put("base", base);
  }

  @Override
  protected Optional<String> array() {
    return Optional.of("rows");
  }

  @Override
  protected void records(Entry entry, Records records) {
    records.accept(
        json ->
            json.put("base", base)
                .put("multiplier", entry.multiplier)
                .put("product", entry.row.product())
                .put("multiplicand", entry.row.multiplicand())
                .put("carries", entry.row.carries()));
  }

  @Override
  protected void lines(Entry entry, Consumer<String> lines) {
    lines.accept(
        equation(entry, digits -> numeral(digits, Numeral::toString, "_{" + base + "}"), " * "));
  }

  @Override
  protected List<String> columns() {
    return List.of("base", "multiplier", "product", "multiplicand", "carries");
  }

  @Override
  protected void cells(Entry entry, Consumer<List<String>> cells) {
    Function<List<Long>, String> cell = digits -> numeral(digits, Csv::numeral, "_{" + base + "}");
    cells.accept(
        Table.cells(
            base,
            entry.multiplier,
            cell.apply(entry.row.product()),
            cell.apply(entry.row.multiplicand()),
            English.joined(entry.row.carries(), " ")));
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
