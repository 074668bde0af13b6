package org.permutiple.solve.engine;

import java.lang.ref.SoftReference;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;
import org.permutiple.model.problem.Problem;

/**
 * Something dear that was made for the last few problems. Rating an engine, cutting its search and
 * solving each part all need the same trellis, say, and a list of several multipliers has several
 * problems open at once.
 *
 * @param <T> what is made; it must not change, as threads share it
 */
public final class PerProblem<T> {
  private static final int KEPT = 16;

  private final Function<Problem, T> maker;
  private final Deque<SoftReference<Map.Entry<Problem, T>>> recent = new ConcurrentLinkedDeque<>();

  /** Keeps what this function makes, while the heap has room. */
  public PerProblem(Function<Problem, T> maker) {
    this.maker = maker;
  }

  /** What was made for this very problem, or is made now. */
  @SuppressWarnings("ReferenceEquality") // An equal problem would only make it again.
  public T of(Problem problem) {
    for (SoftReference<Map.Entry<Problem, T>> each : recent) {
      Map.Entry<Problem, T> known = each.get();
      if (known != null && known.getKey() == problem) {
        return known.getValue();
      }
    }
    T made = maker.apply(problem);
    recent.addFirst(new SoftReference<>(Map.entry(problem, made)));
    if (recent.size() > KEPT) {
      recent.pollLast();
    }
    return made;
  }
}
