package org.permutiple.plan;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.permutiple.math.Numeral;
import org.permutiple.math.Reason;
import org.permutiple.question.Case;
import org.permutiple.question.Outcome;
import org.permutiple.question.Problem;
import org.permutiple.question.StoppedException;
import org.permutiple.question.Verifier;
import org.permutiple.theory.ReasonChecker;

/** Counts and examples: a case's problems, solved and put together. */
public final class Answers {
  private final Run run;

  /** Answers within one run. */
  public Answers(Run run) {
    this.run = run;
  }

  /** The number of rows. */
  public Outcome count(Case subject) {
    BigInteger count = total(Goal.COUNT, subject).count();
    return run.isComplete() ? new Outcome.Counted(count) : new Outcome.AtLeast(count);
  }

  /** The classes, tallied. */
  public Outcome summary(Case subject) {
    Partial tallies =
        subject.question().isJoint()
            ? Tallies.of(new Tables(run, subject).joint().iterator())
            : total(Goal.SUMMARY, subject);
    return new Outcome.Summarized(Tallies.summary(tallies));
  }

  private Partial total(Goal goal, Case subject) {
    Lengths lengths = Lengths.bounded(subject);
    Partial total = Partial.EMPTY;
    for (int length = lengths.first(); length <= lengths.last(); length++) {
      for (Problem problem : subject.problems(length)) {
        total = total.merge(run.solve(goal, problem));
      }
    }
    return total;
  }

  /** An example of the least length that has one: the least, or any. */
  public Outcome example(Case subject, Goal goal) {
    Lengths lengths = Lengths.of(subject, run);
    for (int length = lengths.first(); length <= lengths.last(); length++) {
      Optional<Numeral> found;
      try {
        found = exampleAt(subject, length, goal);
      } catch (StoppedException e) {
        throw length == lengths.first()
            ? e
            : new StoppedException(e.cause() + "; no example has fewer than " + length + " digits");
      }
      if (found.isPresent()) {
        if (goal == Goal.LEAST && !run.isComplete()) {
          return new Outcome.Stopped(
              "the paper's method found "
                  + found.get()
                  + " but may miss a smaller one; use another engine");
        }
        return new Outcome.Found(
            Verifier.of(subject, length).confirm(found.get().positions()).solution());
      }
    }
    if (!run.isComplete()) {
      return new Outcome.Stopped(
          "the paper's method found nothing, but may miss some where n does not divide b; use"
              + " another engine");
    }
    return lengths.all()
        ? new Outcome.None(lengths.proof().map(Reason.class::cast).orElseGet(() -> reason(subject)))
        : new Outcome.Stopped("no example found: " + lengths.shortfall());
  }

  /** Each example bounds the problems after it. */
  private Optional<Numeral> exampleAt(Case subject, int length, Goal goal) {
    Numeral best = null;
    for (Problem problem : subject.problems(length)) {
      List<Integer> witness =
          run.solve(goal, best == null ? problem : problem.upTo(best)).witness();
      best = witness.isEmpty() ? best : Numeral.of(subject.base(), witness);
      if (best != null && goal == Goal.ANY) {
        break;
      }
    }
    return Optional.ofNullable(best);
  }

  private static Reason reason(Case subject) {
    if (subject.givenClass().isPresent()) {
      return Tables.reason(subject, subject.givenClass().get());
    }
    List<Problem> problems =
        subject.digits().isPresent() ? subject.problems(subject.shortest()) : List.of();
    Optional<Reason.DigitSum> sum =
        problems.size() == 1 ? problems.get(0).digitSumRefutation() : Optional.empty();
    if (sum.isPresent() && !ReasonChecker.confirms(subject.digits().orElseThrow(), sum.get())) {
      throw new IllegalStateException("the reason " + sum.get() + " fails its check");
    }
    return sum.isPresent() ? sum.get() : new Reason.Exhausted();
  }
}
