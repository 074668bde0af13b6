package org.permutiple.cli.verb;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.permutiple.cli.option.QuestionOptions;
import org.permutiple.cli.option.RunningOptions;
import org.permutiple.cli.process.Context;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Numeral;
import org.permutiple.model.columns.Direction;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.Remarks;
import org.permutiple.question.Question;
import org.permutiple.question.StoppedException;
import org.permutiple.report.BFile;
import org.permutiple.report.Format;
import org.permutiple.report.SweepAxes;
import org.permutiple.report.chart.SweepChart;
import org.permutiple.report.verb.AnswerReport;
import org.permutiple.run.Planner;
import org.permutiple.solve.engine.Goal;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A verb that puts a question to the engines. */
public abstract class SearchVerb extends Verb {
  @Mixin protected QuestionOptions options = new QuestionOptions();
  @Mixin protected RunningOptions running = new RunningOptions(time);

  @Option(
      names = "--in-base",
      description = "Numbers in a b-file or a list are numerals in the base, not decimal values.")
  protected @Nullable Boolean inBase;

  @Option(
      names = "--none-as",
      paramLabel = "N",
      description =
          "In a b-file, the term for a case with no example: -1 or 0, as the OEIS writes it.")
  @Nullable String noneAs;

  private @Nullable Question question;

  /** The question, read once. */
  protected final Question question() {
    if (question == null) {
      question = options.question();
    }
    return question;
  }

  /** What is inside it. */
  public final Query query() {
    return Query.of(question());
  }

  /** What it wants of each problem. */
  protected abstract Goal goal();

  /** The order in which it meets examples. */
  public Direction direction() {
    return Direction.ASCENDING;
  }

  @Override
  public void validate() {
    question();
    running.rows();
    // A file's max-length holds for all its questions, and is for those that have no bound.
    RunningOptions.refuse(
        "--max-length",
        isTyped("--max-length") && query().first().longest().isPresent(),
        "a question that bounds its own length; leave it out, or write a range such as --length"
            + " 1..8");
    RunningOptions.refuse(
        "--proof",
        running.proof != null
            && running.checkpoint != null
            && isSameFile(running.proof, running.checkpoint),
        "a --checkpoint of the same name");
    validateInBase();
    RunningOptions.refuse(
        "--none-as",
        noneAs != null && chosenFormat() != Format.BFILE,
        "this answer: it is for a b-file");
    if (noneAs != null && !List.of("-1", "0").contains(noneAs)) {
      throw new BadInputException(
          "--none-as must be -1 or 0, as any other term would pass for an example");
    }
    validateSearch();
  }

  /** Refuses {@code --in-base} where no b-file can be written so. */
  protected void validateInBase() {
    if (Boolean.TRUE.equals(inBase)) {
      RunningOptions.refuse(
          "--in-base",
          chosenFormat() != Format.BFILE,
          "this answer: it is for the examples in a b-file");
      RunningOptions.refuse(
          "--in-base",
          Collections.max(query().bases()) > Numeral.LARGEST_LETTER_BASE,
          "a base past 36, whose digits have no letters");
    }
  }

  @Override
  protected List<String> remarks() {
    try {
      return Stream.concat(options.remarks().stream(), Remarks.on(query()).stream()).toList();
    } catch (StoppedException e) {
      // The time is up, so the search will stop at once, and say so in its answer.
      return options.remarks();
    }
  }

  /** Refuses what the engine asked for cannot take. */
  protected void validateSearch() {
    running.planner().toward(direction()).validate(goal(), question());
  }

  @Override
  public List<String> ownFiles() {
    return Stream.of(running.checkpoint, running.proof).filter(Objects::nonNull).toList();
  }

  /** Gives a b-file the style that the options ask for. */
  protected final void style(BFile bfile, Context context) {
    bfile.setStyle(Boolean.TRUE.equals(inBase), Optional.ofNullable(noneAs), context::warning);
  }

  /** What answers it. */
  protected Planner planner(Context context) {
    return running.planner(context).toward(direction());
  }

  /** Reports one answer for each case, and returns the exit code of them all. */
  @Override
  public int answer(Context context) {
    Query asked = query().toward(direction());
    SweepAxes axes = new SweepAxes(goal() == Goal.LEAST ? asked.forSmallest() : asked);
    if (context.report.format() == Format.BFILE) {
      axes.requireOneIndex();
    } else if (context.report.format() == Format.SVG) {
      SweepChart.require(axes);
    }
    AnswerReport report = new AnswerReport(context.report, axes, goal());
    style(report.bfile, context);
    planner(context)
        .answer(
            goal(),
            question(),
            answer -> {
              report.add(answer);
              context.result(answer.outcome());
            });
    return context.conclude(report.conclude());
  }
}
