package org.permutiple.solve.decide.proof;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.condition.BalanceRow;
import org.permutiple.solve.decide.graph.Cone;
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
  private long work;

  /** For weights that may use the linear ones among some assumptions. */
  WeightFinder(ReaderGraph graph, List<Assumption> given) {
    this.graph = graph;

    assumed = new ArrayList<>(given.stream().filter(one -> one.row().isLinear()).toList());
    if (graph.plain() && !assumed.isEmpty()) {
      assumed.add(someColumnLeads(graph));
    }
    links = graph.links();
    rows = graph.digitRows() + graph.states() + assumed.size();
  }

  /** A plain graph cannot tell its first column from others, so that there is one must be said. */
  private static Assumption someColumnLeads(ReaderGraph graph) {
    Columns columns = graph.columns();
    Set<List<Integer>> leads =
        graph.leads().stream()
            .map(ReaderGraph.Link::column)
            .map(
                x ->
                    List.of(columns.product(x, 0), columns.multiplicand(x, 0), columns.carry(x, 0)))
            .collect(Collectors.toSet());
    BalanceRow.Share share = (p, q, c) -> leads.contains(List.of(p, q, c)) ? 1 : 0;
    return new Assumption(
        new BalanceRow("some column stands first", share, BalanceRow.Relation.AT_LEAST, 1, 0), 0);
  }

  /** About how many nanoseconds its {@link Cone} has taken. */
  long work() {
    return work;
  }

  /** What each weight adds to that of a link. */
  private long[] vector(ReaderGraph.Link link) {
    long[] vector = new long[rows];
    Columns columns = graph.columns();
    for (int i = 0; !link.isEnd() && i < columns.multipliers().size(); i++) {
      vector[i * columns.base() + columns.multiplicand(link.column(), i)]++;
      vector[i * columns.base() + columns.product(link.column(), i)]--;
    }
    vector[graph.digitRows() + link.from()]++;
    vector[graph.digitRows() + link.to()]--;
    for (int r = 0; r < assumed.size(); r++) {
      vector[rows - assumed.size() + r] =
          link.isEnd()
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
  private Set<ReaderGraph.Link> heavy(Weights weights) {
    return links.stream()
        .filter(link -> weights.bar(graph.columns(), link))
        .collect(Collectors.toSet());
  }

  /** The weights of one vector: the digits, then the states, then the assumptions. */
  private Weights weights(long[] all) {
    int first = rows - assumed.size();
    Map<Assumption, Long> times = new LinkedHashMap<>();
    IntStream.range(first, rows).forEach(row -> times.put(assumed.get(row - first), all[row]));
    long[] states = Arrays.copyOfRange(all, graph.digitRows(), first);
    return Weights.of(graph, Arrays.copyOf(all, graph.digitRows()), states, times, 0);
  }

  private Optional<Weights> confirmed(long[] all) {
    for (int row = 0; row < rows; row++) {
      if (sign(row) * all[row] < 0 || !Weights.isLight(BigInteger.valueOf(all[row]))) {
        return Optional.empty();
      }
    }
    return Optional.of(weights(all)).filter(this::isUseful);
  }

  /** Whether no link weighs less than 0, and some weigh more. */
  private boolean isUseful(Weights weights) {
    return links.stream().allMatch(link -> weights.net(graph.columns(), link) >= 0)
        && links.stream().anyMatch(link -> weights.bar(graph.columns(), link));
  }

  /**
   * Weights under which as many links as can be are heavy. By Farkas's lemma, either some fractions
   * of links balance those that are not heavy yet, or weights make one more of them heavy; and
   * weights add up.
   */
  private Optional<Weights> strongest() {
    if (rows > MOST_ROWS) {
      return byCycles();
    }
    List<SparseColumn> columns =
        new ArrayList<>(links.stream().map(link -> SparseColumn.of(vector(link))).toList());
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
          .map(this::vector)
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
  Optional<Weights> byCycles() {
    if (!graph.surplus().isSmall()) {
      return Optional.empty();
    }
    Cone cone = new Cone(graph.graph().closed(), 0);
    work += cone.work();
    return cone.proposals().map(this::withLightestWays).filter(this::isUseful).findFirst();
  }

  /** Bellman and Ford's method, which ends within as many rounds as there are states. */
  private Weights withLightestWays(long[] digits) {
    Weights weights = Weights.of(graph, digits, new long[graph.states()], Map.of(), 0);
    boolean changed = true;
    for (int round = 0; changed && round <= graph.states(); round++) {
      StopCheck.poll();
      changed = false;
      for (ReaderGraph.Link link : links) {
        if (weights.of(graph.columns(), link) < 0) {
          weights.level(graph.columns(), link);
          changed = true;
        }
      }
    }
    return Weights.of(graph, digits, weights.states(), Map.of(), 0);
  }

  /**
   * The smallest weights that drop the first columns, or the ends, and so close the case; or else
   * the smallest that drop all that can be.
   */
  Optional<Weights> polished() {
    Optional<Weights> strongest = strongest();
    if (strongest.isEmpty() || links.size() > MOST_POLISHED_LINKS) {
      return strongest;
    }
    Set<ReaderGraph.Link> all = heavy(strongest.get());
    Set<ReaderGraph.Link> ends =
        links.stream().filter(ReaderGraph.Link::isEnd).collect(Collectors.toSet());
    Stream<Weights> small =
        Stream.of(graph.leads(), ends, all)
            .filter(all::containsAll)
            .flatMap(target -> smallest(target).stream());
    return Stream.concat(small, strongest.stream()).min(Comparator.comparingLong(Weights::size));
  }

  /** Whether weights and reach alone leave nothing of a graph. */
  static boolean refute(ReaderGraph graph, List<Assumption> given) {
    ReaderGraph reached = graph.reached();
    return reached.links().isEmpty()
        || new WeightFinder(reached, given)
            .strongest()
            .filter(weights -> refute(weights.leave(reached), given))
            .isPresent();
  }

  /** The weights of least size under which no link weighs less than 0, and some at least 1. */
  private Optional<Weights> smallest(Set<ReaderGraph.Link> wanted) {
    StopCheck.poll();
    List<long[]> vectors = links.stream().map(this::vector).toList();
    // Variable 2·row raises a weight and the next lowers it, where its sign lets them.
    List<SparseColumn> columns = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      int at = row;
      for (int sign : List.of(1, -1)) {
        int step = sign == -sign(row) ? 0 : sign;
        columns.add(
            SparseColumn.of(vectors.stream().mapToLong(vector -> step * vector[at]).toArray()));
      }
    }
    IntStream.range(0, links.size()).forEach(k -> columns.add(SparseColumn.single(k, -1)));
    IntToDoubleFunction cost =
        x ->
            (x >= 2 * rows ? LINK_COST : x < 2 * graph.digitRows() ? 1 : STATE_COST)
                * (1 + DualSimplex.jitter(x) / 100);
    long[] least = links.stream().mapToLong(link -> wanted.contains(link) ? 1 : 0).toArray();
    DualSimplex simplex = new DualSimplex(least, columns.toArray(new SparseColumn[0]), cost);
    simplex.raise(Double.POSITIVE_INFINITY, PIVOTS_PER_ROW * links.size());
    double[] point = simplex.point();
    double[] weights = new double[rows];
    Arrays.setAll(weights, row -> point[2 * row] - point[2 * row + 1]);
    return simplex.refutation().isEmpty()
        ? whole(weights).flatMap(this::confirmed)
        : Optional.empty();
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
