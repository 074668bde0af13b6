package org.permutiple.cli.verb;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.permutiple.cli.option.RunningOptions;
import org.permutiple.cli.process.Context;
import org.permutiple.cli.process.Exit;
import org.permutiple.question.Approximation;
import org.permutiple.question.Formula;
import org.permutiple.question.Method;
import org.permutiple.report.Format;
import org.permutiple.report.verb.EstimateReport;
import org.permutiple.report.verb.FormulaReport;
import org.permutiple.report.verb.StoppedReport;
import org.permutiple.report.verb.SweepReport;
import org.permutiple.solve.count.formula.Formulas;
import org.permutiple.solve.count.formula.Growth;
import org.permutiple.solve.engine.Goal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The verb {@code count}. */
@Command(
    name = "count",
    description = "How many, exactly; or with --estimate, roughly.",
    footer = {
      "  permutiple count -n 2 --pandigital",
      "  permutiple count -n 3 --length 4..12 --format bfile",
      "  permutiple count -n 4 --sigma reverse --formula"
    })
public final class CountVerb extends SearchVerb {
  @Option(
      names = "--estimate",
      description =
          "Give the rough size by a formula, for one whole multiplier and a length, with no"
              + " condition.")
  boolean estimate;

  @Option(
      names = "--formula",
      description =
          "Give the counts of every length as a generating function and a recurrence, for a"
              + " reversal or one rotation.")
  boolean formula;

  @Override
  public Takes takes() {
    Takes takes =
        Takes.pagesAnd(
            Format.PLAIN, Format.JSON, Format.JSONL, Format.CSV, Format.BFILE, Format.SVG);
    if (formula) {
      takes = Takes.pagesAnd(Format.PLAIN, Format.JSON, Format.JSONL);
    } else if (estimate) {
      takes = Takes.pagesAnd(Format.PLAIN, Format.JSON, Format.JSONL, Format.CSV);
    }
    return takes.without("--limit", "--proof", "--in-base", "--none-as", "--max-length");
  }

  @Override
  protected void validateSearch() {
    if (!estimate && !formula) {
      super.validateSearch();
      return;
    }
    RunningOptions.refuse("--estimate", estimate && formula, "--formula");
    String noSearch = (estimate ? "--estimate" : "--formula") + ", which searches nothing";
    RunningOptions.refuse("--engine", running.engine != null, noSearch);
    RunningOptions.refuse("--double-check", running.doubleCheck, noSearch);
    RunningOptions.refuse("--checkpoint", running.checkpoint != null, noSearch);
    if (estimate) {
      Growth.require(query());
    } else {
      Formulas.require(query());
    }
  }

  @Override
  public int answer(Context context) {
    if (formula) {
      List<Formula> all = new ArrayList<>();
      Optional<String> stop =
          Context.attempt(
              () -> all.addAll(running.planner(context).guarded(() -> Formulas.of(question()))));
      stop.ifPresentOrElse(
          cause -> StoppedReport.write(context.report, FormulaReport.TITLE, query(), cause),
          () -> write(new FormulaReport(context.report, query()), all));
      return context.conclude(Method.NONE, stop);
    }
    if (!estimate) {
      return super.answer(context);
    }
    List<Approximation> all = Growth.of(question());
    write(new EstimateReport(context.report, query()), all);
    all.forEach(one -> context.result("about " + one.about()));
    return Exit.ANSWERED;
  }

  @Override
  protected Goal goal() {
    return Goal.COUNT;
  }

  private static <T> void write(SweepReport<T> report, List<T> all) {
    all.forEach(report::add);
    report.finish();
  }
}
