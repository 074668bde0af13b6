package org.permutiple.solve.decide.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.permutiple.model.columns.Columns;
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
        && graph.digitRows() == graph.columns().base()
        && graph.digitRows() <= MOST_DIGITS
        && graph.states() <= MOST_CARRIES;
  }

  static Optional<Weights> best(ReaderGraph graph) {
    return best(graph, 1).or(() -> best(graph, 1 << graph.states()));
  }

  private static long[] marks(int set, int size) {
    return IntStream.range(0, size).mapToLong(k -> (set >> k) & 1).toArray();
  }

  /**
   * The best weights among those of the first so many sets of carries, of which the first is empty.
   */
  private static Optional<Weights> best(ReaderGraph graph, int carrySets) {
    Columns columns = graph.columns();
    List<ReaderGraph.Link> links = graph.links().stream().filter(link -> !link.isEnd()).toList();
    List<Weights> sound = new ArrayList<>();
    Set<List<ReaderGraph.Link>> seen = new HashSet<>();
    for (int carries = 0; carries < carrySets; carries++) {
      StopCheck.poll();
      for (int digits = 0; digits < 1 << columns.base(); digits++) {
        if (isSound(columns, links, digits, carries)) {
          sound.add(
              Weights.of(
                  graph,
                  marks(digits, columns.base()),
                  marks(carries, graph.states()),
                  Map.of(),
                  0));
        }
      }
    }
    sound.sort(Comparator.comparingLong(Weights::size));
    Function<Weights, List<ReaderGraph.Link>> heavy =
        weights -> links.stream().filter(link -> weights.of(columns, link) > 0).toList();
    return sound.stream()
        .filter(weights -> !heavy.apply(weights).isEmpty() && seen.add(heavy.apply(weights)))
        .min(Comparator.comparingInt(weights -> weights.leave(graph).reached().graph().arcs()));
  }

  /** Whether no column weighs less than 0, where some digits and carries weigh 1. */
  private static boolean isSound(
      Columns columns, List<ReaderGraph.Link> links, int digits, int carries) {
    for (ReaderGraph.Link link : links) {
      int gained =
          ((digits >> columns.multiplicand(link.column(), 0)) & 1) + ((carries >> link.from()) & 1);
      int lost = ((digits >> columns.product(link.column(), 0)) & 1) + ((carries >> link.to()) & 1);
      if (gained < lost) {
        return false;
      }
    }
    return true;
  }
}
