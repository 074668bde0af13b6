package org.permutiple.report.verb;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Approximation;
import org.permutiple.report.Format;
import org.permutiple.report.JsonFields;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;
import org.permutiple.report.page.Csv;
import org.permutiple.report.page.Page;

/** The answer to {@code count --estimate}. In no format does it look like a count. */
public final class EstimateReport {
  private static final MathContext CONSTANT = new MathContext(5);

  private EstimateReport() {}

  /** Writes the estimates of a question's cases. */
  public static void write(Report report, Query question, List<Approximation> all) {
    switch (report.format()) {
      case JSON, JSONL -> json(report, question, all);
      case PLAIN -> all.forEach(one -> report.out.line("about " + one.about()));
      case CSV -> {
        report.csv(List.of("base", "multiplier", "length", "status", "about"));
        // The word keeps a spreadsheet from taking it for a number.
        all.forEach(one -> report.csv(Csv.of(indexes(one), "estimate", "about " + one.about())));
      }
      default -> page(report.page(), question, all);
    }
  }

  private static List<Object> indexes(Approximation one) {
    QueryCase thisCase = QueryCase.of(one.subject());
    return List.of(thisCase.base(), thisCase.multipliers().get(0), thisCase.length().orElseThrow());
  }

  private static BigDecimal constant(Approximation one) {
    return new BigDecimal(one.constant(), CONSTANT);
  }

  private static void json(Report report, Query question, List<Approximation> all) {
    boolean nested = report.format() == Format.JSON && question.isSweep();
    if (nested) {
      report.json().document().array("answers");
    }
    for (Approximation one : all) {
      JsonFields.subject(
              nested ? report.json().open() : report.json().document(), QueryCase.of(one.subject()))
          .put("engine", "formula")
          .put("status", "estimate")
          .put("about", one.about())
          .put("constant", constant(one))
          .put("rank", one.rank())
          .put("index", one.index())
          .end();
    }
    if (nested) {
      JsonFields.rules(report.json().end(), question)
          .put("engine", "formula")
          .put("status", "estimate")
          .end();
    }
  }

  private static void page(Page page, Query question, List<Approximation> all) {
    page.heading(1, "Estimate, not a count").paragraph(Phrases.question(question));
    page.table(List.of("base", "multiplier", "length", "formula", "value"));
    for (Approximation one : all) {
      String power =
          one.rank() % 2 == 0 ? String.valueOf(one.rank() / 2) : "(" + one.rank() + "/2)";
      String formula =
          constant(one) + " × " + QueryCase.of(one.subject()).base() + "^L / L^" + power;
      page.row(Csv.of(indexes(one), formula, "about " + one.about()));
    }
    page.paragraph(
        "The formula is a limit for long numerals, checked and not proved. Its relative error falls"
            + " like 1/L, and is large where L is not well above the base.");
  }
}
