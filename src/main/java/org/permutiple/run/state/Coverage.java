package org.permutiple.run.state;

import java.util.List;
import org.permutiple.question.Method;
import org.permutiple.question.Outcome;
import org.permutiple.solve.engine.Goal;

/**
 * Whether a run has looked everywhere, and what its answers may then claim. Every outcome passes
 * through {@link #honest}, whatever its engine, so that none which left something out looks whole.
 */
final class Coverage {
  private volatile Method method = Method.NONE;

  /** What every case starts from: it is incomplete once a whole case has been left out. */
  private volatile Method start = Method.NONE;

  /** Notes that the present case rests on this too. */
  synchronized void credit(Method used) {
    method = method.and(used);
  }

  /** Notes that some case of the question gets no answer at all. */
  synchronized void leaveOutCase() {
    start = new Method(List.of(), List.of(), false, List.of());
    credit(start);
  }

  /** Whether the present case is sure to miss nothing. */
  boolean isComplete() {
    return method.complete();
  }

  /** Whether the present case rests on some engine. */
  boolean hasEngine() {
    return !method.engines().isEmpty();
  }

  /** The method of the present case, which ends here. */
  synchronized Method take() {
    Method used = method;
    method = start;
    return used;
  }

  /**
   * What can be said of the present case, given what its search found. Only an example needs no
   * complete search.
   */
  Outcome honest(Goal goal, Outcome found) {
    if (isComplete()) {
      return found;
    }
    if (found instanceof Outcome.Counted counted) {
      return new Outcome.AtLeast(counted.count());
    }
    String mend = "; use another engine";
    if (found instanceof Outcome.None) {
      return new Outcome.Stopped(
          "the engine " + method.name() + " found nothing, but may miss some" + mend);
    }
    if (goal == Goal.LEAST && found instanceof Outcome.Found example) {
      return new Outcome.Stopped(
          "the engine "
              + method.name()
              + " found "
              + example.solution()
              + ", but may miss a smaller one"
              + mend);
    }
    return found;
  }
}
