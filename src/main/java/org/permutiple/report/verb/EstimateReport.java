package org.permutiple.report.verb;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Consumer;
import org.permutiple.explain.working.Table;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Approximation;
import org.permutiple.report.Ending;
import org.permutiple.report.JsonFields;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;
import org.permutiple.report.page.Json;
import org.permutiple.report.page.Page;

/** The answer to {@code count --estimate}. In no format does it look like a count. */
public final class EstimateReport extends SweepReport<Approximation> {
  private static final MathContext CONSTANT = new MathContext(5);

  /** Starts the estimates of a question's cases. */
  public EstimateReport(Report report, Query question) {
    super(report, question);
  }

  private static List<Object> indexes(Approximation one) {
    QueryCase thisCase = QueryCase.of(one.subject());
    return List.of(thisCase.base(), thisCase.multipliers().get(0), thisCase.length().orElseThrow());
  }

  private static BigDecimal constant(Approximation one) {
    return new BigDecimal(one.constant(), CONSTANT);
  }

  @Override
  void statusOfAll(Json json) {
    json.put("engine", "formula").put("status", "estimate");
  }

  @Override
  protected void records(Approximation one, Records records) {
    records.accept(
        json -> {
          statusOfAll(JsonFields.subject(json, QueryCase.of(one.subject())));
          json.put("about", one.about())
              .put("constant", constant(one))
              .put("rank", one.rank())
              .put("index", one.index());
        });
  }

  @Override
  protected void lines(Approximation one, Consumer<String> lines) {
    lines.accept("about " + one.about());
  }

  @Override
  protected List<String> columns() {
    return List.of("base", "multiplier", "length", "status", "about");
  }

  /** The word "about" keeps a spreadsheet from taking it for a number. */
  @Override
  protected void cells(Approximation one, Consumer<List<String>> rows) {
    rows.accept(Table.cells(indexes(one), "estimate", "about " + one.about()));
  }

  @Override
  protected void title(Page page) {
    page.heading(1, "Estimate, not a count").paragraph(Phrases.question(question));
    page.table(List.of("base", "multiplier", "length", "formula", "value"));
  }

  @Override
  protected void show(Approximation one, Page page) {
    String power = one.rank() % 2 == 0 ? String.valueOf(one.rank() / 2) : "(" + one.rank() + "/2)";
    String formula = constant(one) + " × " + QueryCase.of(one.subject()).base() + "^L / L^" + power;
    page.row(Table.cells(indexes(one), formula, "about " + one.about()));
  }

  @Override
  protected void total(Page page, Ending ending) {
    page.paragraph(
        "The formula is a limit for long numerals, checked and not proved. Its relative error falls"
            + " like 1/L, and is large where L is not well above the base.");
  }
}
