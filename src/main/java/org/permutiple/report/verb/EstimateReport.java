package org.permutiple.report.verb;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Consumer;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Approximation;
import org.permutiple.report.AnswerFields;
import org.permutiple.report.Ending;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;
import org.permutiple.report.page.Fields;
import org.permutiple.report.page.Page;

/** The answer to {@code count --estimate}. In no format does it look like a count. */
public final class EstimateReport extends SweepReport<Approximation> {
  private static final MathContext CONSTANT = new MathContext(5);
  private static final List<String> COLUMNS =
      List.of("base", "multiplier", "length", "status", "about");

  /** Starts the estimates of a question's cases. */
  public EstimateReport(Report report, Query question) {
    super(report, question, question.isSweep(), COLUMNS);
  }

  private static BigDecimal constant(Approximation one) {
    return new BigDecimal(one.constant(), CONSTANT);
  }

  @Override
  Fields statusOfAll() {
    return Fields.of("engine", "formula").put("status", "estimate");
  }

  @Override
  protected Fields fields(Approximation one) {
    return AnswerFields.subject(QueryCase.of(one.subject()))
        .with(statusOfAll())
        .put("about", one.about())
        .put("constant", constant(one))
        .put("rank", one.rank())
        .put("index", one.index());
  }

  @Override
  protected void lines(Approximation one, Consumer<String> lines) {
    lines.accept("about " + one.about());
  }

  /** The word "about" keeps a spreadsheet from taking it for a number. */
  @Override
  protected void rows(Approximation one, Consumer<Fields> rows) {
    rows.accept(fields(one).put("about", "about " + one.about()));
  }

  @Override
  protected void title(Page page) {
    page.heading(1, "Estimate, not a count").paragraph(Phrases.question(question));
    page.table("base", "multiplier", "length", "formula", "value");
  }

  @Override
  protected void show(Approximation one, Page page) {
    String power = one.rank() % 2 == 0 ? String.valueOf(one.rank() / 2) : "(" + one.rank() + "/2)";
    QueryCase thisCase = QueryCase.of(one.subject());
    page.row(
        thisCase.base(),
        thisCase.multipliers().get(0),
        thisCase.length().orElseThrow(),
        constant(one) + " × " + thisCase.base() + "^L / L^" + power,
        "about " + one.about());
  }

  @Override
  protected void total(Page page, Ending ending) {
    page.paragraph(
        "The formula is a limit for long numerals, checked and not proved. Its relative error falls"
            + " like 1/L, and is large where L is not well above the base.");
  }
}
