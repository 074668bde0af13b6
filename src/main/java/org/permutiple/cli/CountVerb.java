package org.permutiple.cli;

import org.permutiple.report.AnswerReport;
import picocli.CommandLine.Command;

/** The verb {@code count}. */
@Command(
    name = "count",
    description = "How many, exactly.",
    footer = {
      "  permutiple count -n 2 --pandigital",
      "  permutiple count -n 3 --length 4..12 --format bfile"
    })
final class CountVerb extends SearchVerb {
  @Override
  void validate() {
    super.validate();
    question().requireBounded();
    RunningOptions.refuse("--limit", running.limit != null, "count, which is exact");
  }

  @Override
  int answer(Context context) {
    return answers(
        context,
        question(),
        AnswerReport.Kind.COUNT,
        (library, sink) -> library.count(question(), sink));
  }
}
