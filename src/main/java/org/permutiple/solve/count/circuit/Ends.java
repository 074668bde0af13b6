package org.permutiple.solve.count.circuit;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.graph.Trellis;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.theory.SingleCircuit;

/**
 * Conditions that read only the first and the last column, as a signed sum of ways to fix those.
 * "The last digit is not 0" is all permutiples, less those that end in the column (0,0).
 *
 * @param first the terms for the leading column
 * @param last those for the units column
 */
record Ends(List<Term> first, List<Term> last) {
  /** In place of a column: any. */
  static final int FREE = -1;

  /** The two ends must be two columns, with one between. */
  private static final int SHORTEST = 3;

  private static final int MOST_ARCS = 300_000;

  /** A column that is fixed, and whether its permutiples are added or taken away. */
  record Term(int column, int sign) {}

  /**
   * The ends of a problem, if its conditions bar nothing else. That is read off their trellis: it
   * then has as many paths as the carries alone have between those ends.
   */
  static Optional<Ends> of(Problem problem) {
    if (problem.length() < SHORTEST) {
      return Optional.empty();
    }
    Columns columns = problem.columns();
    Optional<Trellis> asked =
        problem.trellis(
            columns,
            problem.conditions().keeping(c -> c.scope() != Condition.Scope.SUPPLY),
            MOST_ARCS);
    Optional<Trellis> plain =
        asked.flatMap(unused -> problem.trellis(columns, Conditions.NONE, MOST_ARCS));
    if (plain.isEmpty()) {
      return Optional.empty();
    }
    BitSet first = asked.orElseThrow().columnsAt(problem.length() - 1);
    BitSet last = asked.orElseThrow().columnsAt(0);
    return asked
            .orElseThrow()
            .paths(first::get, last::get)
            .equals(plain.get().paths(first::get, last::get))
        ? Optional.of(
            new Ends(
                terms(first, columns, x -> columns.out(x) == 0),
                terms(last, columns, x -> columns.in(x) == 0)))
        : Optional.empty();
  }

  /** The allowed columns one by one, or all less the barred ones, whichever has fewer terms. */
  private static List<Term> terms(BitSet allowed, Columns columns, IntPredicate fitsTheEnd) {
    List<Term> barred =
        IntStream.range(0, columns.count())
            .filter(fitsTheEnd)
            .filter(x -> !allowed.get(x))
            .mapToObj(x -> new Term(x, -1))
            .toList();
    return barred.size() < allowed.cardinality()
        ? Stream.concat(Stream.of(new Term(FREE, 1)), barred.stream()).toList()
        : allowed.stream().mapToObj(x -> new Term(x, 1)).toList();
  }

  /** The number of terms. */
  int size() {
    return first.size() * last.size();
  }

  /** The permutiples with these ends whose digits occur so often each. */
  BigInteger count(SingleCircuit graph, Columns columns, int[] counts) {
    BigInteger sum = BigInteger.ZERO;
    for (Term top : first) {
      for (Term units : last) {
        int[] arcs = IntStream.range(0, 2 * counts.length).map(arc -> counts[arc / 2]).toArray();
        for (int fixed : new int[] {top.column, units.column}) {
          if (fixed != FREE) {
            arcs[2 * columns.product(fixed, 0)]--;
            arcs[2 * columns.multiplicand(fixed, 0) + 1]--;
          }
        }
        BigInteger trails =
            graph.trails(
                arcs,
                units.column == FREE ? 0 : columns.out(units.column),
                top.column == FREE ? 0 : columns.in(top.column));
        sum = top.sign == units.sign ? sum.add(trails) : sum.subtract(trails);
      }
    }
    return sum;
  }
}
