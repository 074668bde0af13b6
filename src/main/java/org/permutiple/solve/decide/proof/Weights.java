package org.permutiple.solve.decide.proof;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.permutiple.model.columns.Columns;
import org.permutiple.solve.decide.graph.Cone;

/**
 * Weights for a step of a proof. A column weighs w(q) − w(p) + h(left state) − h(right state), and
 * so many times its share of each assumption.
 *
 * @param digits w, for each multiplier and digit
 * @param states h, for each state
 * @param times the factor of each assumption that is used
 * @param modulus if above 0, only remainders by this matter
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Weights(long[] digits, long[] states, Map<Assumption, Long> times, long modulus) {
  /**
   * Only differences of w and of h matter, so as many as can be are made 0, in the arrays given.
   */
  static Weights of(
      ProofGraph graph, long[] digits, long[] states, Map<Assumption, Long> times, long modulus) {
    int base = graph.columns().base();
    BitSet usedDigits = new BitSet();
    IntStream.of(graph.surplus().rows()).forEach(usedDigits::set);
    BitSet usedStates = new BitSet();
    graph.links().forEach(link -> usedStates.set(link.from()));
    for (int first = 0; first < digits.length; first += base) {
      long origin = commonest(digits, first, first + base, usedDigits);
      shift(digits, first, first + base, usedDigits, origin, modulus);
    }
    shift(states, 0, states.length, usedStates, states[0], modulus);
    Map<Assumption, Long> used = new LinkedHashMap<>(times);
    used.values().removeIf(factor -> factor == 0);
    return new Weights(digits, states, used, modulus);
  }

  /** Whether a number is small enough to be a weight. */
  static boolean isLight(BigInteger weight) {
    return weight.abs().compareTo(Cone.HEAVIEST) < 0;
  }

  private static long commonest(long[] weights, int from, int to, BitSet used) {
    List<Long> met = IntStream.range(from, to).filter(used::get).mapToObj(k -> weights[k]).toList();
    return met.stream()
        .max(
            Comparator.comparingInt((Long weight) -> Collections.frequency(met, weight))
                .thenComparing(weight -> -Math.abs(weight)))
        .orElse(0L);
  }

  private static void shift(
      long[] weights, int from, int to, BitSet used, long origin, long modulus) {
    for (int k = from; k < to; k++) {
      long shifted = used.get(k) ? weights[k] - origin : 0;
      weights[k] = modulus > 0 ? Math.floorMod(shifted, modulus) : shifted;
    }
  }

  /** What the assumptions let all the columns weigh together, at most. */
  public long allowance() {
    return times.entrySet().stream()
        .mapToLong(used -> Math.multiplyExact(used.getValue(), used.getKey().row().total()))
        .reduce(0, Math::addExact);
  }

  /** The weight of a link, with no allowance taken off. */
  public long of(Columns columns, ProofGraph.Link link) {
    long weight = states[link.from()] - states[link.to()];
    for (int i = 0; !link.isEnd() && i < columns.multipliers().size(); i++) {
      weight +=
          digits[i * columns.base() + columns.multiplicand(link.column(), i)]
              - digits[i * columns.base() + columns.product(link.column(), i)];
    }
    for (Map.Entry<Assumption, Long> used : times.entrySet()) {
      weight =
          Math.addExact(
              weight, Math.multiplyExact(used.getValue(), used.getKey().share(columns, link)));
    }
    return weight;
  }

  /**
   * The weight of a link, where the end gives the allowance back. The links of a solution then
   * weigh at most 0 together.
   */
  long net(Columns columns, ProofGraph.Link link) {
    return of(columns, link) - (link.isEnd() ? allowance() : 0);
  }

  /** Whether they show that no solution has a link. */
  boolean bar(Columns columns, ProofGraph.Link link) {
    return modulus > 0 ? net(columns, link) % modulus != 0 : net(columns, link) > 0;
  }

  /** A graph without the links that they bar. */
  ProofGraph leave(ProofGraph graph) {
    return graph.without(link -> bar(graph.columns(), link));
  }

  /** How far the weights of the states lie apart. */
  long spread() {
    return LongStream.of(states).max().orElse(0) - LongStream.of(states).min().orElse(0);
  }

  /** While they are being made: changes h of the state that a link enters, so that it weighs 0. */
  void level(Columns columns, ProofGraph.Link link) {
    long level = states[link.to()] + net(columns, link);
    states[link.to()] = modulus > 0 ? Math.floorMod(level, modulus) : level;
  }
}
