package org.permutiple.solve.decide.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.permutiple.model.graph.Balance;
import org.permutiple.model.graph.Graph;
import org.permutiple.model.graph.Numbering;

/**
 * What a walk does to the digits, as a vector: for each multiplier and digit, how much more often
 * the subject has it than the partner. These are the digit rows of the {@link Balance}, less those
 * that no arc of the graph touches. A walk is a permutiple exactly when its surplus is 0.
 */
final class Surplus {
  private static final int[] NONE = {};

  private final Graph graph;
  private final Numbering<Integer> rows = new Numbering<>();

  /**
   * For each column: a coordinate that gains 1 and one that loses 1, for each multiplier under
   * which they differ.
   */
  private final Map<Integer, int[]> moves = new HashMap<>();

  private final int[][] ofArc;

  Surplus(Graph graph) {
    this.graph = graph;
    Balance balance = Balance.of(graph.columns());
    ofArc = new int[graph.arcs()][];
    Arrays.setAll(
        ofArc,
        arc ->
            graph.column(arc) == Graph.END
                ? NONE
                : moves.computeIfAbsent(graph.column(arc), x -> movesOf(balance, x)));
  }

  private int[] movesOf(Balance balance, int column) {
    IntStream.Builder pairs = IntStream.builder();
    for (int i = 0; i < graph.columns().multipliers().size(); i++) {
      int gains = balance.digits(i).gains().applyAsInt(column);
      int loses = balance.digits(i).loses().applyAsInt(column);
      if (gains != loses) {
        pairs.add(rows.number(i * base() + gains)).add(rows.number(i * base() + loses));
      }
    }
    return pairs.build().toArray();
  }

  private int base() {
    return graph.columns().base();
  }

  /** The number of coordinates. */
  int size() {
    return rows.size();
  }

  /** Adds an arc to a vector so many times. */
  void add(long[] vector, int arc, long times) {
    for (int k = 0; k < ofArc[arc].length; k += 2) {
      vector[ofArc[arc][k]] += times;
      vector[ofArc[arc][k + 1]] -= times;
    }
  }

  /** The weight of an arc, given that of each coordinate. */
  double weight(int arc, double[] weights) {
    double weight = 0;
    for (int k = 0; k < ofArc[arc].length; k += 2) {
      weight += weights[ofArc[arc][k]] - weights[ofArc[arc][k + 1]];
    }
    return weight;
  }

  /**
   * Weights by multiplier and digit. Only their differences matter, so each multiplier's least
   * digit in use is given 0, as are the unused ones.
   */
  List<List<Long>> byDigit(long[] weights, LongUnaryOperator reduced) {
    List<List<Long>> all = new ArrayList<>();
    for (int i = 0; i < graph.columns().multipliers().size(); i++) {
      SortedMap<Integer, Long> own = new TreeMap<>();
      for (int k = 0; k < size(); k++) {
        if (rows.get(k) / base() == i) {
          own.put(rows.get(k) % base(), weights[k]);
        }
      }
      List<Long> row = new ArrayList<>(Collections.nCopies(base(), 0L));
      own.forEach(
          (digit, weight) ->
              row.set(
                  digit,
                  reduced.applyAsLong(weight - Objects.requireNonNull(own.get(own.firstKey())))));
      all.add(row);
    }
    return all;
  }
}
