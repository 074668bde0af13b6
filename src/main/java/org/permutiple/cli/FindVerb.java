package org.permutiple.cli;

import org.permutiple.report.AnswerReport;
import picocli.CommandLine.Command;

/** The verb {@code find}. */
@Command(
    name = "find",
    description = "One example, or \"none\" with the reason.",
    footer = {
      "  permutiple find -b 6 -n 2 --digits 43512 --beta '(4,0,1,3)'",
      "  permutiple find -n 7 --length 12 --pattern '1??????????9'"
    })
final class FindVerb extends SearchVerb {
  @Override
  void validate() {
    super.validate();
    RunningOptions.refuse(
        "--limit", running.limit != null, "find, which gives one example; use list");
  }

  @Override
  int answer(Context context) {
    return answers(
        context,
        question(),
        AnswerReport.Kind.FIND,
        (library, sink) -> library.find(question(), sink));
  }
}
