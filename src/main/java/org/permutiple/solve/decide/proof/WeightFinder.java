package org.permutiple.solve.decide.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.permutiple.math.Argument;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.BalanceRow;
import org.permutiple.solve.decide.graph.Cone;
import org.permutiple.solve.decide.graph.Congruences;
import org.permutiple.solve.decide.graph.Rules;
import org.permutiple.support.limits.StopCheck;
import org.permutiple.support.linear.DualSimplex;
import org.permutiple.support.linear.SparseColumn;

/**
 * Finds weights under which no link weighs less than 0, so that a solution avoids each that weighs
 * more. Linear programs in floating point propose them. Only weights that have been confirmed in
 * whole numbers are handed over.
 */
final class WeightFinder {
  /**
   * The program for small weights has a row for each link, and takes tens of milliseconds with so
   * many.
   */
  static final int MOST_POLISHED_LINKS = 250;

  /** With more rows than this, the {@link Cone} is faster, as it has none for the states. */
  private static final int MOST_ROWS = 260;

  private static final int PIVOTS_PER_ROW = 100;
  private static final int LARGEST_DENOMINATOR = 100_000;
  private static final double TOLERANCE = 1e-6;

  /** Against a digit's weight, what a reader pays for a state's, and for that of a link. */
  private static final double STATE_COST = 0.4;

  private static final double LINK_COST = 0.01;

  private final ReaderGraph graph;
  private final List<Assumption> assumed;
  private final List<ReaderGraph.Link> links;
  private final int rows;

  WeightFinder(ReaderGraph graph, List<Assumption> assumed) {
    this.graph = graph;
    this.assumed = assumed;
    links = graph.links();
    rows = graph.digitRows() + graph.states() + assumed.size();
  }

  /** What each weight adds to that of a link. */
  private long[] vector(ReaderGraph.Link link, boolean withTotals) {
    long[] vector = new long[rows];
    graph.addDigits(vector, link);
    vector[graph.digitRows() + link.from()]++;
    vector[graph.digitRows() + link.to()]--;
    for (int r = 0; r < assumed.size(); r++) {
      vector[rows - assumed.size() + r] =
          link.isEnd() && withTotals
              ? -assumed.get(r).row().total()
              : assumed.get(r).share(graph.columns(), link);
    }
    return vector;
  }

  /** The sign that a weight must have, or 0 if it is free. */
  private int sign(int row) {
    int r = row - (rows - assumed.size());
    BalanceRow.Relation relation =
        r < 0 ? BalanceRow.Relation.EQUAL : assumed.get(r).row().relation();
    return relation == BalanceRow.Relation.AT_MOST
        ? 1
        : relation == BalanceRow.Relation.AT_LEAST ? -1 : 0;
  }

