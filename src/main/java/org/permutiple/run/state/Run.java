package org.permutiple.run.state;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutiple;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Case;
import org.permutiple.question.Method;
import org.permutiple.question.Outcome;
import org.permutiple.question.Question;
import org.permutiple.question.Settings;
import org.permutiple.question.StoppedException;
import org.permutiple.run.checkpoint.Checkpoint;
import org.permutiple.run.checkpoint.Resumption;
import org.permutiple.run.choose.Algorithms;
import org.permutiple.run.choose.Chooser;
import org.permutiple.run.choose.Outlook;
import org.permutiple.run.choose.SecondOpinion;
import org.permutiple.run.choose.Turns;
import org.permutiple.run.parts.PartResult;
import org.permutiple.run.parts.Scheduler;
import org.permutiple.run.parts.Task;
import org.permutiple.run.parts.TaskProgress;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.Cut;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.Part;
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
  private final Coverage coverage = new Coverage();

  private final Outlook outlook;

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
    outlook = new Outlook(settings.watcher()::warning);
    SearchBudget clock =
        new SearchBudget(
                settings.threads(),
                settings.timeout().orElse(null),
                settings.watcher()::isCancelled)
            .watched(outlook::poll);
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
    coverage.leaveOutCase();
    return known;
  }

  private static boolean hasKnownExample(Case each) {
    Numeral digits = QueryCase.of(each).digits().orElseThrow();
    return each.multipliers().stream().anyMatch(n -> Permutiple.ofProduct(digits, n).isPresent());
  }

  /**
   * The outcome of one case's search within the time limit, which claims no more than the search
   * has shown.
   */
  public Outcome outcome(Goal goal, Supplier<Outcome> search) {
    return coverage.honest(goal, guarded(search));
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
  public Method takeMethod() {
    return coverage.take();
  }

  /** Whether every engine used for the present case is sure to miss nothing. */
  public boolean isComplete() {
    return coverage.isComplete();
  }

  /** Notes that the answer rests on this too. */
  public void credit(Method used) {
    coverage.credit(used);
  }

  /** Notes that an algorithm is used. */
  public Algorithm use(Algorithm algorithm, Problem problem) {
    credit(new Method(algorithm.engine().toString(), "", algorithm.isComplete(problem)));
    if (settings.doubleCheck() && !isComplete()) {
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
    effort.poll();
    if (asked != null) {
      return List.of(Algorithms.require(asked, goal, problem));
    }
    outlook.begin(goal, problem);
    return begun(goal, problem).map(List::of).orElseGet(() -> Chooser.candidates(goal, problem));
  }

  private Optional<Algorithm> begun(Goal goal, Problem problem) {
    return checkpoint == null
        ? Optional.empty()
        : Stream.of(EngineKind.values())
            .filter(
                engine ->
                    engine != EngineKind.PAPER
                        && checkpoint.saved(Task.key(goal, problem, engine)).isPresent())
            .flatMap(engine -> Algorithms.of(engine, goal, problem).stream())
            .findFirst();
  }

  /** Whether the planner may choose how a problem is answered. */
  public boolean isFree(Goal goal, Problem problem) {
    return asked == null && begun(goal, problem).isEmpty();
  }

  /** The second opinion on an engine, which is noted as such. */
  public Task check(Algorithm first, Goal goal, Problem problem) {
    SecondOpinion second = SecondOpinion.on(first, goal, problem);
    LOG.info("{}: double-check by {}", problem, second.algorithm().name());
    credit(new Method("", second.algorithm().engine().toString(), true, second.shared()));
    return new Task(goal, second.problem(), second.algorithm());
  }

  /** The result of a goal for one problem, double-checked if that is asked. */
  public PartResult solve(Goal goal, Problem problem) {
    List<Algorithm> engines = candidates(goal, problem);
    if (checkpoint != null) {
      checkpoint.begin(engines.get(0).canBeCut(problem));
    }
    Optional<Turns.Win<PartResult>> quick =
        Turns.winner(engines, effort, (rival, own) -> new Task(goal, problem, rival).solve(own));
    Algorithm engine = use(quick.map(Turns.Win::engine).orElse(engines.get(0)), problem);
    Task task = new Task(goal, problem, engine);
    quick.ifPresent(win -> keep(task, win.result()));
    PartResult result = quick.map(Turns.Win::result).orElseGet(() -> complete(task, effort));
    if (settings.doubleCheck() && (goal == Goal.COUNT || goal == Goal.SUMMARY)) {
      recount(engine, problem, result.count());
    } else if (settings.doubleCheck()) {
      boolean found = !result.witness().isEmpty();
      Task second =
          check(
              engine,
              goal,
              found && goal == Goal.LEAST
                  ? problem.upTo(problem.ranked(result.witness()))
                  : problem);
      List<Integer> again = complete(second, effort).witness();
      if (goal == Goal.LEAST ? !again.equals(result.witness()) : again.isEmpty() == found) {
        throw disagreement(problem, engine, result.witness(), second.algorithm(), again);
      }
    }
    return result;
  }

  /** Counts again by another engine, and throws if the counts differ. */
  public void recount(Algorithm first, Problem problem, BigInteger count) {
    Task second = check(first, problem.readsClass() ? Goal.SUMMARY : Goal.COUNT, problem);
    BigInteger again = complete(second, effort).count();
    if (!again.equals(count)) {
      throw disagreement(problem, first, count, second.algorithm(), again);
    }
  }

  private static IllegalStateException disagreement(
      Problem problem, Algorithm one, Object answer, Algorithm other, Object again) {
    return new IllegalStateException(
        "the double-check failed for "
            + problem
            + ": "
            + one.name()
            + " gives "
            + answer
            + ", but "
            + other.name()
            + " gives "
            + again);
  }

  private TaskProgress progress(Task task, TaskProgress.State state) {
    TaskProgress progress = new TaskProgress(state, task.stopsEarly(), settings.watcher());
    if (checkpoint != null) {
      checkpoint.keep(task, progress);
    }
    return progress;
  }

  /** Enters the result of a turn as a finished task of one part. */
  private void keep(Task task, PartResult result) {
    progress(task, TaskProgress.State.fresh(task.method(), List.of(Part.WHOLE))).finish(0, result);
    logStatistics();
  }

  private PartResult complete(Task task, SearchBudget budget) {
    TaskProgress.State saved =
        checkpoint == null ? null : checkpoint.saved(task.toString()).orElse(null);
    if (saved != null
        && new TaskProgress(saved, task.stopsEarly(), settings.watcher()).isFinished()) {
      return saved.result();
    }
    Resumption work = saved == null ? null : Resumption.of(task, saved, budget).orElse(null);
    if (saved != null && work == null && !saved.done().isEmpty()) {
      settings
          .watcher()
          .warning(
              "the checkpoint's unfinished task has parts that this release does not make, so that"
                  + " task starts again");
    }
    work = work == null ? Resumption.fresh(task, budget) : work;
    if (checkpoint != null) {
      checkpoint.begin(
          work.split().parts().size() > 1
              || (task.goal() == Goal.LEAST && work.task().algorithm().keepsNotes(task.problem())));
    }
    TaskProgress progress = progress(task, work.state());
    scheduler.run(work.task(), work.split(), progress, budget);
    if (!progress.isFinished()) {
      throw new IllegalStateException("some parts of " + task + " were not answered");
    }
    return progress.state().result();
  }

  @Override
  public void close() {
    if (checkpoint != null) {
      checkpoint.close();
    }
  }
}
