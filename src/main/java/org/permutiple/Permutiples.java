package org.permutiple;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Permutiple;
import org.permutiple.plan.Answers;
import org.permutiple.plan.Contest;
import org.permutiple.plan.Engines;
import org.permutiple.plan.Goal;
import org.permutiple.plan.Run;
import org.permutiple.plan.Scheduler;
import org.permutiple.plan.SweepRows;
import org.permutiple.plan.Tables;
import org.permutiple.question.Answer;
import org.permutiple.question.Case;
import org.permutiple.question.ClassListing;
import org.permutiple.question.Comparison;
import org.permutiple.question.Meter;
import org.permutiple.question.Outcome;
import org.permutiple.question.Question;
import org.permutiple.question.Rows;
import org.permutiple.question.Settings;
import org.permutiple.question.Solution;
import org.permutiple.question.StoppedException;
import org.permutiple.theory.Construction;
import org.permutiple.theory.Constructions;
import org.permutiple.theory.Derived;

/**
 * The library's front door: it answers {@link Question}s. An instance is immutable, and threads may
 * share it.
 *
 * <p>Every permutiple it hands over has been verified. Bad input is a {@link BadInputException}. A
 * search that time, memory or the watcher cuts short ends in {@link Outcome.Stopped} where the
 * method returns answers, and in a {@link StoppedException} where it streams.
 */
public final class Permutiples {
  private final Settings settings;
  private final Scheduler scheduler;

  /** Answers with the default settings. */
  public Permutiples() {
    this(Settings.defaults());
  }

  /** Answers with these settings. */
  public Permutiples(Settings settings) {
    this(settings, Scheduler.LOCAL);
  }

  /** Answers with parts that run elsewhere. Not part of the public API. */
  public Permutiples(Settings settings, Scheduler scheduler) {
    this.settings = settings;
    this.scheduler = scheduler;
  }

  /** The names of the engines, {@code auto} aside. */
  public static List<String> engines() {
    return Engines.NAMES;
  }

  /** The exact count of each case. */
  public List<Answer> count(Question question) {
    return collect(question, this::count);
  }

  /** Hands over the exact count of each case as it comes. */
  public void count(Question question, Consumer<Answer> sink) {
    question.requireBounded();
    answer(question, "count " + question, Answers::count, sink);
  }

  /** One example for each case, or the reason there is none. */
  public List<Answer> find(Question question) {
    return collect(question, this::find);
  }

  /** Hands over one example for each case, or the reason there is none, as it comes. */
  public void find(Question question, Consumer<Answer> sink) {
    answer(question, null, (answers, subject) -> answers.example(subject, Goal.ANY), sink);
  }

  /** For each case, the least multiplicand without a leading zero. */
  public List<Answer> smallest(Question question) {
    return collect(question, this::smallest);
  }

  /** Hands over the least multiplicand without a leading zero of each case as it comes. */
  public void smallest(Question question, Consumer<Answer> sink) {
    Question barred = question.withoutLeadingZeros();
    answer(
        barred,
        "smallest " + barred,
        (answers, subject) -> answers.example(subject, Goal.LEAST),
        sink);
  }

  /** For each case, how many classes there are of each size, order and cycle type. */
  public List<Answer> summary(Question question) {
    return collect(question, this::summary);
  }

  /** Hands over the summary of each case as it comes. */
  public void summary(Question question, Consumer<Answer> sink) {
    question.requireBounded();
    if (question.isJoint() && settings.checkpoint().isPresent()) {
      throw new BadInputException(
          "--checkpoint cannot go with a summary of several multipliers at once");
    }
    answer(question, "summary " + question, Answers::summary, sink);
  }

  private static List<Answer> collect(
      Question question, BiConsumer<Question, Consumer<Answer>> verb) {
    List<Answer> answers = new ArrayList<>();
    verb.accept(question, answers::add);
    return List.copyOf(answers);
  }

  private void answer(
      Question question,
      @Nullable String resumable,
      BiFunction<Answers, Case, Outcome> verb,
      Consumer<Answer> sink) {
    try (Run run = new Run(settings, scheduler, resumable)) {
      Answers answers = new Answers(run);
      run.answer(question, subject -> verb.apply(answers, subject), sink);
    }
  }

  /**
   * Every solution, case by case and by ascending multiplicand, found as it is read. Close the
   * stream, so that the threads behind it end.
   */
  public Stream<Solution> list(Question question) {
    Rows rows = rows(question);
    return Stream.iterate(rows, unused -> rows.next(), unused -> rows)
        .map(row -> row.row().solution())
        .onClose(rows::close);
  }

  /** What {@link #list} streams, without allocation. Not part of the public API. */
  public Rows rows(Question question) {
    return new SweepRows(new Run(settings, scheduler, null), question);
  }

  /** The classes of each case, found as the stream is read. */
  public Stream<ClassListing> classes(Question question) {
    question.requireBounded();
    Run run = new Run(settings, scheduler, null);
    return StreamSupport.stream(run.cases(question).spliterator(), false)
        .map(subject -> Run.guarded(() -> new Tables(run, subject).listing()));
  }

  /** Puts each case to these engines. Not part of the public API. */
  public Stream<Comparison> compare(Question question, List<String> engines) {
    question.requireBounded();
    return StreamSupport.stream(question.cases().spliterator(), false)
        .map(subject -> new Contest(settings, subject).between(engines));
  }

  /**
   * Hands the paper's constructions from a known permutiple to a sink, until it returns false. Not
   * part of the public API.
   *
   * @return how many permutiples with the same digits they do not reach, if the sink took them all
   */
  public Optional<BigInteger> derive(
      Permutiple known, boolean leadingZeros, Predicate<Derived> sink) {
    try (Run run = new Run(settings, scheduler, null)) {
      LongAdder reached = new LongAdder();
      Predicate<Derived> counting =
          row -> {
            reached.add(row.construction() == Construction.REFLECTION ? 0 : 1);
            return sink.test(row);
          };
      if (!Run.guarded(
          () ->
              Constructions.derive(known, leadingZeros, new Meter(run.effort())::node, counting))) {
        return Optional.empty();
      }
      int[] digits = known.product().digits().stream().mapToInt(Integer::intValue).toArray();
      Question all =
          Question.builder()
              .base(known.base())
              .multiplier(known.multiplier())
              .digits(digits)
              .leadingZeros(leadingZeros)
              .build();
      Outcome total = Run.guarded(() -> new Answers(run).count(all.cases().iterator().next()));
      return total instanceof Outcome.Counted counted
          ? Optional.of(counted.count().subtract(BigInteger.valueOf(reached.sum())))
          : Optional.empty();
    }
  }
}
