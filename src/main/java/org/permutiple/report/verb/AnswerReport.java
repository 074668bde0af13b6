package org.permutiple.report.verb;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.permutiple.math.Equation;
import org.permutiple.model.columns.Direction;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.theory.Anatomy;
import org.permutiple.question.Answer;
import org.permutiple.question.Method;
import org.permutiple.question.Outcome;
import org.permutiple.report.AnswerFields;
import org.permutiple.report.BFile;
import org.permutiple.report.Ending;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;
import org.permutiple.report.SweepAxes;
import org.permutiple.report.SweepOutcome;
import org.permutiple.report.chart.SweepChart;
import org.permutiple.report.page.Fields;
import org.permutiple.report.page.Page;
import org.permutiple.report.picture.GraphPicture;
import org.permutiple.solve.engine.Goal;
import org.permutiple.support.notation.English;

/**
 * The answers to {@code count}, {@code find}, {@code smallest}, {@code largest} and {@code classes
 * --summary}, as they come.
 */
public final class AnswerReport extends SweepReport<Answer> {
  private final Goal goal;
  private final SweepAxes axes;
  private final SweepOutcome total;
  public final BFile bfile;
  private final Optional<SweepChart> chart;

  /** A heading promises an example only where there is one. */
  private String heading = "";

  /** Starts the answers to a question with these axes. */
  public AnswerReport(Report report, SweepAxes axes, Goal goal) {
    super(report, axes.question, !axes.names().isEmpty(), columns(goal));
    this.goal = goal;
    this.axes = axes;
    total = new SweepOutcome(question);
    bfile = new BFile(report.out, question);
    String quantity =
        goal == Goal.COUNT ? "count" : question.direction().first() + " " + question.side();
    boolean isCharted = isSweep && (goal == Goal.COUNT || goal == Goal.LEAST);
    chart = isCharted ? Optional.of(new SweepChart(name(), quantity, axes)) : Optional.empty();
  }

  private static List<String> columns(Goal goal) {
    List<String> own =
        switch (goal) {
          case COUNT -> List.of("count");
          case SUMMARY -> List.of("by", "value", "classes");
          default ->
              List.of(
                  "product",
                  "multiplicand",
                  "carries",
                  "reference",
                  "beta",
                  "restricted",
                  "reason");
        };
    return Page.cells("base", "multiplier", "length", "leading_zeros", "engine", "status", own);
  }

  /** What the answers are. */
  private String name() {
    boolean isLeast = question.direction() == Direction.ASCENDING;
    return switch (goal) {
      case COUNT -> "Count";
      case SUMMARY -> "Classes by size, order and cycle type";
      case LEAST -> isLeast ? "The smallest example" : "The largest example";
      default -> "An example";
    };
  }

  private QueryCase subject(Answer answer) {
    return QueryCase.of(answer.subject()).of(question);
  }

  /** Writes one answer, and sends it on. */
  @Override
  public void add(Answer answer) {
    total.add(answer);
    chart.ifPresent(drawn -> drawn.add(subject(answer), answer.outcome()));
    heading = heading(answer.outcome());
    super.add(answer);
    report.flush();
  }

  /** Ends the answers, and returns them as one. */
  public SweepOutcome conclude() {
    report.draw(() -> chart.orElseThrow().drawn(true));
    finish();
    return total;
  }

  @Override
  Fields statusOfAll() {
    return fields(total.method(), total.outcome());
  }

  @Override
  protected Fields fields(Answer answer) {
    return AnswerFields.subject(subject(answer)).with(fields(answer.method(), answer.outcome()));
  }

  private Fields fields(Method method, Outcome outcome) {
    Fields fields = AnswerFields.method(method);
    if (outcome instanceof Outcome.Found found) {
      return fields
          .put("status", "found")
          .put("example", AnswerFields.row(found.solution(), question));
    }
    if (outcome instanceof Outcome.None none) {
      return fields
          .put("status", "none")
          .put("reason", AnswerFields.reason(none.reason(), question.side()));
    }
    if (outcome instanceof Outcome.Stopped stopped) {
      return fields.put("status", "stopped").put("cause", stopped.cause());
    }
    fields
        .put("status", method.complete() ? "complete" : "incomplete")
        .put("count", SweepOutcome.count(outcome));
    return outcome instanceof Outcome.Summarized summarized
        ? fields.put("summary", SummaryTables.fields(summarized.summary()))
        : fields;
  }

  @Override
  protected void rows(Answer answer, Consumer<Fields> rows) {
    QueryCase thisCase = subject(answer);
    Outcome outcome = answer.outcome();
    Fields row =
        fields(answer)
            .put("multiplier", thisCase.multipliers())
            .put("restricted", thisCase.restrictsMembers());
    if (outcome instanceof Outcome.Found found) {
      rows.accept(row.with(AnswerFields.cells(found.solution(), question.side())));
    } else if (outcome instanceof Outcome.None none) {
      rows.accept(row.put("reason", none.reason().kind()));
    } else if (outcome instanceof Outcome.Summarized summarized) {
      SummaryTables.rows(summarized.summary())
          .forEach(tally -> rows.accept(new Fields().with(row).with(tally.fields())));
    } else {
      // The column "by" is that of a summary, and not the side that was asked about.
      rows.accept(
          row.put("by", "").putIf(outcome instanceof Outcome.AtLeast, "count", words(outcome)));
    }
  }

