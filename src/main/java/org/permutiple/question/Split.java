package org.permutiple.question;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * A search cut into independent parts. The cut depends on the problem and the engine alone, never
 * on the machine or the number of threads.
 *
 * @param parts the parts, in the order of their results
 * @param solver answers one part; any thread may call it
 */
public record Split<T>(List<Part> parts, BiFunction<Part, Effort, T> solver) {

  private static final int DEEPEST_CUT = 24;

  /** A search of one part. */
  public static <T> Split<T> whole(Function<Effort, T> solver) {
    return new Split<>(List.of(Part.WHOLE), (part, effort) -> solver.apply(effort));
  }

  /** Cuts a search ever deeper, until it has the parts wanted or is {@code depth} choices deep. */
  public static List<Part> deepen(int wanted, int depth, IntFunction<List<Part>> partsAtDepth) {
    List<Part> parts = List.of(Part.WHOLE);
    for (int d = 1; d <= Math.min(depth, DEEPEST_CUT); d++) {
      if (parts.isEmpty() || parts.size() >= wanted) {
        break;
      }
      parts = partsAtDepth.apply(d);
    }
    return parts;
  }

  /** How many parts to ask for, when each should hold about {@code grain} of the work. */
  public static int wanted(double work, double grain) {
    return (int) Math.max(1, Math.min(work / grain, 20_000));
  }

  /** Answers the part with this index. */
  public T solve(int index, Effort effort) {
    return solver.apply(parts.get(index), effort);
  }

  /** The same parts, with each result passed through a function. */
  public <U> Split<U> map(BiFunction<T, Effort, U> next) {
    return new Split<>(parts, (part, effort) -> next.apply(solver.apply(part, effort), effort));
  }
}
