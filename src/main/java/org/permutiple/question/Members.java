package org.permutiple.question;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.permutiple.math.CircuitCount;
import org.permutiple.math.ClassIndex;
import org.permutiple.math.ClassWalk;
import org.permutiple.math.ColumnBag;
import org.permutiple.math.ColumnFilter;
import org.permutiple.math.Columns;
import org.permutiple.math.Cursor;
import org.permutiple.math.EulerCircuit;
import org.permutiple.math.Tails;

/** The members of classes that meet a problem's conditions: counted, sampled or walked. */
public final class Members {
  private Members() {}

  /** How many there are. The class must meet Euler's conditions. */
  public static BigInteger count(Problem problem, ColumnBag bag, Effort effort) {
    if (problem.cutsClasses()) {
      return BigInteger.valueOf(of(problem, bag, effort).count());
    }
    return size(bag, problem.leadingZeros(), effort::poll);
  }

  /** The size of a class, which is refused if its determinant is past the limit. */
  public static BigInteger size(ColumnBag bag, boolean leadingZeros, Runnable poll) {
    if (Math.min(bag.kinds(), bag.columns().states()) > Limits.COUNTED_CARRIES) {
      long carries =
          IntStream.range(0, bag.kinds())
              .map(i -> bag.columns().in(bag.column(i)))
              .distinct()
              .count();
      Limits.require(
          "the number of distinct carries of a class to be counted",
          carries,
          Limits.COUNTED_CARRIES);
    }
    return new CircuitCount(bag.columns(), poll).of(bag, leadingZeros);
  }

  /** One of them, in linear time unless a condition tells them apart. */
  public static Optional<int[]> any(Problem problem, ColumnBag bag, Effort effort) {
    return problem.cutsClasses()
        ? of(problem, bag, effort).first()
        : EulerCircuit.anyMember(bag, problem.leadingZeros());
  }

  /** All of them, ascending. */
  public static Cursor of(Problem problem, ColumnBag bag, Effort effort) {
    return new ClassWalk(ClassIndex.of(bag), filter(problem, bag.columns(), effort));
  }

  /** The members of all these classes, ascending, cut by their leading columns. */
  public static Split<Cursor> split(
      Problem problem, List<ColumnBag> classes, int wanted, Effort effort) {
    Columns columns = problem.classColumns();
    ClassIndex index = new ClassIndex(columns, problem.length(), classes);
    List<Part> parts =
        Split.deepen(
            wanted,
            problem.length() - 1,
            depth -> {
              ClassWalk walk = new ClassWalk(index, filter(problem, columns, effort), depth);
              List<Part> prefixes = new ArrayList<>();
              while (prefixes.size() <= Split.MOST_PARTS && walk.next()) {
                prefixes.add(Part.of(walk.columns()));
              }
              return prefixes;
            });
    int tail = problem.cutsClasses() ? 0 : Tails.length(columns, problem.length());
    int head = tail == 0 ? 0 : problem.length() - tail;
    return new Split<>(
        parts,
        (part, local) -> {
          boolean sorted = part.choices().size() < head;
          ClassWalk walk =
              new ClassWalk(
                  index, filter(problem, columns, local), sorted ? head : problem.length());
          return sorted ? new Tails(index, walk.below(part.toArray())) : walk.below(part.toArray());
        });
  }

  private static ColumnFilter filter(Problem problem, Columns columns, Effort effort) {
    Sieve sieve = new Sieve(problem, columns);
    Meter meter = new Meter(effort);
    return (position, column) -> {
      meter.node();
      return sieve.admits(position, column);
    };
  }
}
