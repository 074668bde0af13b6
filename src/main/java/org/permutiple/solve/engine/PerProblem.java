package org.permutiple.solve.engine;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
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
  private final Deque<SoftReference<Map.Entry<Problem, T>>> recent = new ArrayDeque<>();

  /** Keeps what this function makes, while the heap has room. */
  public PerProblem(Function<Problem, T> maker) {
    this.maker = maker;
  }

  /** What was made for this very problem, or is made now. */
  public T of(Problem problem) {
    return kept(problem).orElseGet(() -> keep(problem, maker.apply(problem)));
  }

  @SuppressWarnings("ReferenceEquality") // An equal problem would only make it again.
  private synchronized Optional<T> kept(Problem problem) {
    for (SoftReference<Map.Entry<Problem, T>> each : recent) {
      Map.Entry<Problem, T> known = each.get();
      if (known != null && known.getKey() == problem) {
        return Optional.of(known.getValue());
      }
    }
    return Optional.empty();
  }

  private synchronized T keep(Problem problem, T made) {
    recent.addFirst(new SoftReference<>(Map.entry(problem, made)));
    if (recent.size() > KEPT) {
      recent.removeLast();
    }
    return made;
  }
}
