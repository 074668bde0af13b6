package org.permutiple.cli.verb;

import java.util.List;
import org.permutiple.cli.option.QuestionOptions;
import org.permutiple.cli.option.QuestionText;
import org.permutiple.cli.option.TimeLimit;
import org.permutiple.cli.process.Context;
import org.permutiple.cli.process.Exit;
import org.permutiple.model.query.Query;
import org.permutiple.report.Format;
import org.permutiple.report.verb.ModelReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The verb {@code model}. */
@Command(
    name = "model",
    description =
        "The constraint model of a question with one base, multiplier and length: its variables and"
            + " its rules. --engine sigma solves it.",
    footer = {"  permutiple model -n 4 --digits 87912", "  permutiple model 'ABCDE x 4 = EDCBA'"})
public final class ModelVerb extends Verb {
  @Mixin QuestionText text = new QuestionText();
  @Mixin QuestionOptions options = new QuestionOptions();
  @Mixin TimeLimit time = new TimeLimit();

  @Override
  protected TimeLimit time() {
    return time;
  }

  @Override
  public Takes takes() {
    return Takes.pagesAnd(Format.JSON);
  }

  @Override
  public void validate() {
    text.applyTo(options, standardInput);
  }

  @Override
  public List<String> ownFiles() {
    return text.files();
  }

  @Override
  public int answer(Context context) {
    ModelReport.write(context.report, Query.of(options.question()));
    return Exit.ANSWERED;
  }
}
