package org.permutiple.cli;

import java.util.Set;
import org.permutiple.report.Format;
import org.permutiple.report.MiniZinc;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The verb {@code export}. */
@Command(
    name = "export",
    description = "A question of one base and length as a MiniZinc model.",
    footer = {
      "  permutiple export -b 6 -n 2 --digits 43512 -o base6.mzn",
      "  minizinc --solver gecode --all-solutions base6.mzn"
    })
final class ExportVerb extends Verb {
  @Mixin QuestionOptions options = new QuestionOptions();

  @Override
  Set<Format> formats() {
    return Set.of(Format.PLAIN);
  }

  @Override
  int answer(Context context) {
    context.report.print(MiniZinc.of(options.question()));
    return Exit.ANSWERED;
  }
}
