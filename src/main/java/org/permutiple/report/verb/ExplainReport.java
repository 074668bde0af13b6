package org.permutiple.report.verb;

import static org.permutiple.support.prose.Sentence.say;

import java.util.List;
import java.util.Optional;
import org.permutiple.explain.working.Explained;
import org.permutiple.explain.working.QuestionWords;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.query.Query;
import org.permutiple.question.Solution;
import org.permutiple.report.AnswerFields;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;
import org.permutiple.report.page.Fields;
import org.permutiple.report.page.Page;
import org.permutiple.support.prose.Sentence;

/** The answer to {@code explain}. */
public final class ExplainReport {
  private ExplainReport() {}

  /** Writes an explanation. */
  public static void write(Report report, Query question, Explained explained) {
    report.write(() -> fields(question, explained), page -> page(page, question, explained));
  }

  private static Fields fields(Query question, Explained explained) {
    Working working = explained.working();
    return AnswerFields.subject(question)
        .with(AnswerFields.method(working.method()))
        .put("status", explained.rows().isEmpty() ? "none" : "found")
        .put("argument", working.argument())
        .flag("limited", working.isLimited())
        .put("unique", explained.unique())
        .put("setting", working.setting().stream().map(Sentence::toString).toList())
        .put("rows", explained.rows().stream().map(row -> AnswerFields.row(row, question)).toList())
        .put("steps", working.steps().stream().map(ExplainReport::fields).toList())
        .put("conclusion", explained.conclusion().toString());
  }

  private static Fields fields(Step step) {
    Fields fields =
        Fields.of("kind", step.kind()).put("depth", step.depth()).put("text", step.text());
    step.fields().forEach(fields::put);
    return fields.putIf(
        !step.tables().isEmpty(), "shown", step.tables().stream().map(Table::lines).toList());
  }

  private static void page(Page page, Query question, Explained explained) {
    Working working = explained.working();
    List<Solution> rows = explained.rows();
    Optional<Sentence> puzzle =
        question.puzzle().map(text -> QuestionWords.equation(text, Words.multiplier(question)));
    page.heading(1, puzzle.map(Sentence::toString).orElse("Question"));
    page.paragraph(QuestionWords.question(question, !rows.isEmpty()));
    page.heading(2, "Answer").paragraph(explained.conclusion());
    if (!working.method().checkedBy().isEmpty()) {
      page.paragraph("The answer was " + Phrases.checked(working.method()) + ".");
    }
    if (!working.steps().isEmpty()) {
      argument(page, working);
    }
    Explained.example(rows).ifPresent(row -> check(page, row.equations().get(0), rows.size()));
  }

  /** Under a fraction the carries would be negative, so the two equal products are shown. */
  private static void check(Page page, Equation row, int solutions) {
    if (row.multiplier().isWhole()) {
      LongMultiplication.writeCheck(page, row);
    } else {
      Ratio n = row.multiplier();
      Numeral both =
          Numeral.valueOf(row.multiplicand().value().multiply(n.numerator()), row.base());
      Sentence first = say("${} × {} = {}$", n.numerator(), row.multiplicand(), both);
      page.heading(2, solutions == 1 ? "Check" : "Check of one solution")
          .paragraph(first.then("and ${} × {} = {}$.", n.denominator(), row.product(), both));
    }
  }

  private static void argument(Page page, Working working) {
    page.beginArgument(working.isLimited() ? "Part of the working" : "Why", !working.isLimited());
    working.setting().forEach(page::paragraph);
    int number = 0;
    for (Step step : working.steps()) {
      page.step(++number, step);
    }
    page.endArgument();
  }
}
