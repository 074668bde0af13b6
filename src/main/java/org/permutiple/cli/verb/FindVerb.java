package org.permutiple.cli.verb;

import org.permutiple.cli.process.Context;
import org.permutiple.report.View;
import org.permutiple.report.verb.AnswerReport;
import org.permutiple.solve.engine.Goal;
import picocli.CommandLine.Command;

/** The verb {@code find}. */
@Command(
    name = "find",
    description = "One example, or \"none\" with the reason.",
    footer = {
      "  permutiple find -b 6 -n 2 --digits 43512 --beta '(4,0,1,3)'",
      "  permutiple find -n 7 --length 12 --pattern '1??????????9'"
    })
public final class FindVerb extends SearchVerb {
  @Override
  public Takes takes() {
    return Takes.pagesAnd(View.LINES, View.DOCUMENT, View.RECORDS, View.CELLS, View.TERMS)
        .without("--limit", "--checkpoint");
  }

  @Override
  public int answer(Context context) {
    return answers(context, AnswerReport.Kind.FIND);
  }

  @Override
  protected Goal goal() {
    return Goal.ANY;
  }
}
