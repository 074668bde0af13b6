package org.permutiple.report.verb;

import org.permutiple.explain.working.QuestionWords;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Equation;
import org.permutiple.model.query.Query;
import org.permutiple.report.AnswerFields;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;
import org.permutiple.report.page.Fields;
import org.permutiple.report.page.Page;
import org.permutiple.report.picture.GraphPicture;

/** The answer to {@code explain}. */
public final class ExplainReport {
  private ExplainReport() {}

  /** Writes an explanation. */
  public static void write(Report report, Query question, Working working) {
    report.write(() -> fields(question, working), page -> page(page, question, working));
  }

  private static Fields fields(Query question, Working working) {
    return AnswerFields.subject(question)
        .with(AnswerFields.method(working.method()))
        .put("status", working.rows().isEmpty() ? "none" : "found")
        .put("argument", working.argument())
        .flag("limited", working.isLimited())
        .put("unique", working.isUnique())
        .putIf(!working.statement().isEmpty(), "statement", working.statement())
        .put("setting", working.setting())
        .put("rows", working.rows().stream().map(row -> AnswerFields.row(row, question)).toList())
        .put("steps", working.steps().stream().map(ExplainReport::fields).toList())
        .put("conclusion", working.conclusion());
  }

  private static Fields fields(Step step) {
    Fields fields =
        Fields.of("kind", step.kind()).put("depth", step.depth()).put("text", step.text());
    step.fields().forEach(fields::put);
    return fields.putIf(
        !step.tables().isEmpty(), "shown", step.tables().stream().map(Table::lines).toList());
  }

  private static void page(Page page, Query question, Working working) {
    page.heading(
        1,
        question
            .puzzle()
            .map(puzzle -> QuestionWords.equation(puzzle, Words.multiplier(question)).toString())
            .orElse("Question"));
    page.paragraph(QuestionWords.question(question, working));
    page.heading(2, "Answer").paragraph(working.answer());
    if (!working.method().checkedBy().isEmpty()) {
      page.paragraph("The answer was " + Phrases.checked(working.method()) + ".");
    }
    if (!working.steps().isEmpty()) {
      argument(page, working);
    }
    working.example().ifPresent(row -> check(page, row.equations().get(0), working.rows().size()));
  }

  /** Under a fraction the carries would be negative, so the two equal products are shown. */
  private static void check(Page page, Equation row, int solutions) {
    if (row.multiplier().isWhole()) {
      LongMultiplication.writeCheck(page, row);
    } else {
      page.heading(2, solutions == 1 ? "Check" : "Check of one solution")
          .paragraph(Words.equalProducts(row));
    }
  }

  private static void argument(Page page, Working working) {
    page.beginArgument(working.isLimited() ? "Part of the working" : "Why", !working.isLimited());
    working.preface().forEach(page::paragraph);
    // A few cases in a row have their own headings. Only a search or a proof needs setting in.
    boolean isNested =
        working.steps().stream()
            .anyMatch(step -> step.view().containsKey("board") || step.kind() == Step.Kind.CASE);
    int number = 0;
    for (Step step : working.steps()) {
      page.step(++number, isNested ? step : step.flat());
      step.graphs().stream()
          .filter(GraphPicture::isReadable)
          .forEach(graph -> page.figure(graph.title(), () -> GraphPicture.of(graph, false)));
    }
    page.endArgument();
  }
}
