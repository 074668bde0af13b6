package org.permutiple.cli.verb;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.permutiple.cli.option.QuestionOptions;
import org.permutiple.cli.process.Context;
import org.permutiple.cli.process.Exit;
import org.permutiple.math.BadInputException;
import org.permutiple.model.query.Query;
import org.permutiple.report.Format;
import org.permutiple.report.verb.ModelReport;
import org.permutiple.solve.choco.positions.ModelRules;
import org.permutiple.solve.engine.EngineKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The verb {@code model}. */
@Command(
    name = "model",
    description =
        "The constraint model of a question with one base, multiplier and length: its variables and"
            + " its rules. The engines sigma, positions and descent each solve it with some of"
            + " them.",
    footer = {"  permutiple model -n 4 --digits 87912", "  permutiple model 'ABCDE x 4 = EDCBA'"})
public final class ModelVerb extends Verb {
  @Mixin QuestionText text = new QuestionText();
  @Mixin QuestionOptions options = new QuestionOptions();

  @Option(
      names = "--engine",
      paramLabel = "NAME",
      description = "Only what this engine uses: sigma, positions or descent.")
  @Nullable String engine;

  @Override
  public Takes takes() {
    return Takes.pagesAnd(Format.JSON);
  }

  @Override
  public int answer(Context context) {
    Optional<EngineKind> asked =
        Optional.ofNullable(engine)
            .flatMap(name -> EngineKind.named(name.toLowerCase(Locale.ROOT)));
    if (asked.isPresent() && !ModelRules.ENGINES.contains(asked.get())) {
      throw new BadInputException(
          "--engine " + engine + " does not search this model; choose from " + ModelRules.ENGINES);
    }
    ModelReport.write(context.report, Query.of(options.question()), asked);
    return Exit.ANSWERED;
  }
}