  /** The links that weigh more than 0. */
  Set<ReaderGraph.Link> heavy(Weights weights) {
    return links.stream()
        .filter(link -> weights.net(graph.columns(), link) > 0)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private Optional<Weights> confirmed(long[] all) {
    Weights weights = Weights.of(all, graph, assumed, 0);
    boolean isSound =
        IntStream.range(0, rows)
                .allMatch(row -> sign(row) * all[row] >= 0 && Math.abs(all[row]) < Rules.HEAVIEST)
            && links.stream().allMatch(link -> weights.net(graph.columns(), link) >= 0);
    return Optional.of(weights).filter(unused -> isSound && !heavy(weights).isEmpty());
  }

  /**
   * Weights under which as many links as can be are heavy. By Farkas's lemma, either some fractions
   * of links balance those that are not heavy yet, or weights make one more of them heavy; and
   * weights add up.
   */
  Optional<Weights> strongest() {
    if (rows > MOST_ROWS) {
      return byCone();
    }
    List<SparseColumn> columns =
        new ArrayList<>(links.stream().map(link -> SparseColumn.of(vector(link, true))).toList());
    IntStream.range(0, rows)
        .filter(row -> sign(row) != 0)
        .forEach(row -> columns.add(SparseColumn.single(row, sign(row))));
    long[] sum = new long[rows];
    Optional<Weights> best = Optional.empty();
    while (true) {
      StopCheck.poll();
      Set<ReaderGraph.Link> known = best.map(this::heavy).orElse(Set.of());
      long[] wanted = new long[rows];
      links.stream()
          .filter(link -> !known.contains(link))
          .map(link -> vector(link, true))
          .forEach(vector -> Arrays.setAll(wanted, row -> wanted[row] - vector[row]));
      DualSimplex simplex =
          new DualSimplex(
              wanted, columns.toArray(new SparseColumn[0]), x -> 1 + DualSimplex.jitter(x));
      simplex.raise(Double.POSITIVE_INFINITY, PIVOTS_PER_ROW * rows);
      simplex
          .refutation()
          .flatMap(WeightFinder::whole)
          .ifPresent(more -> Arrays.setAll(sum, row -> sum[row] + more[row]));
      Optional<Weights> next =
          confirmed(sum).filter(weights -> heavy(weights).size() > known.size());
      if (next.isEmpty()) {
        return best;
      }
      best = next;
    }
  }

  /** The cone weighs the digits, and each state then weighs as the lightest way to it. */
  private Optional<Weights> byCone() {
    if (!Congruences.suit(graph.graph())) {
      return Optional.empty();
    }
    return new Cone(graph.graph().closed())
        .proposals()
        .flatMap(
            step -> {
              long[] all = digitWeights(graph, step, rows);
              Weights ofDigits = new Weights(all, new long[graph.states()], Map.of(), 0);
              boolean changed = true;
              for (int round = 0; changed && round <= graph.states(); round++) {
                StopCheck.poll();
                changed = false;
                for (ReaderGraph.Link link : links) {
                  long through =
                      all[graph.digitRows() + link.from()] + ofDigits.of(graph.columns(), link);
                  changed |= through < all[graph.digitRows() + link.to()];
                  all[graph.digitRows() + link.to()] =
                      Math.min(through, all[graph.digitRows() + link.to()]);
                }
              }
              return confirmed(all).stream();
            })
        .findFirst();
  }

  /**
   * The digit weights of a step of an argument, at the start of a vector. There a column weighs its
   * subject less its partner.
   */
  static long[] digitWeights(ReaderGraph graph, Argument.Step step, int size) {
    int sign = graph.columns().side() == Side.PRODUCT ? -1 : 1;
    return Arrays.copyOf(
        step.weights().stream().flatMap(List::stream).mapToLong(weight -> sign * weight).toArray(),
        size);
  }

  /** Small weights under which some links are heavy. */
  Optional<Weights> smallest(Set<ReaderGraph.Link> wanted) {
    return solved(links.stream().mapToLong(link -> wanted.contains(link) ? 1 : 0).toArray(), true)
        .flatMap(WeightFinder::whole)
        .flatMap(this::confirmed);
  }

  /**
   * Small weights under which every link weighs just 0, with the one assumption counted a few
   * times.
   */
  Optional<Weights> cancelling() {
    long[] shares =
        links.stream().mapToLong(link -> -assumed.get(0).share(graph.columns(), link)).toArray();
    return solved(shares, false)
        .flatMap(
            found -> {
              found[rows - 1] = 1;
              return whole(found);
            })
        .map(all -> Weights.of(all, graph, assumed, 0))
        .filter(weights -> links.stream().allMatch(link -> weights.of(graph.columns(), link) == 0));
  }

  /**
   * The weights of least size under which each link weighs so much; or at least so much, and then
   * the assumptions may be used.
   */
  private Optional<double[]> solved(long[] weightOfLink, boolean orMore) {
    if (links.size() > MOST_POLISHED_LINKS) {
      return Optional.empty();
    }
    StopCheck.poll();
    List<long[]> vectors = links.stream().map(link -> vector(link, orMore)).toList();
    List<SparseColumn> columns = new ArrayList<>();
    List<Integer> owners = new ArrayList<>();
    List<Integer> signs = new ArrayList<>();
    for (int row = 0; row < (orMore ? rows : rows - assumed.size()); row++) {
      int at = row;
      for (int sign : sign(row) == 0 ? List.of(1, -1) : List.of(sign(row))) {
        columns.add(
            SparseColumn.of(vectors.stream().mapToLong(vector -> sign * vector[at]).toArray()));
        owners.add(row);
        signs.add(sign);
      }
    }
    IntStream.range(0, orMore ? links.size() : 0)
        .forEach(k -> columns.add(SparseColumn.single(k, -1)));
    IntToDoubleFunction cost =
        x ->
            (x >= owners.size() ? LINK_COST : owners.get(x) < graph.digitRows() ? 1 : STATE_COST)
                * (1 + DualSimplex.jitter(x) / 100);
    DualSimplex simplex = new DualSimplex(weightOfLink, columns.toArray(new SparseColumn[0]), cost);
    simplex.raise(Double.POSITIVE_INFINITY, PIVOTS_PER_ROW * links.size());
    double[] point = simplex.point();
    double[] weights = new double[rows];
    for (int x = 0; x < owners.size(); x++) {
      weights[owners.get(x)] += signs.get(x) * point[x];
    }
    return Optional.of(weights).filter(unused -> simplex.refutation().isEmpty());
  }

  /** The least whole multiple of some numbers that seem to be fractions. */
  private static Optional<long[]> whole(double[] fractions) {
    long scale = 1;
    for (double fraction : fractions) {
      long times = 1;
      while (times * scale <= LARGEST_DENOMINATOR
          && Math.abs(Math.IEEEremainder(fraction * (double) (times * scale), 1)) > TOLERANCE) {
        times++;
      }
      scale *= times;
    }
    long common = scale;
    return Optional.of(
            Arrays.stream(fractions)
                .mapToLong(fraction -> Math.round(fraction * (double) common))
                .toArray())
        .filter(unused -> common <= LARGEST_DENOMINATOR);
  }
}
