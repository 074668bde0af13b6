package org.permutiple.cli;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.permutiple.Permutiples;
import org.permutiple.question.Answer;
import org.permutiple.question.Outcome;
import org.permutiple.question.Question;
import org.permutiple.report.AnswerReport;
import org.permutiple.report.Format;
import org.permutiple.report.Total;
import picocli.CommandLine.Mixin;

/** A verb that puts a question to the engines. */
abstract class SearchVerb extends Verb {
  @Mixin QuestionOptions options = new QuestionOptions();
  @Mixin RunningOptions running = new RunningOptions();
  private @Nullable Question question;

  final Question question() {
    if (question == null) {
      question = options.question();
    }
    return question;
  }

  @Override
  Set<Format> formats() {
    return pagesAnd(Format.PLAIN, Format.JSON, Format.JSONL, Format.CSV, Format.BFILE);
  }

  @Override
  void validate() {
    question();
    running.settings();
    running.rows();
  }

  @Override
  List<String> ownFiles() {
    return Stream.ofNullable(running.checkpoint).toList();
  }

  /** Reports one answer for each case, and returns the exit code of them all. */
  final int answers(
      Context context,
      Question asked,
      AnswerReport.Kind kind,
      BiConsumer<Permutiples, Consumer<Answer>> verb) {
    AnswerReport report = new AnswerReport(context.report, asked, kind);
    verb.accept(
        running.library(context),
        answer -> {
          report.add(answer);
          context.results.accept(answer.outcome());
        });
    Total total = report.finish();
    if (total.outcome() instanceof Outcome.Stopped stopped) {
      String resume =
          running.checkpoint == null
              ? ""
              : "; run the same command to go on from " + running.checkpoint;
      return context.conclude(total.method(), Optional.of(stopped.cause() + resume));
    }
    context.conclude(total.method(), Optional.empty());
    return total.outcome() instanceof Outcome.None ? Exit.NO : Exit.ANSWERED;
  }
}
