package org.permutiple.run;

import static org.permutiple.math.BadInputException.requireNonNull;

import java.math.BigInteger;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Permutiple;
import org.permutiple.model.columns.Direction;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.theory.derive.Construction;
import org.permutiple.model.theory.derive.Constructions;
import org.permutiple.model.theory.derive.Derived;
import org.permutiple.question.Answer;
import org.permutiple.question.Case;
import org.permutiple.question.ClassListing;
import org.permutiple.question.Method;
import org.permutiple.question.Outcome;
import org.permutiple.question.Question;
import org.permutiple.question.Settings;
import org.permutiple.question.StoppedException;
import org.permutiple.run.cases.CaseSolver;
import org.permutiple.run.cases.ClassLister;
import org.permutiple.run.parts.EmptyClasses;
import org.permutiple.run.parts.Scheduler;
import org.permutiple.run.proof.ProofClaim;
import org.permutiple.run.proof.ProofFile;
import org.permutiple.run.rows.AscendingRows;
import org.permutiple.run.rows.Rows;
import org.permutiple.run.rows.SweepRows;
import org.permutiple.run.state.Lengths;
import org.permutiple.run.state.Run;
import org.permutiple.solve.count.formula.Growth;
import org.permutiple.solve.engine.Deadline;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.NodeCounter;

/** Every verb that searches, for the library and the command line alike. */
public final class Planner {
  private final Settings settings;
  private final Scheduler scheduler;
  private final Direction direction;
  private final boolean talliesCandidates;

  /** Answers with these settings, and has the parts run there. */
  public Planner(Settings settings, Scheduler scheduler) {
    this(settings, scheduler, Direction.ASCENDING, false);
  }

  private Planner(
      Settings settings, Scheduler scheduler, Direction direction, boolean talliesCandidates) {
    this.talliesCandidates = talliesCandidates;
    this.settings = settings;
    this.scheduler = scheduler;
    this.direction = direction;
  }

  /** This planner, whose {@link Goal#LEAST} is the first example in some direction. */
  public Planner toward(Direction wanted) {
    return new Planner(settings, scheduler, wanted, talliesCandidates);
  }

  /** This planner, whose summaries also tally the empty candidates. */
  public Planner withCandidates() {
    return new Planner(settings, scheduler, direction, true);
  }

  /**
   * Does work of the caller's within the time limit. It is stopped where it polls the {@link
   * StopCheck}.
   */
  public <T> T guarded(Supplier<T> work) {
    try (Run run = new Run(settings, scheduler, null)) {
      return run.guarded(work);
    }
  }

  /** Whether an engine was asked for by name. */
  public boolean uses(EngineKind engine) {
    return settings.engine().equals(engine.toString());
  }

  /** Refuses, before anything is answered, what this goal or the engine asked for cannot take. */
  public void validate(Goal goal, Question question) {
    Query query = Query.of(question);
    boolean classes = goal.wantsClasses();
    if (classes || goal == Goal.COUNT || direction == Direction.DESCENDING) {
      query.requireBounded();
    }
    if (classes) {
      query.requirePapersMultipliers("classes");
    }
    if (!classes || query.isJoint()) {
      query.requireNoClassFacts();
    }
    if (goal == Goal.SUMMARY && query.isJoint() && settings.checkpoint().isPresent()) {
      throw new BadInputException(
          "--checkpoint cannot go with a summary of several multipliers at once");
    }
    if (settings.proof().isPresent()) {
      if (!goal.isExample() || direction == Direction.DESCENDING) {
        throw new BadInputException("--proof goes only with smallest and find");
      }
      ProofClaim.require(query);
    }
    if (EngineKind.named(settings.engine()).isPresent() || query.triesEvery()) {
      Settings trial =
          Settings.defaults().withEngine(settings.engine()).withDoubleCheck(settings.doubleCheck());
      Run run = new Run(settings.timeout().map(trial::withTimeout).orElse(trial), scheduler, null);
      try {
        run.guarded(() -> requireEngines(goal, question, run));
      } catch (StoppedException e) {
        // The time is up, so the search will stop at once, and say so in its answer.
        return;
      }
    }
  }

  private Run requireEngines(Goal goal, Question question, Run run) {
    for (Case each : run.cases(question)) {
      QueryCase thisCase = QueryCase.of(each).of(Query.of(question).toward(direction));
      // A search for an example may end before the longer lengths, so only its first is sure to be
      // met.
      boolean whole = !goal.isExample() && thisCase.longest().isPresent();
      if (whole || thisCase.length().isPresent()) {
        Lengths.everyProblem(thisCase)
            .forEach(problem -> run.use(run.candidates(goal, problem).get(0), problem));
      }
    }
    return run;
  }

  /** Validates, and returns the settings with the time that is then left. */
  private Settings validated(Goal goal, Question question) {
    Deadline deadline = new Deadline(settings.timeout());
    validate(goal, question);
    return deadline.shorten(settings);
  }

