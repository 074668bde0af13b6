package org.permutiple.solve.decide.proof;

import java.math.BigInteger;
import java.nio.LongBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.permutiple.solve.decide.graph.Rules;
import org.permutiple.support.limits.StopCheck;
import org.permutiple.support.linear.Lattice;

/**
 * The values that some sums over the columns can have together, on round trips whose digits
 * balance. Links may be taken backwards too, so the values form a lattice.
 *
 * <p>Fix one path to each state. Each link then closes a round trip, with a vector: what it does to
 * the digits, and to each sum. The vectors of their lattice that leave the digits at 0 are the
 * values.
 */
public final class SumLattice {
  private final ReaderGraph graph;
  private final Lattice lattice;
  private final long[] @Nullable [] paths;

  /**
   * The lattice of so many sums, on a graph whose links all lie on round trips. The function gives
   * a link's shares.
   */
  public SumLattice(ReaderGraph graph, int sums, Function<ReaderGraph.Link, long[]> shares) {
    this.graph = graph;
    int digits = graph.digitRows();
    lattice = new Lattice(digits + sums);
    paths = new long[graph.states()][];
    paths[0] = new long[digits + sums];
    Map<Integer, List<ReaderGraph.Link>> leaving =
        graph.links().stream().collect(Collectors.groupingBy(ReaderGraph.Link::from));
    Set<LongBuffer> added = new HashSet<>();
    for (Deque<Integer> open = new ArrayDeque<>(List.of(0)); !open.isEmpty(); ) {
      for (ReaderGraph.Link link : leaving.getOrDefault(open.remove(), List.of())) {
        StopCheck.poll();
        long[] vector = Objects.requireNonNull(paths[link.from()]).clone();
        graph.addDigits(vector, link);
        long[] own = shares.apply(link);
        IntStream.range(0, sums).forEach(k -> vector[digits + k] += own[k]);
        long[] direct = paths[link.to()];
        if (direct == null) {
          paths[link.to()] = vector;
          open.add(link.to());
        } else {
          Arrays.setAll(vector, k -> vector[k] - direct[k]);
          if (added.add(LongBuffer.wrap(vector))) {
            lattice.add(vector);
          }
        }
      }
    }
  }

  /** A basis of the values. */
  public List<long[]> values() {
    return lattice.basisFrom(graph.digitRows());
  }

  /**
   * The proof that a combination of the sums is always a multiple of a number, which may be 0:
   * weights under which each link weighs such a multiple. Nothing if they are too large.
   *
   * @param whole that combination, as an assumption
   */
  public Optional<Weights> proof(long[] combination, long step, Assumption whole) {
    int digits = graph.digitRows();
    List<BigInteger> trailing =
        LongStream.concat(LongStream.of(new long[digits]), LongStream.of(combination))
            .mapToObj(BigInteger::valueOf)
            .toList();
    Lattice.Witness found = lattice.extended(new Lattice.Witness(trailing, BigInteger.ONE), digits);
    BigInteger modulus = found.modulus().multiply(BigInteger.valueOf(step));
    UnaryOperator<BigInteger> reduced = value -> step == 0 ? value : value.mod(modulus);
    List<BigInteger> all =
        new ArrayList<>(found.weights().stream().limit(digits).map(reduced).toList());
    for (long[] path : paths) {
      all.add(
          path == null
              ? BigInteger.ZERO
              : reduced.apply(
                  IntStream.range(0, path.length)
                      .mapToObj(k -> found.weights().get(k).multiply(BigInteger.valueOf(path[k])))
                      .reduce(BigInteger.ZERO, BigInteger::add)));
    }
    all.add(found.modulus());
    if (Stream.concat(all.stream(), Stream.of(modulus))
        .anyMatch(weight -> weight.abs().compareTo(BigInteger.valueOf(Rules.HEAVIEST)) >= 0)) {
      return Optional.empty();
    }
    return Optional.of(
        Weights.of(
            all.stream().mapToLong(BigInteger::longValue).toArray(),
            graph,
            List.of(whole),
            modulus.longValue()));
  }
}
