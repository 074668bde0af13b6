package org.permutiple.report.verb;

import java.util.Optional;
import org.permutiple.explain.working.QuestionWords;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Working;
import org.permutiple.model.query.Query;
import org.permutiple.question.Method;
import org.permutiple.report.Ending;
import org.permutiple.report.JsonFields;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;
import org.permutiple.report.page.Json;
import org.permutiple.report.page.Page;
import org.permutiple.report.picture.GraphPicture;

/** The answer to {@code explain}. */
public final class ExplainReport {
  /** So many equations are set out as long multiplications. */
  private static final int MOST_SET_OUT = 1;

  private ExplainReport() {}

  /** Writes an explanation. */
  public static void write(Report report, Query question, Working working) {
    if (report.format().isJson()) {
      json(report.json(), question, working);
    } else {
      page(report.page(), question, working);
    }
  }

  /** Writes that the answer is not known. */
  public static void stopped(Report report, Query question, String cause) {
    if (report.format().isJson()) {
      JsonFields.ending(
              JsonFields.rules(report.json().document(), question),
              new Ending(Method.NONE, false, Optional.of(cause)))
          .end();
    } else {
      report
          .page()
          .heading(1, "No explanation")
          .paragraph(Phrases.question(question))
          .notice("stopped: " + cause);
    }
  }

  private static void json(Json json, Query question, Working working) {
    json.document();
    JsonFields.method(
        question.isSweep()
            ? JsonFields.rules(json, question)
            : JsonFields.subject(json, question.first()),
        working.method());
    json.put("status", working.rows().isEmpty() ? "none" : "found")
        .put("argument", working.argument())
        .flag("limited", working.isLimited());
    working.isUnique().ifPresent(only -> json.put("unique", only));
    if (!working.statement().isEmpty()) {
      json.put("statement", working.statement());
    }
    json.put("setting", working.setting()).array("rows");
    working.rows().forEach(row -> JsonFields.row(json.open(), row, question).end());
    json.end().array("steps");
    for (Step step : working.steps()) {
      json.open().put("kind", step.kind()).put("depth", step.depth()).put("text", step.text());
      step.fields().forEach(json::put);
      if (!step.tables().isEmpty()) {
        json.put("shown", step.tables().stream().map(Table::lines).toList());
      }
      json.end();
    }
    json.end().put("conclusion", working.conclusion()).end();
  }

  private static void page(Page page, Query question, Working working) {
    boolean isProof = !working.statement().isEmpty();
    page.heading(
        1,
        question
            .puzzle()
            .map(Object::toString)
            .orElse(isProof ? "Why there is none" : "Worked solution"));
    page.paragraph(QuestionWords.question(question));
    page.heading(2, "Answer").paragraph(working.conclusion());
    if (!working.method().checkedBy().isEmpty()) {
      page.paragraph("The answer was " + Phrases.checked(working.method()) + ".");
    }
    if (!working.steps().isEmpty()) {
      argument(page, working);
    }
    working.rows().stream()
        .flatMap(row -> row.equations().stream())
        .limit(MOST_SET_OUT)
        .forEach(row -> LongMultiplication.write(page, row));
  }

  private static void argument(Page page, Working working) {
    page.beginArgument(working.isLimited() ? "Part of the working" : "Why", !working.isLimited());
    working.setting().forEach(page::paragraph);
    int number = 0;
    for (Step step : working.steps()) {
      page.step(++number, step);
      step.graphs().stream()
          .filter(GraphPicture::isReadable)
          .forEach(graph -> page.figure(graph.title(), () -> GraphPicture.of(graph, false)));
    }
    page.endArgument();
  }
}
