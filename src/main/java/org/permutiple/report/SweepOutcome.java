package org.permutiple.report;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.Reason;
import org.permutiple.model.query.Query;
import org.permutiple.question.Answer;
import org.permutiple.question.Method;
import org.permutiple.question.Outcome;
import org.permutiple.question.Solution;

/** Several answers taken as one: the sum of their counts, or the first of their examples. */
public final class SweepOutcome {
  private Method method = Method.NONE;
  private BigInteger count = BigInteger.ZERO;
  private @Nullable Solution example;
  private @Nullable String stop;
  private boolean counted;
  private final Comparator<Solution> order;

  /** Examples are compared on the question's side, in its direction. */
  public SweepOutcome(Query question) {
    Comparator<Solution> ascending =
        Comparator.comparing(
            row -> question.side().subject(row.product(), row.multiplicand()).value());
    order = question.direction().of(ascending);
  }

  /** Takes in one more answer. */
  public void add(Answer answer) {
    method = method.and(answer.method());
    Outcome outcome = answer.outcome();
    if (outcome instanceof Outcome.Stopped stopped) {
      stop = stopped.cause();
    } else if (outcome instanceof Outcome.Found found) {
      example =
          example == null || order.compare(found.solution(), example) < 0
              ? found.solution()
              : example;
    }
    count(outcome).ifPresent(more -> count = count.add(more));
    counted |= count(outcome).isPresent();
  }

  /** The number of rows that an outcome states, exact or not. */
  public static Optional<BigInteger> count(Outcome outcome) {
    if (outcome instanceof Outcome.Summarized summarized) {
      return Optional.of(summarized.summary().members());
    }
    if (outcome instanceof Outcome.AtLeast least) {
      return Optional.of(least.count());
    }
    return outcome instanceof Outcome.Counted exact ? Optional.of(exact.count()) : Optional.empty();
  }

  /** The engines of all the answers. */
  public Method method() {
    return method;
  }

  /** The outcome of the whole. One stop makes it stopped, and it is none only if each is. */
  public Outcome outcome() {
    if (stop != null) {
      return new Outcome.Stopped(stop);
    }
    if (counted) {
      return method.complete() ? new Outcome.Counted(count) : new Outcome.AtLeast(count);
    }
    return example == null ? new Outcome.None(new Reason.Exhausted()) : new Outcome.Found(example);
  }
}
