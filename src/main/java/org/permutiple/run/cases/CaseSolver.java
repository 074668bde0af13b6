package org.permutiple.run.cases;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.permutiple.math.Numeral;
import org.permutiple.math.Reason;
import org.permutiple.model.columns.Direction;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.theory.reason.Refutations;
import org.permutiple.model.verify.Verifier;
import org.permutiple.question.Method;
import org.permutiple.question.Outcome;
import org.permutiple.question.Solution;
import org.permutiple.question.StoppedException;
import org.permutiple.run.parts.ClassSearch;
import org.permutiple.run.parts.PartResult;
import org.permutiple.run.parts.SummarySums;
import org.permutiple.run.rewrite.Counts;
import org.permutiple.run.rewrite.Repeats;
import org.permutiple.run.rewrite.Rewrites;
import org.permutiple.run.state.Lengths;
import org.permutiple.run.state.ProblemSolver;
import org.permutiple.run.state.Run;
import org.permutiple.solve.decide.Periods;
import org.permutiple.solve.engine.Goal;
import org.permutiple.support.limits.Limits;

/** Counts and examples: a case's problems, solved and put together. */
public final class CaseSolver {

  private static final double HARD_NUMERALS = 1e15;
  private static final int MOST_SETS_FOR_PERIODS = 8;

  /** Up to so many problems of one length, each is just searched. */
  private static final int MANY_PROBLEMS = 16;

  private final Run run;

  /** Answers within one run. */
  public CaseSolver(Run run) {
    this.run = run;
  }

  /**
   * A case's count, summary, example or least example, within the time limit. Every outcome passes
   * through here, so none that left something out looks whole. Only an example needs no complete
   * search.
   */
  public Outcome answer(Goal goal, QueryCase thisCase) {
    Outcome found = run.guarded(() -> search(goal, thisCase));
    if (run.method().complete()) {
      return found;
    }
    String engine = "the engine " + run.method().name() + " found ";
    if (found instanceof Outcome.None) {
      return new Outcome.Stopped(engine + "nothing, but may miss some; use another engine");
    }
    if (goal == Goal.LEAST && found instanceof Outcome.Found example) {
      return new Outcome.Stopped(
          engine + example.solution() + ", but may miss a smaller one; use another engine");
    }
    return found instanceof Outcome.Counted counted ? new Outcome.AtLeast(counted.count()) : found;
  }

  private Outcome search(Goal goal, QueryCase thisCase) {
    return switch (goal) {
      case COUNT -> count(thisCase);
      case SUMMARY -> summary(thisCase);
      case ANY -> any(thisCase);
      default ->
          thisCase.query().direction() == Direction.ASCENDING
              ? example(thisCase, goal)
              : greatest(thisCase);
    };
  }

  /** The number of rows. */
  private Outcome count(QueryCase thisCase) {
    BigInteger count =
        Lengths.ofCount(thisCase, run)
            .problems()
            .map(new Counts(run)::of)
            .reduce(BigInteger.ZERO, BigInteger::add);
    return new Outcome.Counted(count);
  }

  /** The classes, tallied. */
  private Outcome summary(QueryCase thisCase) {
    PartResult sums =
        thisCase.query().isJoint()
            ? SummarySums.of(ClassSearch.tallies(new ClassLister(run, thisCase).joint().iterator()))
            : Lengths.everyProblem(thisCase)
                .map(problem -> new ProblemSolver(run).solve(Goal.SUMMARY, problem))
                .reduce(PartResult.EMPTY, PartResult::merge);
    return new Outcome.Summarized(SummarySums.summary(sums));
  }

  /** Any example. It is all zeros only where no other is found. */
  private Outcome any(QueryCase thisCase) {
    Outcome first = example(thisCase, Goal.ANY);
    boolean isZero =
        first instanceof Outcome.Found found && found.solution().product().value().signum() == 0;
    if (!isZero || thisCase.digits().isPresent()) {
      return first;
    }
    Outcome other = example(thisCase.of(thisCase.query().aboveZero()), Goal.ANY);
    return other instanceof Outcome.Found ? other : first;
  }

