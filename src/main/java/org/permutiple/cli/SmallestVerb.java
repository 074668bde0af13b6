package org.permutiple.cli;

import org.permutiple.question.Question;
import org.permutiple.report.AnswerReport;
import picocli.CommandLine.Command;

/** The verb {@code smallest}. */
@Command(
    name = "smallest",
    description =
        "The least multiplicand without a leading zero, of any length unless one is given.",
    footer = {
      "  permutiple smallest -n 2..6 --together",
      "  permutiple smallest -n 2 -b 3..44 --format bfile"
    })
final class SmallestVerb extends SearchVerb {
  @Override
  void validate() {
    super.validate();
    question().withoutLeadingZeros();
    RunningOptions.refuse(
        "--limit", running.limit != null, "smallest, which gives one example; use list");
  }

  @Override
  int answer(Context context) {
    Question barred = question().withoutLeadingZeros();
    return answers(
        context,
        barred,
        AnswerReport.Kind.SMALLEST,
        (library, sink) -> library.smallest(barred, sink));
  }
}
