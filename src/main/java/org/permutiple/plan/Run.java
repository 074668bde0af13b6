package org.permutiple.plan;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutiple;
import org.permutiple.question.Answer;
import org.permutiple.question.Case;
import org.permutiple.question.Effort;
import org.permutiple.question.Method;
import org.permutiple.question.Outcome;
import org.permutiple.question.Problem;
import org.permutiple.question.Question;
import org.permutiple.question.Settings;
import org.permutiple.question.Split;
import org.permutiple.question.StoppedException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One question being answered: its settings, its clock and its checkpoint. */
public final class Run implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Run.class);

  final Settings settings;
  final Effort effort;
  private final Scheduler scheduler;
  private final @Nullable Checkpoint checkpoint;
  private Method method = Method.NONE;

  /**
   * Starts the clock.
   *
   * @param resumable the verb and the question, if they can be resumed from a checkpoint
   */
  public Run(Settings settings, Scheduler scheduler, @Nullable String resumable) {
    if (!settings.engine().equals(Settings.AUTO)) {
      Engines.named(settings.engine());
    }
    if (resumable == null && settings.checkpoint().isPresent()) {
      throw new BadInputException(
          "--checkpoint goes only with count, smallest and classes --summary");
    }
    this.settings = settings;
    this.scheduler = scheduler;
    effort =
        new Effort(
            settings.threads(), settings.timeout().orElse(null), settings.watcher()::isCancelled);
    checkpoint =
        settings
            .checkpoint()
            .map(
                file ->
                    Checkpoint.open(file, Objects.requireNonNull(resumable), settings.watcher()))
            .orElse(null);
  }

  /** Logs what the searches have cost. */
  void logStatistics() {
    LOG.info("{} nodes and {} dead ends so far", effort.nodes(), effort.deadEnds());
  }

  /** The run's clock and statistics. */
  public Effort effort() {
    return effort;
  }

  /** The cases. Where no multiplier is named, the paper's method keeps those it can start from. */
  public Iterable<Case> cases(Question question) {
    if (!settings.engine().equals("paper")
        || !question.multipliers().isEmpty()
        || !question.hasGivenDigits()) {
      return question.cases();
    }
    List<Case> known =
        StreamSupport.stream(question.cases().spliterator(), false)
            .filter(
                c ->
                    Permutiple.ofProduct(c.digits().orElseThrow(), c.multipliers().get(0))
                        .isPresent())
            .toList();
    return known.isEmpty() ? question.cases() : known;
  }

  /** Answers each case in turn, and ends after one that time, memory or a signal has stopped. */
  public void answer(Question question, Function<Case, Outcome> solver, Consumer<Answer> sink) {
    for (Case subject : cases(question)) {
      method = Method.NONE;
      Outcome outcome;
      try {
        outcome = guarded(() -> solver.apply(subject));
      } catch (StoppedException e) {
        sink.accept(new Answer(subject, method, new Outcome.Stopped(e.cause())));
        return;
      }
      sink.accept(new Answer(subject, method, outcome));
    }
  }

  /** Does some work, and turns running out of memory into a stop. */
  public static <T> T guarded(Supplier<T> work) {
    try {
      return work.get();
    } catch (OutOfMemoryError e) {
      throw StoppedException.outOfMemory();
    }
  }

  /** The engines used since this was last asked. */
  Method takeMethod() {
    Method used = method;
    method = Method.NONE;
    return used;
  }

  /** Whether every engine used for the present case is sure to miss nothing. */
  public boolean isComplete() {
    return method.complete();
  }

  void credit(Method used) {
    method = method.and(used);
  }

  /** The engine for a goal, which is noted as used. */
  public String engine(Goal goal, Problem problem) {
    effort.poll();
    String name = Chooser.choose(settings.engine(), goal, problem);
    credit(new Method(name, "", Engines.named(name).isComplete(problem)));
    if (settings.doubleCheck() && !isComplete()) {
      throw new BadInputException(
          "--double-check cannot go with --engine "
              + name
              + " where it may be incomplete; use compare");
    }
    return name;
  }

  /** The engine that double-checks another, which is noted as such. */
  String checker(String first, Goal goal, Problem problem) {
    String name = Chooser.second(first, goal, problem);
    credit(new Method("", name, true));
    return name;
  }

  /** The result of a goal for one problem, double-checked if that is asked. */
  Partial solve(Goal goal, Problem problem) {
    String engine = engine(goal, problem);
    Partial result = complete(new Task(goal, problem, engine));
    if (settings.doubleCheck() && (goal == Goal.COUNT || goal == Goal.SUMMARY)) {
      recount(engine, problem, result.count());
    } else if (settings.doubleCheck()) {
      boolean found = !result.witness().isEmpty();
      Problem narrowed =
          found && goal == Goal.LEAST
              ? problem.upTo(Numeral.of(problem.base(), result.witness()))
              : problem;
      String second = checker(engine, goal, narrowed);
      List<Integer> again = complete(new Task(goal, narrowed, second)).witness();
      if (goal == Goal.LEAST ? !again.equals(result.witness()) : again.isEmpty() == found) {
        throw disagreement(problem, engine, result.witness(), second, again);
      }
    }
    return result;
  }

  /** Counts again by another engine, and throws if the counts differ. */
  void recount(String first, Problem problem, BigInteger count) {
    String second = checker(first, Goal.COUNT, problem);
    BigInteger again = complete(new Task(Goal.COUNT, problem, second)).count();
    if (!again.equals(count)) {
      throw disagreement(problem, first, count, second, again);
    }
  }

  static IllegalStateException disagreement(
      Problem problem, String one, Object answer, String other, Object again) {
    return new IllegalStateException(
        "the double-check failed for "
            + problem
            + ": "
            + one
            + " gives "
            + answer
            + ", but "
            + other
            + " gives "
            + again);
  }

  private Partial complete(Task task) {
    Ledger.State saved = checkpoint == null ? null : checkpoint.saved(task).orElse(null);
    if (saved != null && new Ledger(saved, task.stopsEarly(), settings.watcher()).isFinished()) {
      return saved.result();
    }
    Split<Partial> split = task.split(effort);
    Ledger.State fresh = Ledger.State.fresh(split.parts());
    if (saved != null && (saved.parts() != fresh.parts() || !saved.cut().equals(fresh.cut()))) {
      throw new BadInputException(
          "the checkpoint was cut into other parts than this release makes; name another file");
    }
    Ledger ledger =
        new Ledger(saved == null ? fresh : saved, task.stopsEarly(), settings.watcher());
    if (checkpoint != null) {
      checkpoint.keep(task, ledger);
    }
    scheduler.run(task, split, ledger, effort);
    if (!ledger.isFinished()) {
      throw new IllegalStateException("some parts of " + task + " were not answered");
    }
    return ledger.state().result();
  }

  @Override
  public void close() {
    if (checkpoint != null) {
      checkpoint.close();
    }
  }
}
