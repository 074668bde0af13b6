package org.permutiple.cli.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.permutiple.cli.option.RunningOptions;
import org.permutiple.cli.process.Arguments;
import org.permutiple.cli.process.Context;
import org.permutiple.cli.process.Exit;
import org.permutiple.cli.verb.FileKeys;
import org.permutiple.cli.verb.Takes;
import org.permutiple.cli.verb.Verb;
import org.permutiple.math.BadInputException;
import org.permutiple.report.Ending;
import org.permutiple.report.Format;
import org.permutiple.report.verb.RunReport;
import org.permutiple.report.verb.RunReport.Expected;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.QuestionFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The verb {@code run}. */
@Command(
    name = "run",
    description = "The questions in question files. It exits 1 where an expectation fails.",
    footer = "  permutiple run models/paper.toml")
public final class RunVerb extends Verb {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = "Question files, in TOML.")
  List<String> files = new ArrayList<>();

  @Mixin RunningOptions running = new RunningOptions(time);

  private final List<FiledQuestion> questions = new ArrayList<>();
  private boolean failed;
  private boolean stopped;

  @Override
  public Takes takes() {
    return Takes.pagesAnd(Format.PLAIN, Format.JSON, Format.JSONL)
        .without("--checkpoint", "--proof", "--limit");
  }

  @Override
  public List<String> ownFiles() {
    return files;
  }

  /** Every file is read before any question is answered, so a slip costs no search. */
  @Override
  public void validate() {
    running.settings();
    Map<String, QuestionFile.Entry> overrides = new HashMap<>();
    for (String key : FileKeys.SHARED) {
      if (isTyped("--" + key)) {
        Object value = command.findOption(key).getValue();
        overrides.put(key, new QuestionFile.Entry(value, "", "--" + key));
      }
    }
    for (String file : files) {
      QuestionFile.read(file, Arguments.text(file, standardInput, Limits.QUESTION_FILE))
          .forEach(table -> questions.add(FiledQuestion.of(table, overrides, chosenFormat())));
    }
  }

  @Override
  public int answer(Context context) {
    RunReport report = new RunReport(context.report);
    for (FiledQuestion question : questions) {
      stopped |= context.isCancelled();
      if (!context.isCancelled()) {
        report.add(
            new RunReport.Entry(
                question.place(), question.title(), () -> answer(question, context)));
        context.report.flush();
      }
    }
    report.finish(
        new Ending(
            context.method,
            false,
            stopped ? Optional.of("not every question was answered") : Optional.empty()));
    return failed ? Exit.NO : stopped ? Exit.STOPPED : Exit.ANSWERED;
  }

  private RunReport.Result answer(FiledQuestion question, Context context) {
    context.expectation = question.expectation().orElse(null);
    boolean undecided;
    try {
      undecided =
          question.verb().timed(() -> question.verb().answerInFull(context)) == Exit.STOPPED;
    } catch (BadInputException e) {
      throw new BadInputException(question.place() + ": " + e.getMessage());
    }
    Optional<String> failure =
        undecided ? Optional.empty() : question.expectation().flatMap(Expectation::failure);
    failure.ifPresent(detail -> context.warning(question.place() + ": " + detail));
    failed |= failure.isPresent();
    stopped |= undecided;
    Expected verdict =
        undecided ? Expected.UNDECIDED : failure.isPresent() ? Expected.FAILED : Expected.MET;
    return new RunReport.Result(
        question.expectation().isEmpty() ? Expected.NONE : verdict, failure);
  }

  /** Each question has the time limit to itself. */
  @Override
  public <T> T timed(Supplier<T> work) {
    return work.get();
  }
}
