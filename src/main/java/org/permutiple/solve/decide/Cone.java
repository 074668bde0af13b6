package org.permutiple.solve.decide;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.math.Argument;
import org.permutiple.model.graph.Graph;
import org.permutiple.support.limits.StopCheck;
import org.permutiple.support.linear.Elimination;

/**
 * Asks whether fractions of a graph's cycles can balance the digits while using every arc that lies
 * on one. By Farkas's lemma, either they can, or there are digit weights under which no cycle
 * weighs less than 0, and some weigh more.
 *
 * <p>Take any cycles that cover all arcs, with surplus z. The question is whether further cycles
 * add up to −z. That is the first phase of the simplex method, with one row for each coordinate and
 * the cycles as columns. The state is a basis with its inverse; an <em>artificial</em> column is a
 * unit vector that should leave it. The prices of the basis are the weights, and a cycle lighter
 * than 0 under them enters.
 *
 * <p>It runs in floating point, and only proposes: its last basis is solved again exactly. A pivot
 * costs O(rows²), and a search for cycles a few passes over the arcs.
 */
final class Cone {
  private static final double TOLERANCE = 1e-7;

  /** With more rows, solving a basis exactly takes many seconds. */
  static final int MOST_ROWS = 200;

  private static final int PIVOTS_PER_ROW = 200;

  /** Weights up to this are easy to follow, so they are tried first. */
  private static final int SMALL_WEIGHT = 12;

  private final Cycles cycles;
  private final int rows;
  private final long[] wanted;
  private final long[][] basis;
  private final boolean[] artificial;
  private final double[][] inverse;
  private final double[] values;
  private final List<long[]> known = new ArrayList<>();
  private long work;

  /** Solves the program, as far as floating point does. */
  Cone(Graph graph) {
    cycles = new Cycles(graph);
    boolean fits = cycles.surplus().size() <= MOST_ROWS;
    wanted = Arrays.stream(cycles.covering()).map(value -> -value).toArray();
    rows = fits ? wanted.length : 0;
    basis = new long[rows][rows];
    artificial = new boolean[rows];
    inverse = new double[rows][rows];
    values = new double[rows];
    double scale = Math.max(1, Arrays.stream(wanted).map(Math::abs).max().orElse(0));
    for (int r = 0; r < rows; r++) {
      basis[r][r] = wanted[r] < 0 ? -1 : 1;
      inverse[r][r] = (double) basis[r][r];
      artificial[r] = true;
      values[r] = (double) Math.abs(wanted[r]) / scale;
    }
    for (int pivots = 0; pivots < PIVOTS_PER_ROW * rows && !seemsBalanced(); pivots++) {
      Optional<long[]> entering = entering(weights());
      if (entering.isEmpty() || !pivot(entering.get())) {
        break;
      }
    }
  }

  /** About how many nanoseconds that took. */
  long work() {
    return work + 10 * cycles.work();
  }

  private boolean seemsBalanced() {
    for (int r = 0; r < rows; r++) {
      if (artificial[r] && values[r] > TOLERANCE * TOLERANCE * 1e3) {
        return false;
      }
    }
    return true;
  }

  /** The weights under which each cycle of the basis weighs 0, and each artificial column −1. */
  private double[] weights() {
    double[] weights = new double[rows];
    for (int r = 0; r < rows; r++) {
      for (int k = 0; artificial[r] && k < rows; k++) {
        weights[k] -= inverse[r][k];
      }
    }
    return weights;
  }

  private Optional<long[]> entering(double[] weights) {
    Optional<long[]> best = lightestKnown(weights);
    if (best.isEmpty()) {
      known.addAll(cycles.lighterThanZero(weights));
      best = lightestKnown(weights);
    }
    return best;
  }

  private Optional<long[]> lightestKnown(double[] weights) {
    work += (long) known.size() * rows;
    long[] best = null;
    double least = -TOLERANCE;
    for (long[] cycle : known) {
      double weight = times(weights, cycle);
      if (weight < least) {
        least = weight;
        best = cycle;
      }
    }
    return Optional.ofNullable(best);
  }

  private static double times(double[] row, long[] column) {
    double sum = 0;
    for (int k = 0; k < row.length; k++) {
      sum += row[k] * (double) column[k];
    }
    return sum;
  }

  private boolean pivot(long[] entering) {
    StopCheck.poll();
    work += 3L * rows * rows;
    double[] direction = new double[rows];
    Arrays.setAll(direction, r -> times(inverse[r], entering));
    int leaving = -1;
    for (int r = 0; r < rows; r++) {
      if (direction[r] > TOLERANCE
          && (leaving < 0 || values[r] / direction[r] < values[leaving] / direction[leaving])) {
        leaving = r;
      }
    }
    if (leaving < 0) {
      return false;
    }
    for (int k = 0; k < rows; k++) {
      inverse[leaving][k] /= direction[leaving];
    }
    values[leaving] /= direction[leaving];
    for (int r = 0; r < rows; r++) {
      if (r != leaving) {
        for (int k = 0; k < rows; k++) {
          inverse[r][k] -= direction[r] * inverse[leaving][k];
        }
        values[r] = Math.max(0, values[r] - direction[r] * values[leaving]);
      }
    }
    basis[leaving] = entering;
    artificial[leaving] = false;
    return true;
  }

  /** Whether the cycles do balance, confirmed in exact integers. */
  boolean balances() {
    if (rows < wanted.length || !seemsBalanced()) {
      return false;
    }
    long[][] byRow = new long[rows][rows];
    for (int r = 0; r < rows; r++) {
      for (int k = 0; k < rows; k++) {
        byRow[k][r] = basis[r][k];
      }
    }
    return Elimination.solve(byRow, wanted)
        .filter(
            uses ->
                IntStream.range(0, rows)
                    .allMatch(r -> artificial[r] ? uses[r].signum() == 0 : uses[r].signum() >= 0))
        .isPresent();
  }

  /**
   * Whole weights that may show that they do not: small ones near the basis's own, and then its
   * exact ones.
   */
  Stream<Argument.Step> proposals() {
    if (seemsBalanced()) {
      return Stream.empty();
    }
    double[] weights = weights();
    double largest = Arrays.stream(weights).map(Math::abs).max().orElseThrow();
    Stream<long[]> small =
        IntStream.rangeClosed(1, SMALL_WEIGHT)
            .mapToObj(
                most ->
                    Arrays.stream(weights)
                        .mapToLong(weight -> Math.round(weight * most / largest))
                        .toArray())
            .filter(
                whole ->
                    cycles
                        .lighterThanZero(Arrays.stream(whole).asDoubleStream().toArray())
                        .isEmpty());
    return Stream.concat(small, Stream.of(this).flatMap(cone -> cone.exactWeights().stream()))
        .map(this::step);
  }

  private Optional<long[]> exactWeights() {
    long[] prices = IntStream.range(0, rows).mapToLong(r -> artificial[r] ? -1 : 0).toArray();
    return Elimination.solve(basis, prices)
        .filter(
            weights ->
                Stream.of(weights)
                    .allMatch(
                        weight -> weight.abs().compareTo(BigInteger.valueOf(Rules.HEAVIEST)) < 0))
        .map(weights -> Stream.of(weights).mapToLong(BigInteger::longValue).toArray());
  }

  private Argument.Step step(long[] weights) {
    long common =
        cycles.surplus().byDigit(weights, weight -> weight).stream()
            .flatMap(List::stream)
            .map(BigInteger::valueOf)
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .longValue();
    return Proposals.weights(
        cycles.surplus().byDigit(weights, weight -> weight / Math.max(1, common)));
  }
}