  /**
   * Hands over a count, an example, the least example or a summary for each case, until one is
   * stopped.
   */
  public void answer(Goal goal, Question question, Consumer<Answer> sink) {
    requireNonNull(sink, "sink");
    Settings left = validated(goal, question);
    Query query =
        goal == Goal.LEAST
            ? Query.of(question).forSmallest().toward(direction)
            : Query.of(question);
    String resumable = goal == Goal.ANY ? null : verb(goal) + " " + query;
    try (ProofFile proof = settings.proof().map(ProofFile::new).orElse(null);
        Run run = new Run(left, scheduler, resumable)) {
      for (Case each : run.cases(question)) {
        QueryCase thisCase = QueryCase.of(each).of(query);
        Outcome outcome;
        try {
          outcome = new CaseSolver(run).answer(goal, thisCase);
          if (talliesCandidates && outcome instanceof Outcome.Summarized tallied) {
            EmptyClasses empty = new EmptyClasses(thisCase, uses(EngineKind.PAPER), run.effort());
            outcome = new Outcome.Summarized(run.guarded(() -> empty.addedTo(tallied.summary())));
          }
          if (proof != null) {
            prove(proof, goal, thisCase, outcome, run);
          }
        } catch (StoppedException e) {
          boolean isEstimable = goal == Goal.COUNT && Growth.refusal(thisCase).isEmpty();
          String advice =
              run.adviceAfterStop() + (isEstimable ? "; --estimate gives its rough size" : "");
          sink.accept(new Answer(each, run.takeMethod(), new Outcome.Stopped(e.cause() + advice)));
          return;
        }
        sink.accept(new Answer(each, run.takeMethod(), outcome));
      }
    }
  }

  /** What a checkpoint calls a goal. */
  private String verb(Goal goal) {
    if (goal == Goal.LEAST) {
      return direction == Direction.ASCENDING ? "smallest" : "largest";
    }
    return goal == Goal.COUNT ? "count" : "summary";
  }

  private void prove(ProofFile proof, Goal goal, QueryCase thisCase, Outcome outcome, Run run) {
    if (outcome instanceof Outcome.None
        || (goal == Goal.LEAST && outcome instanceof Outcome.Found)) {
      try {
        proof.write(thisCase, outcome, run.effort());
      } catch (StoppedException e) {
        throw new StoppedException(
            e.cause()
                + "; the search had ended, with "
                + (outcome instanceof Outcome.Found found
                    ? found.solution().multiplicand()
                    : "none")
                + ", but the proof is not written");
      }
    } else {
      settings
          .watcher()
          .warning(
              "no proof is written: "
                  + (outcome instanceof Outcome.Found
                      ? "an example needs none, as check confirms it"
                      : "there is no answer to prove"));
    }
  }

  /** The rows, case by case. */
  public SweepRows rows(Question question, Lengths.Wanted wanted) {
    Run run = new Run(validated(Goal.ROWS, question), scheduler, null);
    return new SweepRows(
        run,
        StreamSupport.stream(run.cases(question).spliterator(), false).map(QueryCase::of),
        Goal.ROWS,
        wanted);
  }

  /** One row for each value of the subject, ascending through all the cases of one base. */
  public Rows values(Question question, Lengths.Wanted wanted) {
    return new AscendingRows(
        new Run(validated(Goal.ROWS, question), scheduler, null), question, wanted);
  }

  /** The classes of each case, found as the stream is read. */
  public Stream<ClassListing> classes(Question question) {
    Run run = new Run(validated(Goal.CLASSES, question), scheduler, null);
    return StreamSupport.stream(run.cases(question).spliterator(), false)
        .map(each -> run.guarded(() -> new ClassLister(run, QueryCase.of(each)).listing(each)));
  }

  /**
   * The permutiples that the paper's constructions do not reach.
   *
   * @param count how many have the same digits
   * @param method how they were counted
   */
  public record Beyond(BigInteger count, Method method) {}

  /**
   * Hands the paper's constructions from a known permutiple to a sink, until it returns false.
   *
   * @return how many permutiples with the same digits they do not reach, if the sink took them all
   */
  public Optional<Beyond> derive(Permutiple known, boolean leadingZeros, Predicate<Derived> sink) {
    try (Run run = new Run(settings, scheduler, null)) {
      LongAdder reached = new LongAdder();
      Predicate<Derived> counting =
          row -> {
            reached.add(row.construction() == Construction.REFLECTION ? 0 : 1);
            return sink.test(row);
          };
      if (!Constructions.derive(
          known, leadingZeros, new NodeCounter(run.effort(), 1_000)::node, counting)) {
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
      Outcome total = new CaseSolver(run).answer(Goal.COUNT, Query.of(all).first());
      return total instanceof Outcome.Counted counted
          ? Optional.of(
              new Beyond(
                  counted.count().subtract(BigInteger.valueOf(reached.sum())), run.takeMethod()))
          : Optional.empty();
    }
  }
}
