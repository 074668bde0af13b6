package org.permutiple.solve.decide.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.condition.BalanceRow;
import org.permutiple.solve.decide.graph.Cone;
import org.permutiple.solve.decide.graph.Cycles;
import org.permutiple.solve.decide.graph.Surplus;
import org.permutiple.support.limits.StopCheck;

/**
 * Finds weights under which no link weighs less than 0, so that a solution avoids each that weighs
 * more. A {@link Cone} proposes those of the digits and the assumptions, and each state then weighs
 * as the lightest way to it. Only weights that have been confirmed in whole numbers are handed
 * over.
 */
final class WeightFinder {
  /** With more digits than this, one linear program takes many seconds. */
  private static final int MOST_DIGITS = 260;

  /** Every set of so many digits is tried as a count. */
  private static final int MOST_COUNTED = 12;

  private final ProofGraph graph;
  private final List<Assumption> assumed;

  /** The number of coordinates of the digits. One for each assumption follows them. */
  private final int digits;

  /** The best weights so far, as a vector and in full, and the links that they leave. */
  private long[] sum;

  private Optional<Weights> best = Optional.empty();
  private ProofGraph left;
  private long work;

  /** For weights that may use the linear ones among some assumptions. */
  WeightFinder(ProofGraph graph, List<Assumption> given) {
    this.graph = graph;
    digits = graph.surplus().size();
    assumed = new ArrayList<>(given.stream().filter(one -> one.row().isLinear()).toList());
    if (graph.plain() && !assumed.isEmpty()) {
      assumed.add(someColumnLeads(graph));
    }
    sum = new long[digits + assumed.size()];
    left = graph;
  }

  /** A plain graph cannot tell its first column from others, so that there is one must be said. */
  private static Assumption someColumnLeads(ProofGraph graph) {
    Columns columns = graph.columns();
    Set<List<Integer>> leads = new HashSet<>();
    for (ProofGraph.Link link : graph.leads()) {
      int x = link.column();
      leads.add(List.of(columns.product(x, 0), columns.multiplicand(x, 0), columns.carry(x, 0)));
    }
    BalanceRow.Share share = (p, q, c) -> leads.contains(List.of(p, q, c)) ? 1 : 0;
    return new Assumption(
        new BalanceRow("some column stands first", share, BalanceRow.Relation.AT_LEAST, 1, 0), 0);
  }

  /** Whether weights and reach alone leave nothing of a graph. */
  static boolean refute(ProofGraph graph, List<Assumption> given) {
    ProofGraph reached = graph.reached();
    return reached.links().isEmpty()
        || new WeightFinder(reached, given)
            .within(1)
            .filter(weights -> refute(weights.leave(reached), given))
            .isPresent();
  }

  /** About how many nanoseconds its {@link Cone} has taken. */
  long work() {
    return work;
  }

  /**
   * The weights that at most so many linear programs find. By Farkas's lemma, either some cycles
   * that use all the links left can balance, or weights make one of those heavy; and weights add
   * up.
   */
  Optional<Weights> within(int programs) {
    for (int k = 0; k < programs && digits <= MOST_DIGITS && !left.links().isEmpty(); k++) {
      if (cone().proposals().noneMatch(this::improves)) {
        break;
      }
    }
    return best;
  }

  /**
   * Weights of 0 and 1, which a reader can take as a count: "the product has as many 5s as the
   * number". Of all sets of digits it prefers those that need no carry, and then those that leave
   * the fewest links.
   */
  Optional<Weights> counts() {
    List<Weights> useful = new ArrayList<>();
    for (int set = 0; digits <= MOST_COUNTED && set < 1 << digits; set++) {
      int marked = set;
      confirmed(IntStream.range(0, digits).mapToLong(k -> (marked >> k) & 1).toArray())
          .filter(weights -> weights.spread() <= 1 && weights.leave(graph) != graph)
          .ifPresent(useful::add);
    }
    return useful.stream()
        .min(
            Comparator.comparingLong(Weights::spread)
                .thenComparingInt(weights -> weights.leave(graph).reached().links().size())
                .thenComparingLong(
                    weights -> LongStream.of(weights.digits()).map(Math::abs).sum()));
  }

  /** Adds a proposal to the weights so far, if that leaves fewer links. */
  private boolean improves(long[] more) {
    Arrays.setAll(more, r -> sum[r] + more[r]);
    Optional<Weights> weights = confirmed(more);
    ProofGraph fewer = weights.map(own -> own.leave(graph).reached()).orElse(left);
    if (fewer.links().size() >= left.links().size()) {
      return false;
    }
    sum = more;
    best = weights;
    left = fewer;
    return true;
  }

  /** The sign that the factor of an assumption must have, or 0 if it is free. */
  private int sign(int k) {
    return switch (assumed.get(k).row().relation()) {
      case AT_MOST -> 1;
      case AT_LEAST -> -1;
      default -> 0;
    };
  }

  /** The program for the links left. An end takes the total of each assumption off its sum. */
  private Cone cone() {
    long[][] sums = new long[assumed.size()][graph.graph().arcs()];
    // A sum may fall short of its bound; and the end of a plain graph is a cycle by itself.
    long[][] free = new long[sums.length + 1][digits + sums.length];
    for (int k = 0; k < sums.length; k++) {
      Assumption one = assumed.get(k);
      long total = one.row().total();
      Arrays.setAll(
          sums[k],
          arc -> graph.link(arc).isEnd() ? -total : one.share(graph.columns(), graph.link(arc)));
      free[k][digits + k] = sign(k);
      free[sums.length][digits + k] = graph.plain() ? -total : 0;
    }
    Cycles cycles = new Cycles(graph.graph().closed(), new Surplus(graph.graph(), sums), 0);
    Set<ProofGraph.Link> light = new HashSet<>(left.links());
    Cone cone =
        new Cone(cycles, cycles.against(arc -> light.contains(graph.link(arc))), List.of(free));
    work += cone.work();
    return cone;
  }

  /**
   * The weights of a vector, unless some link must weigh less than 0. Those of the states come by
   * Bellman and Ford's method, which ends within as many rounds as there are states.
   */
  private Optional<Weights> confirmed(long[] all) {
    Map<Assumption, Long> times = new LinkedHashMap<>();
    for (int k = 0; k < assumed.size(); k++) {
      if (sign(k) * all[digits + k] < 0) {
        return Optional.empty();
      }
      times.put(assumed.get(k), all[digits + k]);
    }
    long[] byRow = graph.surplus().byRow(all);
    Weights weights = Weights.of(graph, byRow, new long[graph.states()], times, 0);
    for (int round = 0; round <= graph.states(); round++) {
      StopCheck.poll();
      boolean changed = false;
      for (ProofGraph.Link link : graph.links()) {
        if (weights.net(graph.columns(), link) < 0) {
          weights.level(graph.columns(), link);
          changed = true;
        }
      }
      if (!changed) {
        return Optional.of(Weights.of(graph, byRow, weights.states(), times, 0));
      }
    }
    return Optional.empty();
  }
}