  /** The least example, or any. */
  private Outcome example(QueryCase thisCase, Goal goal) {
    Lengths lengths = Lengths.of(thisCase, run, Lengths.Wanted.FIRST_ROWS);
    boolean mayTryPeriods =
        goal == Goal.ANY
            && thisCase.longest().isEmpty()
            && thisCase.tried().isNamed()
            && run.isAuto();
    int length = lengths.first();
    try {
      for (; lengths.reaches(length); length++) {
        Optional<Numeral> found = Optional.empty();
        if (mayTryPeriods && isHard(thisCase, length)) {
          mayTryPeriods = false;
          found = period(thisCase);
        }
        if (found.isEmpty()) {
          found = exampleAt(lengths.problems(length), goal);
        }
        if (found.isPresent()) {
          return verified(thisCase, found.get());
        }
      }
    } catch (StoppedException e) {
      throw length == lengths.first()
          ? e
          : new StoppedException(e.cause() + "; no example has fewer than " + length + " digits");
    }
    Optional<String> shortfall = lengths.shortfall(false);
    return shortfall.isPresent()
        ? new Outcome.Stopped("no example found: " + shortfall.get())
        : none(thisCase, lengths);
  }

  /**
   * The greatest example, from the longest length down. Past one that starts with 0, a shorter
   * numeral may still be greater.
   */
  private Outcome greatest(QueryCase thisCase) {
    Lengths lengths = Lengths.of(thisCase, run, Lengths.Wanted.FIRST_ROWS);
    Numeral best = null;
    for (int length = thisCase.longest().orElseThrow();
        length >= lengths.first() && (best == null || best.stripped().length() <= length);
        length--) {
      Numeral found = exampleAt(lengths.problems(length), Goal.LEAST).orElse(null);
      if (found != null && (best == null || found.value().compareTo(best.value()) > 0)) {
        best = found;
      }
    }
    return best == null ? none(thisCase, lengths) : verified(thisCase, best);
  }

  private static Outcome verified(QueryCase thisCase, Numeral subject) {
    return new Outcome.Found(
        Verifier.ofRows(thisCase.whole(subject.length()).orElseThrow())
            .confirm(subject.positions())
            .solution(Solution::new));
  }

  /** An incomplete search may have missed a member, so there need be no reason. */
  private Outcome none(QueryCase thisCase, Lengths lengths) {
    return new Outcome.None(
        run.method().complete()
            ? lengths.proof().orElseGet(() -> reason(thisCase))
            : new Reason.Exhausted());
  }

  /**
   * Whether several multipliers at this length would take seconds, and each further digit several
   * times as long.
   */
  private static boolean isHard(QueryCase thisCase, int length) {
    return thisCase.query().quorum().least(thisCase.multipliers().size()) > 1
        && Math.pow(thisCase.base(), length) > HARD_NUMERALS;
  }

  private Optional<Numeral> period(QueryCase thisCase) {
    int longest = run.settings().hasMaxLength() ? run.settings().maxLength() : Limits.OPEN_DIGITS;
    Optional<Numeral> found =
        thisCase.sets().stream()
            .limit(MOST_SETS_FOR_PERIODS)
            .flatMap(set -> Periods.example(thisCase, set, longest).stream())
            .findFirst();
    found.ifPresent(unused -> run.credit(Method.of("period")));
    return found;
  }

  /** Each example bounds the problems after it. */
  private Optional<Numeral> exampleAt(List<Problem> problems, Goal goal) {
    Numeral best = null;
    boolean sifts =
        problems.size() > MANY_PROBLEMS && run.isAuto() && !run.settings().doubleCheck();
    for (Problem problem :
        problems.stream().flatMap(asked -> Rewrites.simpler(run, goal, asked).stream()).toList()) {
      if (sifts && QuickRefutations.isTooShort(problem)) {
        continue;
      }
      Optional<Numeral> repeated =
          goal == Goal.ANY ? Repeats.example(run, problem) : Optional.empty();
      if (repeated.isPresent()) {
        return repeated;
      }
      List<Integer> witness =
          new ProblemSolver(run).solve(goal, best == null ? problem : problem.upTo(best)).witness();
      best = witness.isEmpty() ? best : problem.ranked(witness);
      if (best != null && goal == Goal.ANY) {
        break;
      }
    }
    return Optional.ofNullable(best);
  }

  private Reason reason(QueryCase thisCase) {
    if (thisCase.givenClass().isPresent()) {
      return ClassLister.reason(thisCase, thisCase.givenClass().get());
    }
    List<Problem> problems =
        thisCase.digits().isPresent() ? thisCase.problems(thisCase.shortest()) : List.of();
    return problems.stream()
        .filter(only -> problems.size() == 1)
        .flatMap(
            only ->
                only.multipliers().stream()
                    .flatMap(n -> Refutations.of(only.givenDigits(), n).stream()))
        .min(Comparator.comparing(reason -> !(reason instanceof Reason.DigitSum)))
        .orElseGet(
            () ->
                run.method().engines().isEmpty() ? new Reason.RuledOut() : new Reason.Exhausted());
  }
}
