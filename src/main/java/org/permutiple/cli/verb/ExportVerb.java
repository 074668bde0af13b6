package org.permutiple.cli.verb;

import java.util.List;
import org.permutiple.cli.option.QuestionOptions;
import org.permutiple.cli.process.Context;
import org.permutiple.cli.process.Exit;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.Remarks;
import org.permutiple.report.Format;
import org.permutiple.report.minizinc.MiniZinc;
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
public final class ExportVerb extends Verb {
  @Mixin QuestionText text = new QuestionText();
  @Mixin QuestionOptions options = new QuestionOptions();

  @Override
  public Takes takes() {
    return Takes.formats(Format.PLAIN);
  }

  @Override
  public int answer(Context context) {
    context.report.out.print(MiniZinc.of(Query.of(options.question())));
    return Exit.ANSWERED;
  }

  @Override
  protected List<String> remarks() {
    return Remarks.on(Query.of(options.question()));
  }
}
