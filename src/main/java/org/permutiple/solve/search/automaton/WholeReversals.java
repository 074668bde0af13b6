package org.permutiple.solve.search.automaton;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.columns.Side;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.theory.sigma.YoungGraph;
import org.permutiple.solve.engine.NodeCounter;
import org.permutiple.solve.engine.Part;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Split;

/**
 * The reversals of one length for every whole multiplier.
 *
 * <p>The product is y zeros, a core R that neither starts nor ends with 0, and z ≥ y zeros. So n is
 * bᶻ⁻ʸ times the fraction a/d of R over its reversal, and d divides bᶻ⁻ʸ. For a small d every a is
 * tried; for a large one the reversal, which d divides. Each fraction found has a {@link
 * YoungGraph}.
 */
final class WholeReversals {
  /** What trying a fraction costs, in tries of a multiple. */
  private static final double FRACTION_COST = 3;

  private static final int TRY_WORK = 50;
  private static final YoungGraph.Lead CORE = (p, q) -> p != 0 && q != 0;

  private final Problem problem;
  private final int base;
  private final List<Shape> shapes = new ArrayList<>();

  /** The zeros before and after the product's core, and the denominator. */
  private record Shape(int before, int after, long denominator) {}

  WholeReversals(Problem problem) {
    this.problem = problem;
    base = problem.base();
    int length = problem.length();
    for (int before = 0;
        before <= (problem.frame().subjectMayStartWithZero() ? length : 0);
        before++) {
      SortedSet<Long> denominators = new TreeSet<>(List.of(1L));
      for (int after = before; before + after < length; after++) {
        for (long d : denominators.headSet((long) Math.pow(base, length - before - after))) {
          shapes.add(new Shape(before, after, d));
        }
        double end = Math.pow(base, length - before - after);
        for (long d : List.copyOf(denominators)) {
          // The reversal does not end in 0, so b does not divide d; and d has no more digits than
          // R.
          IntStream.range(2, base)
              .filter(f -> base % f == 0 && d < end / f && d * f % base != 0)
              .forEach(f -> denominators.add(d * f));
        }
      }
    }
  }

  private <T> Split<T> split(BiFunction<Shape, SearchBudget, T> solver) {
    return new Split<>(
        IntStream.range(0, shapes.size()).mapToObj(Part::of).toList(),
        (part, local) -> solver.apply(shapes.get(part.choices().get(0)), local));
  }

  private int core(Shape shape) {
    return problem.length() - shape.before - shape.after;
  }

  Split<BigInteger> count() {
    return split(
        (shape, local) ->
            graphs(shape, local)
                .map(graph -> graph.count(core(shape), CORE))
                .reduce(BigInteger.ZERO, BigInteger::add));
  }

  /** A cursor for each fraction. No numeral is in two of them. */
  Split<Iterator<Cursor>> members() {
    return split(
        (shape, local) -> graphs(shape, local).map(graph -> members(shape, graph)).iterator());
  }

  private Cursor members(Shape shape, YoungGraph graph) {
    Side side = problem.frame().side();
    int zeros = side.subject(shape.after, shape.before);
    return Cursor.of(
        graph
            .members(core(shape), CORE, side, problem.direction())
            .map(
                core -> {
                  int[] digits = new int[problem.length()];
                  System.arraycopy(core, 0, digits, zeros, core.length);
                  return digits;
                })
            .iterator());
  }

  private Stream<YoungGraph> graphs(Shape shape, SearchBudget effort) {
    long d = shape.denominator;
    double end = Math.pow(base, core(shape));
    NodeCounter meter = new NodeCounter(effort, TRY_WORK);
    SortedSet<Long> numerators = new TreeSet<>();
    if (end < Long.MAX_VALUE / 2.0 && end / (double) d < FRACTION_COST * base * (double) d) {
      long past = BigInteger.valueOf(base).pow(core(shape)).longValueExact();
      for (long k = (past / base - 1) / d + 1; k * d < past; k++) {
        meter.node();
        long reversed = reversed(k * d);
        if (reversed % k == 0 && reversed >= past / base) {
          numerators.add(reversed / k);
        }
      }
    } else {
      for (long a = d / base + 1; a < Math.multiplyExact(d * base, base) / base; a++) {
        meter.node();
        if (YoungGraph.hasWalk(base, a, d, core(shape) / 2)) {
          numerators.add(a);
        }
      }
    }
    meter.flush();
    return numerators.stream()
        .filter(a -> BigInteger.valueOf(a).gcd(BigInteger.valueOf(d)).equals(BigInteger.ONE))
        .filter(a -> a > 1 || shape.after > shape.before)
        .map(a -> new YoungGraph(base, a, d, core(shape) / 2));
  }

  private long reversed(long value) {
    long reversed = 0;
    for (long rest = value; rest > 0; ) {
      // A division by a constant is several times faster, and nearly every question is in base 10.
      long higher = base == 10 ? rest / 10 : rest / base;
      reversed = (reversed - higher) * base + rest;
      rest = higher;
    }
    return reversed;
  }
}
