package org.permutiple.cli.verb;

import java.util.List;
import java.util.Set;
import org.permutiple.cli.option.RunningOptions;
import org.permutiple.cli.process.Context;
import org.permutiple.cli.process.Exit;
import org.permutiple.question.Approximation;
import org.permutiple.report.Format;
import org.permutiple.report.verb.AnswerReport;
import org.permutiple.report.verb.EstimateReport;
import org.permutiple.solve.count.growth.Growth;
import org.permutiple.solve.engine.Goal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The verb {@code count}. */
@Command(
    name = "count",
    description = "How many, exactly; or with --estimate, roughly.",
    footer = {
      "  permutiple count -n 2 --pandigital",
      "  permutiple count -n 3 --length 4..12 --format bfile"
    })
public final class CountVerb extends SearchVerb {
  @Option(
      names = "--estimate",
      order = 40,
      description =
          "Give the rough size by a formula, for one whole multiplier and a length, with no"
              + " condition.")
  boolean estimate;

  @Override
  public Set<Format> formats() {
    return estimate
        ? pagesAnd(Format.PLAIN, Format.JSON, Format.JSONL, Format.CSV)
        : super.formats();
  }

  @Override
  public void validate() {
    super.validate();
    RunningOptions.refuse("--limit", running.limit != null, "count, which is exact");
  }

  @Override
  protected void validateSearch() {
    if (!estimate) {
      super.validateSearch();
      return;
    }
    String formula = "--estimate, which searches nothing";
    RunningOptions.refuse("--engine", running.engine != null, formula);
    RunningOptions.refuse("--double-check", running.doubleCheck, formula);
    RunningOptions.refuse("--checkpoint", running.checkpoint != null, formula);
    RunningOptions.refuse("--proof", running.proof != null, formula);
    Growth.require(query());
  }

  @Override
  public int answer(Context context) {
    if (!estimate) {
      return answers(context, AnswerReport.Kind.COUNT);
    }
    List<Approximation> all = Growth.of(question());
    EstimateReport.write(context.report, query(), all);
    all.forEach(one -> context.result("about " + one.about()));
    return Exit.ANSWERED;
  }

  @Override
  protected Goal goal() {
    return Goal.COUNT;
  }
}
