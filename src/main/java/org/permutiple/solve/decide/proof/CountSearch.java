package org.permutiple.solve.decide.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.permutiple.support.limits.StopCheck;

/**
 * Looks for weights that are all 0 or 1, as a reader can take those as counts: "the product has as
 * many 5s as the number". It tries every set of digits, and if none serves, every set of carries
 * with them. It takes the one that leaves the fewest columns.
 */
final class CountSearch {
  /** The sets to try are 2 to the power of these. */
  private static final int MOST_DIGITS = 12;

  private static final int MOST_CARRIES = 9;

  private CountSearch() {}

  /** Whether it is a small graph of carries under one multiplier. */
  static boolean suits(ReaderGraph graph) {
    return graph.plain()
        && graph.columns().multipliers().size() == 1
        && graph.columns().base() <= MOST_DIGITS
        && graph.states() <= MOST_CARRIES;
  }

  static Optional<Weights> best(ReaderGraph graph) {
    return best(graph, 1).or(() -> best(graph, 1 << graph.states()));
  }

  private static long[] marks(int set, int size) {
    return IntStream.range(0, size).mapToLong(k -> bit(set, k)).toArray();
  }

  /**
   * The best weights among those of the first so many sets of carries, of which the first is empty.
   */
  private static Optional<Weights> best(ReaderGraph graph, int carrySets) {
    int base = graph.columns().base();
    List<Weights> sound = new ArrayList<>();
    for (int carries = 0; carries < carrySets; carries++) {
      StopCheck.poll();
      for (int digits = 0; digits < 1 << base; digits++) {
        if (isSound(graph, digits, carries)) {
          sound.add(
              Weights.of(graph, marks(digits, base), marks(carries, graph.states()), Map.of(), 0));
        }
      }
    }
    sound.sort(Comparator.comparingLong(Weights::size));
    Set<List<ReaderGraph.Link>> seen = new HashSet<>(List.of(graph.links()));
    return sound.stream()
        .filter(weights -> seen.add(weights.leave(graph).links()))
        .min(Comparator.comparingInt(weights -> weights.leave(graph).reached().graph().arcs()));
  }

  /** Whether no column weighs less than 0, where some digits and carries weigh 1. */
  private static boolean isSound(ReaderGraph graph, int digits, int carries) {
    for (ReaderGraph.Link link : graph.links()) {
      int q = link.isEnd() ? 0 : graph.columns().multiplicand(link.column(), 0);
      int p = link.isEnd() ? 0 : graph.columns().product(link.column(), 0);
      if (bit(digits, q) + bit(carries, link.from()) < bit(digits, p) + bit(carries, link.to())) {
        return false;
      }
    }
    return true;
  }

  private static int bit(int set, int k) {
    return (set >> k) & 1;
  }
}
