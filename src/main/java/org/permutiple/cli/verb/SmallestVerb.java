package org.permutiple.cli.verb;

import org.permutiple.cli.process.Context;
import org.permutiple.report.View;
import org.permutiple.report.verb.AnswerReport;
import org.permutiple.solve.engine.Goal;
import picocli.CommandLine.Command;

/** The verb {@code smallest}. */
@Command(
    name = "smallest",
    description =
        "The least example, of any length unless one is given. With --leading-zeros, the least of"
            + " the shortest that are not all zeros.",
    footer = {
      "  permutiple smallest -n 2..6 --together",
      "  permutiple smallest -n 2 -b 3..44 --format bfile"
    })
public final class SmallestVerb extends SearchVerb {
  @Override
  public Takes takes() {
    return Takes.pagesAnd(
            View.LINES, View.DOCUMENT, View.RECORDS, View.CELLS, View.TERMS, View.PICTURE)
        .without("--limit");
  }

  @Override
  public int answer(Context context) {
    return answers(context, AnswerReport.Kind.SMALLEST);
  }

  @Override
  protected Goal goal() {
    return Goal.LEAST;
  }
}