  @Override
  protected void lines(Answer answer, Consumer<String> lines) {
    Outcome outcome = answer.outcome();
    if (outcome instanceof Outcome.Found found) {
      lines.accept(found.solution().toString());
    } else if (outcome instanceof Outcome.None none) {
      QueryCase thisCase = subject(answer);
      String named =
          thisCase.givenClass().map(given -> Phrases.plainClass(given, thisCase) + " ").orElse("");
      lines.accept(
          Phrases.isOfAnyLength(none.reason())
              ? "none of any length"
              : "none: " + named + none.reason().kind());
    } else if (outcome instanceof Outcome.Summarized summarized) {
      SummaryTables.rows(summarized.summary()).forEach(tally -> lines.accept(tally.line()));
      new Ending(answer.method(), false, Optional.empty()).mark().ifPresent(lines);
    } else if (outcome instanceof Outcome.Stopped) {
      lines.accept("stopped");
    } else {
      lines.accept((outcome instanceof Outcome.AtLeast ? "incomplete: " : "") + words(outcome));
    }
  }

  @Override
  protected void beforeTerms() {
    Optional<String> index = axes.names().stream().findFirst();
    if (goal == Goal.COUNT) {
      bfile.headerOfCounts(index);
    } else {
      bfile.header(index);
    }
  }

  /** Only an exact value is a term; anything else is a comment. */
  @Override
  protected void term(Answer answer) {
    long index = axes.index(subject(answer));
    Outcome outcome = answer.outcome();
    if (outcome instanceof Outcome.Found found) {
      bfile.term(index, found.solution());
    } else if (outcome instanceof Outcome.Counted counted) {
      bfile.term(index, counted.count().toString());
    } else if (outcome instanceof Outcome.None) {
      bfile.none(index, words(outcome));
    } else {
      bfile.comment(
          index, (outcome instanceof Outcome.AtLeast ? "incomplete: " : "") + words(outcome));
    }
  }

  private String words(Outcome outcome) {
    return Phrases.outcome(outcome, report.notation());
  }

  private String heading(Outcome first) {
    if (goal == Goal.COUNT
        || goal == Goal.SUMMARY
        || (!isSweep && first instanceof Outcome.Found)) {
      return name();
    }
    return !isSweep && first instanceof Outcome.None
        ? "No example"
        : "Search for " + name().toLowerCase(Locale.ROOT);
  }

  @Override
  protected void title(Page page) {
    page.heading(1, heading).paragraph(Phrases.question(question, report.notation()));
    if (question.beta() != null) {
      report.notation().letters(question.bases()).ifPresent(page::paragraph);
    }
    if (isSweep && goal != Goal.SUMMARY) {
      page.table(axes.names(), goal == Goal.COUNT ? "count" : "answer");
    }
  }

  @Override
  protected void show(Answer answer, Page page) {
    QueryCase thisCase = subject(answer);
    Outcome outcome = answer.outcome();
    if (isSweep && goal != Goal.SUMMARY) {
      page.row(axes.place(thisCase), words(outcome));
      return;
    }
    if (isSweep) {
      page.heading(2, axes.words(axes.place(thisCase)));
    }
    if (outcome instanceof Outcome.Summarized summarized) {
      SummaryTables.page(page, summarized.summary());
      return;
    }
    page.paragraph(words(outcome), outcome instanceof Outcome.Stopped);
    if (outcome instanceof Outcome.Found found && !question.isJoint()) {
      Equation row = found.solution().equation();
      String sigma = report.notation().permutation(Anatomy.sigma(row, question.sigma()));
      page.paragraph("Carries " + Phrases.carries(row) + "; σ = " + sigma + ".");
    }
    thisCase.givenClass().ifPresent(named -> page.figure(() -> GraphPicture.figure(named)));
  }

  @Override
  protected void total(Page page, Ending ending) {
    chart.ifPresent(drawn -> page.figure(() -> drawn.drawn(false)));
    boolean counted = SweepOutcome.count(total.outcome()).isPresent();
    boolean ofEquations =
        counted
            && (axes.names().contains("multiplier")
                || (question.triesEvery() && !question.isJoint()));
    String sum =
        ofEquations ? English.counted(words(total.outcome()), "equation") : words(total.outcome());
    String text =
        (isSweep && counted ? "Total: " + sum + "." : "")
            + (ofEquations
                ? " A number counts once for each multiplier that works; add --at-least 1 to count"
                    + " numbers."
                : "")
            + Phrases.method(page, total.method());
    if (!text.isEmpty()) {
      page.paragraph(text.strip(), !total.method().complete());
    }
  }
}
