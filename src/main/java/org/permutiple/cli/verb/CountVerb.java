package org.permutiple.cli.verb;

import org.permutiple.cli.option.RunningOptions;
import org.permutiple.cli.process.Context;
import org.permutiple.plan.choose.Goal;
import org.permutiple.report.verb.AnswerReport;
import picocli.CommandLine.Command;

/** The verb {@code count}. */
@Command(
    name = "count",
    description = "How many, exactly.",
    footer = {
      "  permutiple count -n 2 --pandigital",
      "  permutiple count -n 3 --length 4..12 --format bfile"
    })
public final class CountVerb extends SearchVerb {
  @Override
  public void validate() {
    super.validate();

    RunningOptions.refuse("--limit", running.limit != null, "count, which is exact");
  }

  @Override
  public int answer(Context context) {
    return answers(context, AnswerReport.Kind.COUNT);
  }

  @Override
  protected Goal goal() {
    return Goal.COUNT;
  }
}
