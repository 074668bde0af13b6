package org.permutiple.solve.decide.graph;

import java.math.BigInteger;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.math.Argument;
import org.permutiple.model.graph.Graph;
import org.permutiple.support.limits.StopCheck;
import org.permutiple.support.linear.Lattice;

/**
 * Asks whether a walk could balance the digits if it might take arcs backwards too, and so use each
 * any whole number of times.
 *
 * <p>Fix one path to each node. Any walk to a node then has the {@link Surplus} of that path, plus
 * a vector of one {@link Lattice}, which the other arcs span. So a walk can end there only if the
 * path's surplus lies in that lattice. The number of columns is one more coordinate, the last.
 */
public final class Congruences {
  private final Graph graph;
  private final Surplus surplus;
  private final Lattice lattice;
  private final long[][] paths;

  public Congruences(Graph graph) {
    this.graph = graph;
    surplus = new Surplus(graph);
    lattice = new Lattice(surplus.size() + 1);
    paths = new long[graph.nodes()][];
    paths[0] = new long[surplus.size() + 1];
    for (int arc : graph.tree(0)) {
      paths[graph.target(arc)] = pathThrough(arc);
    }
    Set<LongBuffer> added = new HashSet<>();
    for (int arc = 0; arc < graph.arcs(); arc++) {
      if (graph.column(arc) != Graph.END) {
        long[] detour = pathThrough(arc);
        long[] direct = paths[graph.target(arc)];
        Arrays.setAll(detour, k -> detour[k] - direct[k]);
        if (added.add(LongBuffer.wrap(detour))) {
          StopCheck.poll();
          lattice.add(detour);
        }
      }
    }
  }

  /** Whether a graph's vectors are short enough for this. */
  public static boolean suit(Graph graph) {
    return new Surplus(graph).size() <= Cone.MOST_ROWS;
  }

  private long[] pathThrough(int arc) {
    long[] path = paths[graph.source(arc)].clone();
    surplus.add(path, arc, 1);
    path[surplus.size()]++;
    return path;
  }

  /** A witness for each node at which a walk cannot end, at one length or at any. */
  private Stream<Lattice.Witness> witnesses(int length) {
    return IntStream.range(0, graph.arcs())
        .filter(arc -> graph.column(arc) == Graph.END)
        .boxed()
        .flatMap(
            arc -> {
              long[] path = paths[graph.source(arc)].clone();
              path[surplus.size()] -= length;
              return lattice
                  .witness(path, length == Rules.ANY_LENGTH ? surplus.size() : path.length)
                  .stream();
            });
  }

  /** Whether a walk could end at every accepting node. */
  public boolean allowEveryEnd() {
    return witnesses(Rules.ANY_LENGTH).findAny().isEmpty();
  }

  /** Steps that each bar some end. */
  public Stream<Argument.Step> proposals(int length) {
    return witnesses(length)
        .distinct()
        .filter(witness -> witness.modulus().compareTo(BigInteger.valueOf(Rules.HEAVIEST)) < 0)
        .map(this::step);
  }

  /**
   * Any multiple by a unit serves as well; this takes the one whose first weight other than 0 is 1,
   * where there is one.
   */
  private Argument.Step step(Lattice.Witness witness) {
    BigInteger modulus = witness.modulus();
    long[] weights =
        witness.weights().stream().mapToLong(weight -> weight.mod(modulus).longValue()).toArray();
    BigInteger first =
        surplus.byDigit(weights, weight -> weight).stream()
            .flatMap(List::stream)
            .map(BigInteger::valueOf)
            .filter(weight -> weight.mod(modulus).signum() != 0)
            .findFirst()
            .orElse(BigInteger.ONE);
    BigInteger unit =
        first.gcd(modulus).equals(BigInteger.ONE) ? first.modInverse(modulus) : BigInteger.ONE;
    LongUnaryOperator scaled =
        weight -> BigInteger.valueOf(weight).multiply(unit).mod(modulus).longValue();
    return Proposals.residues(
        surplus.byDigit(weights, scaled),
        modulus.longValue(),
        scaled.applyAsLong(weights[surplus.size()]));
  }
}
