package org.permutiple.cli.verb;

import org.permutiple.cli.process.Context;
import org.permutiple.model.columns.Direction;
import org.permutiple.report.View;
import org.permutiple.report.verb.AnswerReport;
import org.permutiple.solve.engine.Goal;
import picocli.CommandLine.Command;

/** The verb {@code largest}. */
@Command(
    name = "largest",
    description = "The greatest example. It needs a bound, such as --length, --to or --digits.",
    footer = {
      "  permutiple largest -n 2 --pandigital",
      "  permutiple largest --by product --at-least 1 --to 3628800"
    })
public final class LargestVerb extends SearchVerb {
  @Override
  public Takes takes() {
    return Takes.pagesAnd(
            View.LINES, View.DOCUMENT, View.RECORDS, View.CELLS, View.TERMS, View.PICTURE)
        .without("--limit", "--proof")
        .idle("--max-length");
  }

  @Override
  public int answer(Context context) {
    return answers(context, AnswerReport.Kind.LARGEST);
  }

  @Override
  protected Goal goal() {
    return Goal.LEAST;
  }

  @Override
  public Direction direction() {
    return Direction.DESCENDING;
  }
}
