package org.permutiple.explain.cycles;

import static org.permutiple.explain.working.Checks.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.cycle.HawickJamesSimpleCycles;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.permutiple.math.Column;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.support.limits.StopCheck;

/**
 * Checks the lists of an argument by cycles. Each item must be what it is said to be, no two may be
 * the same, and they must be as many as a count finds that lists nothing.
 */
final class CycleChecker {
  private CycleChecker() {}

  /** Whether some carry lets a digit write another, by trying each. */
  private static boolean writes(Arithmetic arithmetic, int q, int p) {
    return IntStream.range(0, arithmetic.multiplier())
        .anyMatch(c -> (arithmetic.multiplier() * q + c) % arithmetic.base() == p);
  }

  /** That these are the columns among some digits. */
  static void columns(Arithmetic arithmetic, List<Integer> digits, List<Column> possible) {
    for (int q : digits) {
      for (int p : digits) {
        require(writes(arithmetic, q, p) == possible.contains(new Column(p, q)), "a column");
      }
    }
  }

  /** That these are all the ways to use some digits up, and that each has the forced columns. */
  static void choices(
      Numeral digits, List<Column> possible, List<Column> forced, List<ConjugacyClass> classes) {
    Set<List<Column>> distinct = new HashSet<>();
    for (ConjugacyClass named : classes) {
      distinct.add(named.columns().stream().sorted().toList());
      List<Column> left = new ArrayList<>(named.columns());
      require(possible.containsAll(left) && forced.stream().allMatch(left::remove), "a choice");
    }
    long ways = ways(possible, digits.histogram(), digits.histogram());
    require(ways == classes.size() && ways == distinct.size(), "the choices");
  }

  /** In how many ways columns can use up the digits that the number and the product have left. */
  private static long ways(List<Column> columns, int[] number, int[] product) {
    if (columns.isEmpty()) {
      return IntStream.of(number).sum() == 0 ? 1 : 0;
    }
    int q = columns.get(0).multiplicand();
    int p = columns.get(0).product();
    List<Column> later = columns.subList(1, columns.size());
    boolean isLastOfItsDigit = later.stream().noneMatch(column -> column.multiplicand() == q);
    long ways = 0;
    for (int times = isLastOfItsDigit ? number[q] : 0;
        times <= Math.min(number[q], product[p]);
        times++) {
      StopCheck.poll();
      number[q] -= times;
      product[p] -= times;
      ways += ways(later, number, product);
      number[q] += times;
      product[p] += times;
    }
    return ways;
  }

  /**
   * That these are all the cycles of up to so many columns that meet no digit twice, as JGraphT
   * finds them.
   */
  static void cycles(List<Column> possible, int longest, List<List<Column>> cycles) {
    Graph<String, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
    // JGraphT compares an edge's ends by identity.
    IntFunction<String> node = digit -> String.valueOf(digit).intern();
    for (Column one : possible) {
      Graphs.addEdgeWithVertices(graph, node.apply(one.multiplicand()), node.apply(one.product()));
    }
    HawickJamesSimpleCycles<String, DefaultEdge> finder = new HawickJamesSimpleCycles<>(graph);
    finder.setPathLimit(longest);
    require(finder.countSimpleCycles() == cycles.size(), "the cycles");
  }

  /**
   * What some cycles add up to: their number of columns, and how much more often they pass on each
   * carry than they receive it.
   */
  private record Total(int size, Map<Integer, Integer> surplus) {
    Total plus(Arithmetic arithmetic, List<Column> columns) {
      Map<Integer, Integer> sum = new HashMap<>(surplus);
      for (Column column : columns) {
        sum.merge(arithmetic.out(column), 1, Integer::sum);
        sum.merge(arithmetic.in(column), -1, Integer::sum);
      }
      sum.values().removeIf(count -> count == 0);
      return new Total(size + columns.size(), sum);
    }
  }

  /** That so many collections of cycles have a size within bounds, and carries that cancel. */
  static void collections(
      Arithmetic arithmetic, List<List<Column>> cycles, int shortest, int longest, int found) {
    Map<Total, Long> counts = new HashMap<>(Map.of(new Total(0, Map.of()), 1L));
    for (List<Column> cycle : cycles) {
      for (Map.Entry<Total, Long> old : Map.copyOf(counts).entrySet()) {
        Total more = old.getKey().plus(arithmetic, cycle);
        for (; more.size <= longest; more = more.plus(arithmetic, cycle)) {
          counts.merge(more, old.getValue(), Long::sum);
        }
      }
    }
    counts.keySet().removeIf(total -> !total.surplus.isEmpty() || total.size < shortest);
    require(found == counts.values().stream().mapToLong(count -> count).sum(), "the collections");
  }
}
