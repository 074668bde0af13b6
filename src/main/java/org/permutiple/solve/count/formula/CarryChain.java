package org.permutiple.solve.count.formula;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.graph.Graph;
import org.permutiple.model.graph.Product;
import org.permutiple.question.Approximation;
import org.permutiple.question.Case;
import org.permutiple.solve.decide.proof.ProofGraph;
import org.permutiple.solve.decide.proof.SumLattice;
import org.permutiple.support.linear.Lattice;

/**
 * Long multiplication as a Markov chain: the carry, under uniform digits. Each column has an
 * <em>imbalance</em>, e(q) − e(p) over the digits 0 to b − 2, and a permutiple is a walk from carry
 * 0 back to it whose imbalances sum to 0. By the local limit theorem, the chance of that sum falls
 * like g/√((2πL)ʳ·det Σ).
 *
 * <p>So the count approaches C·bᴸ/L^(r/2), with C = g·(1/n − 1/b)/√((2π)ʳ·det Σ). Here r and g are
 * the rank and the index of the lattice of the imbalances of round trips. For each carry, let h be
 * the mean imbalance of all the columns to come. Σ is the mean of y·yᵀ over the n·b columns, where
 * y is the imbalance plus h(carry out) − h(carry in). The relative error seems to fall like 1/L.
 *
 * <p>For n = 2 in base 10 the lattice of the sums has rank r = 9 and index g = 1. The cost is about
 * n·b³ steps.
 */
final class CarryChain {
  /** A share below this does not show in a double. */
  private static final double NEGLIGIBLE = 1e-16;

  private final Columns columns;
  private final int base;
  private final int carries;
  private final Lattice lattice;

  /** The decimal logarithm of C. */
  private final double log10Constant;

  CarryChain(int base, int multiplier) {
    this.base = base;
    carries = multiplier;
    columns = new Columns(base, multiplier);
    lattice = closedWalks();
    double spread = rank() * StrictMath.log10(2 * Math.PI) + log10Determinant(covariance());
    // The leading column must neither overflow nor be 0, which has chance 1/n − 1/b.
    log10Constant =
        StrictMath.log10(index().doubleValue() * (1.0 / carries - 1.0 / base)) - spread / 2;
  }

  /** r. */
  int rank() {
    return lattice.pivots().length;
  }

  /** g. */
  BigInteger index() {
    return lattice.index();
  }

  /** The formula's value for a case of some length. */
  Approximation at(Case subject, int length) {

    double log10 =
        log10Constant + length * StrictMath.log10(base) - rank() / 2.0 * StrictMath.log10(length);
    return new Approximation(subject, StrictMath.pow(10, log10Constant), rank(), index(), log10);
  }

  /** The imbalances of closed walks. No row starts at the last digit, as the others fix it. */
  private Lattice closedWalks() {
    Product all =
        Conditions.NONE.product(columns, Conditions.NONE.supply(base, 1), true).orElseThrow();
    return SumLattice.ofTrips(
            new ProofGraph(Graph.of(all, Long.MAX_VALUE).orElseThrow(), true), List.of())
        .lattice();
  }

  /**
   * For each carry, h: the mean imbalance of all the columns to come. Each round looks one column
   * further ahead. Two carries differ in at most b mod n of the b carries that they can pass on, so
   * each column remembers at most that share of the start.
   */
  private double[][] drift() {
    double[][] drift = new double[carries][base];
    double share = 1.0 / base;
    for (double remembered = 1; remembered > NEGLIGIBLE; remembered *= base % carries * share) {
      double[][] further = new double[carries][base];
      for (int column = 0; column < columns.count(); column++) {
        double[] after = drift[columns.out(column)];
        double[] mean = further[columns.in(column)];
        for (int d = 0; d < base; d++) {
          mean[d] += share * after[d];
        }
        mean[columns.multiplicand(column, 0)] += share;
        mean[columns.product(column, 0)] -= share;
      }
      drift = further;
    }
    return drift;
  }

  /**
   * The lower half of Σ, the mean of y·yᵀ, on the lattice's pivots. With the drift in it, y has
   * mean 0 from every carry.
   */
  private double[][] covariance() {
    int[] digits = lattice.pivots();
    double[][] drift = drift();
    double[][] mean = new double[digits.length][digits.length];
    double[] y = new double[digits.length];
    for (int column = 0; column < columns.count(); column++) {
      double[] whole = drift[columns.out(column)].clone();
      whole[columns.multiplicand(column, 0)]++;
      whole[columns.product(column, 0)]--;
      double[] before = drift[columns.in(column)];
      Arrays.setAll(y, i -> whole[digits[i]] - before[digits[i]]);
      for (int i = 0; i < y.length; i++) {
        double share = y[i] / columns.count();
        for (int j = 0; j <= i; j++) {
          mean[i][j] += share * y[j];
        }
      }
    }
    return mean;
  }

  /** By elimination in the lower half of a positive definite matrix, which needs no pivoting. */
  private static double log10Determinant(double[][] matrix) {
    double log = 0;
    for (int k = 0; k < matrix.length; k++) {
      log += StrictMath.log10(matrix[k][k]);
      for (int i = k + 1; i < matrix.length; i++) {
        for (int j = k + 1; j <= i; j++) {
          matrix[i][j] -= matrix[i][k] * matrix[j][k] / matrix[k][k];
        }
      }
    }
    return log;
  }
}
