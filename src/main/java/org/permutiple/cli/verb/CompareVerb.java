package org.permutiple.cli.verb;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.permutiple.cli.option.RunningOptions;
import org.permutiple.cli.process.Context;
import org.permutiple.cli.process.Exit;
import org.permutiple.question.Method;
import org.permutiple.report.Format;
import org.permutiple.report.verb.CompareReport;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Goal;
import picocli.CommandLine.Command;

/** The verb {@code compare}. */
@Command(
    name = "compare",
    description =
        "One question put to several engines: answers, agreement, nodes and time. --engine takes a"
            + " list, all by default; --timeout is each engine's own, 10s by default.",
    footer = {
      "  permutiple compare -n 4 --digits 87912",
      "  permutiple compare -n 2 --pandigital --engine classes,backtrack"
    })
public final class CompareVerb extends SearchVerb {
  private int code = Exit.ANSWERED;

  @Override
  public Set<Format> formats() {
    return pagesAnd(Format.PLAIN, Format.JSON, Format.JSONL, Format.CSV);
  }

  @Override
  public void validate() {
    time().during(this::question);
    super.validate();

    RunningOptions.refuse(
        "--limit, --double-check, --proof or --checkpoint",
        running.proof != null
            || running.limit != null
            || running.doubleCheck
            || running.checkpoint != null,
        "compare");
  }

  /** Reading the question has one time limit, and each engine another. */
  @Override
  public <T> T timed(Supplier<T> work) {
    return work.get();
  }

  @Override
  protected Goal goal() {
    return Goal.COUNT;
  }

  @Override
  protected void validateSearch() {
    running.settings();
    query().requireBounded();
    query().requireNoClassFacts();
    engines().forEach(EngineKind::named);
  }

  private List<String> engines() {
    return running.engine == null
        ? EngineKind.names()
        : Arrays.stream(running.engine.toLowerCase(Locale.ROOT).split(",", -1))
            .map(String::strip)
            .distinct()
            .toList();
  }

  @Override
  public int answer(Context context) {
    CompareReport report = new CompareReport(context.report, query());
    Optional<String> interruption =
        Context.attempt(
            () ->
                running
                    .planner(context)
                    .compare(question(), engines())
                    .forEach(
                        comparison -> {
                          report.add(comparison);
                          code =
                              code == Exit.NO || !comparison.agrees()
                                  ? Exit.NO
                                  : comparison.isStopped() ? Exit.STOPPED : code;
                        }));
    Optional<String> stop =
        interruption.or(
            () ->
                code == Exit.STOPPED
                    ? Optional.of("no engine finished in time")
                    : Optional.empty());
    report.finish(stop);
    int concluded = context.conclude(Method.NONE, stop);
    return code == Exit.NO ? code : concluded;
  }
}
