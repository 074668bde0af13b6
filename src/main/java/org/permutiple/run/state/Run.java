package org.permutiple.run.state;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutiple;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Case;
import org.permutiple.question.Method;
import org.permutiple.question.Question;
import org.permutiple.question.Settings;
import org.permutiple.question.StoppedException;
import org.permutiple.run.checkpoint.Checkpoint;
import org.permutiple.run.choose.Algorithms;
import org.permutiple.run.choose.Chooser;
import org.permutiple.run.choose.HardnessWarning;
import org.permutiple.run.choose.SecondOpinion;
import org.permutiple.run.parts.Scheduler;
import org.permutiple.run.parts.Task;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.Cut;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Workers;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One question being answered: its settings, its clock and its checkpoint. */
public final class Run implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Run.class);

  private final Settings settings;
  private final SearchBudget effort;
  private final Scheduler scheduler;
  private final @Nullable EngineKind asked;
  private final @Nullable Checkpoint checkpoint;

  private volatile Method method = Method.NONE;

  /** What every case starts from: it is incomplete once a whole case has been left out. */
  private volatile Method start = Method.NONE;

  private final HardnessWarning warning;

  /**
   * Starts the clock.
   *
   * @param resumable the verb and the question, if they can be resumed from a checkpoint
   */
  public Run(Settings settings, Scheduler scheduler, @Nullable String resumable) {
    this(settings, scheduler, resumable, Cut.Free.FREE);
  }

  /** A run whose searches are not cut into parts, so that each node is visited once. */
  public static Run inOnePiece(Settings settings) {
    return new Run(settings, Scheduler.LOCAL, null, Cut.AtDepth.WHOLE);
  }

  private Run(Settings settings, Scheduler scheduler, @Nullable String resumable, Cut cut) {
    asked = EngineKind.named(settings.engine()).orElse(null);
    if (resumable == null && settings.checkpoint().isPresent()) {
      throw new BadInputException(
          "--checkpoint goes only with count, smallest, largest and classes --summary");
    }
    this.settings = settings;
    this.scheduler = scheduler;
    warning = new HardnessWarning(settings.watcher()::warning);
    SearchBudget clock =
        new SearchBudget(
                settings.threads(),
                settings.timeout().orElse(null),
                settings.watcher()::isCancelled)
            .watched(warning::poll);
    effort = settings.checkpoint().isPresent() ? clock.resumable() : clock.cut(cut);
    checkpoint =
        settings
            .checkpoint()
            .map(
                file ->
                    Checkpoint.open(file, Objects.requireNonNull(resumable), settings.watcher()))
            .orElse(null);
  }

  /** Logs what the searches have cost. */
  public void logStatistics() {
    LOG.info("{} nodes and {} dead ends so far", effort.nodes(), effort.deadEnds());
  }

  /** How the question is to be answered. */
  public Settings settings() {
    return settings;
  }

  /** The run's clock and statistics. */
  public SearchBudget effort() {
    return effort;
  }

  /**
   * The cases. Where no multiplier is named, the paper's method keeps those that it can start from,
   * and the answer is then not whole.
   */
  public Iterable<Case> cases(Question question) {
    if (asked != EngineKind.PAPER || !question.ratios().isEmpty() || !question.hasGivenDigits()) {
      return question.cases();
    }
    List<Case> all = StreamSupport.stream(question.cases().spliterator(), false).toList();
    List<Case> known = all.stream().filter(Run::hasKnownExample).toList();
    if (known.isEmpty() || known.size() == all.size()) {
      return all;
    }
    start = new Method(List.of(), List.of(), false, List.of());
    credit(start);
    return known;
  }

  private static boolean hasKnownExample(Case each) {
    Numeral digits = QueryCase.of(each).digits().orElseThrow();
    return each.multipliers().stream().anyMatch(n -> Permutiple.ofProduct(digits, n).isPresent());
  }

  /** What a stopped run can say of going on. */
  public String adviceAfterStop() {
    return checkpoint == null ? "" : "; " + checkpoint.advice();
  }

  /** Does some work within the time limit, and turns running out of memory into a stop. */
  public <T> T guarded(Supplier<T> work) {
    try {
      return Workers.inTime(effort, work);
    } catch (OutOfMemoryError e) {
      throw StoppedException.outOfMemory();
    }
  }

  /** The engines used since this was last asked. */
  public synchronized Method takeMethod() {
    Method used = method;
    method = start;
    return used;
  }

  /** What the present case rests on so far. */
  public Method method() {
    return method;
  }

  /** Notes that the answer rests on this too. */
  public synchronized void credit(Method used) {
    method = method.and(used);
  }

  /** Notes that an algorithm is used. */
  public Algorithm use(Algorithm algorithm, Problem problem) {
    List<String> engine = List.of(algorithm.engine().toString());
    credit(new Method(engine, List.of(), algorithm.isComplete(problem), List.of()));
    if (settings.doubleCheck() && !method.complete()) {
      throw new BadInputException(
          "--double-check cannot go with --engine "
              + algorithm.engine()
              + " where it may be incomplete; use compare");
    }
    return algorithm;
  }

  /**
   * The algorithm of the engine asked for, or of the one that a checkpoint has begun with, or those
   * that {@code auto} names.
   */
  public List<Algorithm> candidates(Goal goal, Problem problem) {
    return candidates(goal, problem, true);
  }

  /** Those for the whole answer, or for its first few rows. */
  public List<Algorithm> candidates(Goal goal, Problem problem, boolean isWhole) {
    effort.poll();
    if (asked != null) {
      return List.of(Algorithms.require(asked, goal, problem));
    }
    warning.begin(goal, problem);
    return begun(goal, problem)
        .map(List::of)
        .orElseGet(() -> Chooser.candidates(goal, problem, isWhole));
  }

  private Optional<Algorithm> begun(Goal goal, Problem problem) {
    return checkpoint == null
        ? Optional.empty()
        : checkpoint.begun(goal, problem).stream()
            .filter(engine -> engine != EngineKind.PAPER)
            .flatMap(engine -> Algorithms.of(engine, goal, problem).stream())
            .findFirst();
  }

  /** Whether no engine was named. */
  public boolean isAuto() {
    return asked == null;
  }

  /** Whether the planner may choose how a problem is answered. */
  public boolean isFree(Goal goal, Problem problem) {
    return isAuto() && begun(goal, problem).isEmpty();
  }

  /** The second opinion on an engine, which is noted as such. */
  public Task check(Algorithm first, Goal goal, Problem problem) {
    SecondOpinion second = SecondOpinion.on(first, goal, problem);
    LOG.info("{}: double-check by {}", problem, second.algorithm().name());
    List<String> checker = List.of(second.algorithm().engine().toString());
    credit(new Method(List.of(), checker, true, second.shares()));
    return new Task(goal, second.problem(), second.algorithm());
  }

  /** The checkpoint, if the run has one. */
  @Nullable Checkpoint checkpoint() {
    return checkpoint;
  }

  /** What gets the parts of a task answered. */
  Scheduler scheduler() {
    return scheduler;
  }

  @Override
  public void close() {
    if (checkpoint != null) {
      checkpoint.close();
    }
  }
}
