package org.permutiple.solve.decide.proof;

import java.math.BigInteger;
import java.nio.LongBuffer;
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
import java.util.stream.Stream;
import org.permutiple.model.graph.Graph;
import org.permutiple.solve.decide.graph.Surplus;
import org.permutiple.support.limits.StopCheck;
import org.permutiple.support.linear.Lattice;

/**
 * What walks could do to the digits and to some sums, if they might take links backwards too, and
 * so use each any whole number of times.
 *
 * <p>A walk's vector is its {@link Surplus}, followed by its value of each sum. Fix one path to
 * each node. Any walk to a node then has the vector of that path, plus one of a {@link Lattice},
 * which the other arcs span. So a permutiple can end at a node only if the lattice makes up for the
 * path to it. All the links of the graph must lie on round trips.
 */
public final class SumLattice {
  /** The least modulus is the easiest to follow; so many ends are compared for it. */
  private static final int COMPARED_ENDS = 32;

  private final ProofGraph graph;
  private final List<Assumption> sums;
  private final int digits;
  private final Lattice lattice;
  private final long[][] paths;

  private SumLattice(ProofGraph graph, List<Assumption> sums, boolean withEnds) {
    this.graph = graph;
    this.sums = sums;
    Graph arcs = graph.graph().closed();
    digits = graph.surplus().size();
    lattice = new Lattice(digits + sums.size());
    paths = new long[arcs.nodes()][];
    paths[0] = new long[digits + sums.size()];
    for (int arc : arcs.tree(0)) {
      paths[arcs.target(arc)] = pathThrough(arc);
    }
    Set<LongBuffer> added = new HashSet<>();
    for (int arc = 0; arc < arcs.arcs(); arc++) {
      if (withEnds || !graph.link(arc).isEnd()) {
        long[] detour = pathThrough(arc);
        long[] direct = paths[arcs.target(arc)];
        Arrays.setAll(detour, k -> detour[k] - direct[k]);
        if (added.add(LongBuffer.wrap(detour))) {
          StopCheck.poll();
          lattice.add(detour);
        }
      }
    }
  }

  /** The lattice by which two walks to one node can differ. */
  public static SumLattice ofWalks(ProofGraph graph, List<Assumption> sums) {
    return new SumLattice(graph, sums, false);
  }

  /** The lattice of the round trips. */
  public static SumLattice ofTrips(ProofGraph graph, List<Assumption> sums) {
    return new SumLattice(graph, sums, true);
  }

  /** Its vectors have the digits, and then the sums. */
  public Lattice lattice() {
    return lattice;
  }

  private long[] pathThrough(int arc) {
    long[] path = paths[graph.graph().source(arc)].clone();
    graph.surplus().add(path, arc, 1);
    for (int k = 0; k < sums.size(); k++) {
      path[digits + k] += sums.get(k).share(graph.columns(), graph.link(arc));
    }
    return path;
  }

  /** For each end, why no walk to it balances and gives the sums these totals, if none does. */
  private Stream<Optional<Lattice.Witness>> witnesses(long... totals) {
    IntStream ends = graph.graph().reversed().from(graph.graph().end());
    return ends.mapToObj(
        arc -> {
          long[] path = pathThrough(arc);
          IntStream.range(0, totals.length).forEach(k -> path[digits + k] -= totals[k]);
          return lattice.witness(path);
        });
  }

  /** False only if no permutiple gives the one sum this total. */
  public boolean allowsAnEnd(long total) {
    return witnesses(total).anyMatch(Optional::isEmpty);
  }

  boolean allowsEveryEnd() {
    return witnesses().allMatch(Optional::isEmpty);
  }

  /**
   * Weights modulo a number under which every column weighs 0, and some end does not. Each sum must
   * equal its total.
   */
  Optional<Weights> barringAnEnd() {
    return witnesses(sums.stream().mapToLong(sum -> sum.row().total()).toArray())
        .flatMap(Optional::stream)
        .filter(witness -> Weights.isLight(witness.modulus()))
        .limit(COMPARED_ENDS)
        .min(Comparator.comparing(Lattice.Witness::modulus))
        .flatMap(this::weights);
  }

  /** A witness turned round serves as well, and its weights mostly rise with the digits. */
  private Optional<Weights> weights(Lattice.Witness witness) {
    List<BigInteger> all =
        witness.weights().stream().map(weight -> weight.negate().mod(witness.modulus())).toList();
    Map<Assumption, BigInteger> times = new LinkedHashMap<>();
    IntStream.range(0, sums.size()).forEach(k -> times.put(sums.get(k), all.get(digits + k)));
    return weights(all, times, witness.modulus());
  }

  /** A basis of the values that the sums can have together, where the digits balance. */
  public List<long[]> values() {
    return lattice.basisFrom(digits);
  }

  /** The identity that an assumption contradicts, if there is one. */
  static Optional<Weights> contradicting(ProofGraph graph, Assumption one) {
    SumLattice trips = ofTrips(graph, List.of(one));
    long step = trips.values().stream().mapToLong(value -> value[0]).findFirst().orElse(0);
    BigInteger common = BigInteger.valueOf(step).gcd(BigInteger.valueOf(one.row().modulus()));
    return one.row().failsForMultiplesOf(step)
        ? trips.proof(new long[] {1}, step == 0 ? 0 : common.longValue(), one)
        : Optional.empty();
  }

  /**
   * The proof that a combination of the sums is always a multiple of a number, which may be 0:
   * weights under which each link weighs such a multiple. Nothing if they are too large.
   *
   * @param whole that combination, as an assumption
   */
  public Optional<Weights> proof(long[] combination, long step, Assumption whole) {
    List<BigInteger> trailing =
        LongStream.concat(LongStream.of(new long[digits]), LongStream.of(combination))
            .mapToObj(BigInteger::valueOf)
            .toList();
    Lattice.Witness found = lattice.extended(new Lattice.Witness(trailing, BigInteger.ONE), digits);
    return weights(
        found.weights(),
        Map.of(whole, found.modulus()),
        found.modulus().multiply(BigInteger.valueOf(step)));
  }

  /**
   * The weights of the digits and the sums, with those of the states that make each path weigh 0.
   */
  private Optional<Weights> weights(
      List<BigInteger> ofCoordinates, Map<Assumption, BigInteger> times, BigInteger modulus) {
    List<BigInteger> ofDigits =
        ofCoordinates.stream()
            .limit(digits)
            .map(weight -> modulus.signum() == 0 ? weight : weight.mod(modulus))
            .toList();
    if (!Stream.of(ofDigits, times.values(), List.of(modulus))
        .allMatch(some -> some.stream().allMatch(Weights::isLight))) {
      return Optional.empty();
    }
    Map<Assumption, Long> factors = new LinkedHashMap<>();
    times.forEach((sum, factor) -> factors.put(sum, factor.longValue()));
    long[] byRow =
        graph.surplus().byRow(ofDigits.stream().mapToLong(BigInteger::longValue).toArray());
    Weights weights =
        Weights.of(graph, byRow, new long[graph.states()], factors, modulus.longValue());
    for (int arc : graph.graph().closed().tree(0)) {
      weights.level(graph.columns(), graph.link(arc));
    }
    return Optional.of(weights);
  }
}
