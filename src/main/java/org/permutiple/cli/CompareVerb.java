package org.permutiple.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.permutiple.Permutiples;
import org.permutiple.question.Method;
import org.permutiple.report.CompareReport;
import org.permutiple.report.Format;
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
final class CompareVerb extends SearchVerb {
  private int code = Exit.ANSWERED;

  @Override
  Set<Format> formats() {
    return pagesAnd(Format.PLAIN, Format.JSON, Format.JSONL, Format.CSV);
  }

  @Override
  void validate() {
    super.validate();
    question().requireBounded();
    RunningOptions.refuse(
        "--limit, --double-check or --checkpoint",
        running.limit != null || running.doubleCheck || running.checkpoint != null,
        "compare");
  }

  @Override
  int answer(Context context) {
    List<String> engines =
        running.engine == null
            ? Permutiples.engines()
            : Arrays.stream(running.engine.toLowerCase(Locale.ROOT).split(",", -1))
                .map(String::strip)
                .distinct()
                .toList();
    CompareReport report = new CompareReport(context.report, question());
    Optional<String> interruption =
        Context.attempt(
            () ->
                running
                    .library(context)
                    .compare(question(), engines)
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
