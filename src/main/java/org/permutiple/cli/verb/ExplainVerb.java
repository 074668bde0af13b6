package org.permutiple.cli.verb;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.permutiple.cli.process.Context;
import org.permutiple.cli.process.Exit;
import org.permutiple.explain.Explainer;
import org.permutiple.explain.working.Explained;
import org.permutiple.math.Reason;
import org.permutiple.question.Method;
import org.permutiple.question.Outcome;
import org.permutiple.report.Format;
import org.permutiple.report.verb.ExplainReport;
import org.permutiple.report.verb.StoppedReport;
import org.permutiple.run.Planner;
import org.permutiple.solve.engine.Goal;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The verb {@code explain}. */
@Command(
    name = "explain",
    description =
        "The answer, and the shortest complete argument for it that is found. With no length: the"
            + " least example, or the proof that there is none. --engine sigma shows the solver's"
            + " own steps, and --engine paper the paper's hand method.",
    footer = {
      "  permutiple explain 'ABCDE x 4 = EDCBA'",
      "  permutiple explain -n 9 --without 0",
      "  permutiple explain -n 4 --digits 87912 --engine paper"
    })
public final class ExplainVerb extends SearchVerb {
  @Mixin QuestionText text = new QuestionText();

  @Override
  public Takes takes() {
    return Takes.pagesAnd(Format.JSON)
        .without("--proof", "--checkpoint", "--notation", "--in-base", "--none-as");
  }

  @Override
  public void validate() {
    super.validate();
    askedSteps();
  }

  private OptionalInt askedSteps() {
    return running.limit == null
        ? OptionalInt.empty()
        : OptionalInt.of((int) Text.number("--limit", running.limit, Limits.EXPLAINED_STEPS));
  }

  private Explained explain(Planner planner) {
    return Explainer.explain(
        planner, question(), askedSteps().orElse(Explainer.usualLimit(planner)));
  }

  @Override
  protected Goal goal() {
    return Goal.ANY;
  }

  @Override
  public int answer(Context context) {
    List<Explained> explained = new ArrayList<>();
    Optional<String> stop = Context.attempt(() -> explained.add(explain(running.planner(context))));
    if (stop.isPresent()) {
      StoppedReport.write(context.report, "No explanation", query(), stop.get());
      return context.conclude(Method.NONE, stop);
    }
    Explained answer = explained.get(0);
    ExplainReport.write(context.report, query(), answer);
    context.result(
        answer.rows().isEmpty()
            ? new Outcome.None(new Reason.Exhausted())
            : new Outcome.Found(answer.rows().get(0)));
    context.conclude(answer.working().method(), stop);
    return answer.rows().isEmpty() ? Exit.NO : Exit.ANSWERED;
  }
}
