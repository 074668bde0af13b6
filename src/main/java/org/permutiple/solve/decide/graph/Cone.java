package org.permutiple.solve.decide.graph;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.support.limits.StopCheck;
import org.permutiple.support.linear.DualSimplex;
import org.permutiple.support.linear.Elimination;
import org.permutiple.support.linear.SparseColumn;

/**
 * Asks whether fractions of a graph's cycles can add up to some surplus. By Farkas's lemma, either
 * they can, or there are weights under which no cycle weighs less than 0, and that surplus does.
 *
 * <p>The {@link DualSimplex} tries with the cycles known so far. If it fails it gives weights, and
 * any cycle that is lighter than 0 under them is added. It only proposes: its last basis is solved
 * again exactly.
 */
public final class Cone {
  /** Sums of weights below this stay far within a long, and are exact in a double. */
  public static final BigInteger HEAVIEST = BigInteger.ONE.shiftLeft(36);

  private static final int PIVOTS_PER_ROW = 200;

  /** Weights up to this are easy to follow, so they are tried first. */
  private static final int SMALL_WEIGHT = 30;

  private final Cycles cycles;
  private final long[] wanted;
  private final List<long[]> known;
  private final DualSimplex simplex;
  private long work;

  /**
   * Solves the program, as far as floating point does.
   *
   * @param free vectors that may be used like cycles
   */
  public Cone(Cycles cycles, long[] wanted, List<long[]> free) {
    this.cycles = cycles;
    this.wanted = wanted;
    known = new ArrayList<>(free);
    simplex =
        new DualSimplex(
            wanted, free.stream().map(SparseColumn::of).toArray(SparseColumn[]::new), x -> 1);
    int rows = wanted.length;
    for (int left = PIVOTS_PER_ROW * rows; left > 0; ) {
      StopCheck.poll();
      int pivots = 1 + simplex.raise(Double.POSITIVE_INFINITY, left);
      left -= pivots;
      work += (long) pivots * rows * (3L * rows + known.size());
      List<long[]> lighter = simplex.refutation().map(cycles::lighterThanZero).orElse(List.of());
      if (lighter.isEmpty()) {
        break;
      }
      known.addAll(lighter);
      lighter.forEach(cycle -> simplex.add(SparseColumn.of(cycle)));
    }
  }

  /** About how many nanoseconds that took. */
  public long work() {
    return work + 10 * cycles.work();
  }

  /** The vectors of the basis: cycles, and for an artificial variable a unit vector. */
  private long[][] basis() {
    long[][] basis = new long[wanted.length][wanted.length];
    for (int r = 0; r < basis.length; r++) {
      basis[r][r] = 1;
      basis[r] = simplex.basic(r).isPresent() ? known.get(simplex.basic(r).getAsInt()) : basis[r];
    }
    return basis;
  }

  /** Whether the cycles do add up to the surplus, confirmed in exact integers. */
  public boolean reaches() {
    if (simplex.refutation().isPresent()) {
      return false;
    }
    long[][] basis = basis();
    long[][] byRow = new long[basis.length][];
    Arrays.setAll(byRow, k -> Stream.of(basis).mapToLong(vector -> vector[k]).toArray());
    BigInteger[] uses = Elimination.solve(byRow, wanted).orElse(null);
    return uses != null
        && IntStream.range(0, uses.length)
            .allMatch(
                r ->
                    uses[r].signum() == 0
                        || (uses[r].signum() > 0 && simplex.basic(r).isPresent()));
  }

  /**
   * Whole weights that may show that they do not: small ones near the simplex's own, and then its
   * exact ones. Under each, no cycle weighs less than 0.
   */
  public Stream<long[]> proposals() {
    double[] weights = simplex.refutation().orElse(null);
    if (weights == null) {
      return Stream.empty();
    }
    double largest = Arrays.stream(weights).map(Math::abs).max().orElseThrow();
    IntFunction<long[]> rounded =
        most ->
            Arrays.stream(weights)
                .mapToLong(weight -> Math.round(weight * most / largest))
                .toArray();
    return Stream.concat(
            IntStream.rangeClosed(1, SMALL_WEIGHT).mapToObj(rounded),
            Stream.of(weights).flatMap(this::exactWeights))
        .filter(
            whole ->
                cycles.lighterThanZero(Arrays.stream(whole).asDoubleStream().toArray()).isEmpty());
  }

  /** Under the simplex's weights one vector of the basis weighs 1 or −1, and the others 0. */
  private Stream<long[]> exactWeights(double[] weights) {
    long[][] basis = basis();
    long[] prices =
        Stream.of(basis)
            .mapToLong(vector -> Math.round(SparseColumn.of(vector).times(weights)))
            .toArray();
    return Elimination.solve(basis, prices).stream()
        .filter(exact -> Stream.of(exact).allMatch(weight -> weight.abs().compareTo(HEAVIEST) < 0))
        .map(exact -> Stream.of(exact).mapToLong(BigInteger::longValue).toArray());
  }
}
