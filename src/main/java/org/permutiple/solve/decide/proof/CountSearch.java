package org.permutiple.solve.decide.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.permutiple.model.columns.Columns;
import org.permutiple.support.limits.StopCheck;

/**
 * Looks for a proof whose weights are all 0 or 1, as a reader can take those as counts: "the
 * product has as many 5s as the number". Each round tries every set of digits, and if none serves,
 * every set of carries with them. It takes the one that leaves the fewest columns.
 */
final class CountSearch {
  /** The sets to try are 2 to the power of these. */
  private static final int MOST_DIGITS = 12;

  private static final int MOST_CARRIES = 9;

  /** A longer proof is no plainer than one with larger weights. */
  private static final int MOST_STEPS = 10;

  private CountSearch() {}

  /** The steps of such a proof, for a graph of carries under one multiplier. */
  static Optional<List<ProofStep>> refute(ReaderGraph start) {
    if (!start.plain()
        || start.digitRows() != start.columns().base()
        || start.digitRows() > MOST_DIGITS
        || start.states() > MOST_CARRIES) {
      return Optional.empty();
    }
    ReaderGraph graph = start.reached();
    List<ProofStep> steps =
        new ArrayList<>(List.of(new ProofStep(0, new ProofStep.Reach(), graph)));
    while (!graph.graph().isEmpty()) {
      ReaderGraph before = graph;
      Weights weights = best(before, 1).or(() -> best(before, 1 << before.states())).orElse(null);
      if (weights == null || steps.size() > MOST_STEPS) {
        return Optional.empty();
      }
      ReaderGraph lighter = before.without(link -> weights.of(before.columns(), link) > 0);
      steps.add(new ProofStep(0, new ProofStep.Weigh(weights), lighter));
      graph = lighter.reached();
      if (graph.graph().isEmpty() || graph.links().size() < lighter.links().size()) {
        steps.add(new ProofStep(0, new ProofStep.Reach(), graph));
      }
    }
    return Optional.of(steps);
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
      long[] states = marks(carries, graph.states());
      for (int digits = 0; digits < 1 << columns.base(); digits++) {
        if (isSound(columns, links, digits, carries)) {
          long[] all =
              LongStream.concat(LongStream.of(marks(digits, columns.base())), LongStream.of(states))
                  .toArray();
          sound.add(Weights.of(all, graph, List.of(), 0));
        }
      }
    }
    sound.sort(Comparator.comparingLong(Weights::size));
    Function<Weights, List<ReaderGraph.Link>> heavy =
        weights -> links.stream().filter(link -> weights.of(columns, link) > 0).toList();
    return sound.stream()
        .filter(weights -> !heavy.apply(weights).isEmpty() && seen.add(heavy.apply(weights)))
        .min(
            Comparator.comparingInt(
                weights -> graph.without(heavy.apply(weights)::contains).reached().graph().arcs()));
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
