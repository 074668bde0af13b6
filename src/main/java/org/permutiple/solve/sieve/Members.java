package org.permutiple.solve.sieve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.permutiple.math.Numeral;
import org.permutiple.model.columns.CircuitCount;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.columns.ColumnFilter;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.columns.EulerCircuit;
import org.permutiple.model.columns.walk.ClassIndex;
import org.permutiple.model.columns.walk.ClassWalk;
import org.permutiple.model.columns.walk.SharedTails;
import org.permutiple.model.columns.walk.Tails;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.verify.Verifier;
import org.permutiple.solve.engine.NodeCounter;
import org.permutiple.solve.engine.Part;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Split;
import org.permutiple.support.limits.Limits;

/** The members of classes that meet a problem's conditions: counted, sampled or walked. */
public final class Members {
  private static final int NODE_WORK = 60;
  private static final int LARGE_CLASS_BITS = 12;

  private Members() {}

  /** Whether a class meets the conditions that read only its columns. Any one member tells. */
  public static boolean isKept(Problem problem, ColumnBag bag) {
    Verifier verifier =
        Verifier.of(
            problem
                .with(List.of(problem.ratio()), List.of())
                .under(problem.conditions().keeping(c -> c.scope() != Condition.Scope.ORDER)));
    return EulerCircuit.anyMember(bag, problem.leadingZeros())
        .filter(verifier::accepts)
        .isPresent();
  }

  /** How many there are. The class must meet Euler's conditions, and be {@link #isKept kept}. */
  public static BigInteger count(Problem problem, ColumnBag bag, SearchBudget effort) {
    if (problem.cutsClasses()) {
      return BigInteger.valueOf(of(problem, bag, effort).count());
    }
    effort.spend(NODE_WORK * (long) bag.kinds());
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

  /**
   * One of them, in linear time unless a condition tells them apart. They are then walked, with a
   * further filter.
   */
  public static Optional<int[]> any(
      Problem problem, ColumnBag bag, ColumnFilter ahead, SearchBudget effort) {
    return problem.cutsClasses()
        ? of(problem, bag, ahead, effort).first()
        : EulerCircuit.anyMember(bag, problem.leadingZeros());
  }

  /** All of them, in the problem's direction. */
  public static Cursor of(Problem problem, ColumnBag bag, SearchBudget effort) {
    return of(problem, bag, ColumnFilter.ALL, effort);
  }

  /** The members of a class, under a further filter that drops only what leads to no member. */
  public static Cursor of(Problem problem, ColumnBag bag, ColumnFilter ahead, SearchBudget effort) {
    ColumnFilter conditions = filter(problem, bag.columns(), effort);
    return new ClassWalk(
        ClassIndex.of(bag, problem.direction()),
        (position, column) ->
            conditions.admits(position, column) && ahead.admits(position, column));
  }

  /**
   * Whether the classes are so large, and their numerals so short, that heads share their tails.
   */
  private static boolean sharesTails(
      Problem problem, List<ColumnBag> classes, SearchBudget effort) {
    return problem.isPlain()
        && problem.beta() == null
        && problem.length() >= SharedTails.LENGTH + 2
        && problem.length() <= Long.SIZE
        && problem.base() <= Numeral.LARGEST_LETTER_BASE
        && !classes.isEmpty()
        && size(classes.get(classes.size() / 2), problem.leadingZeros(), effort::poll).bitLength()
            > LARGE_CLASS_BITS;
  }

  /**
   * The members of these classes, ascending, cut by their leading columns; {@code all} says that no
   * class is missing.
   */
  public static Split<Cursor> split(
      Problem problem, List<ColumnBag> classes, boolean all, int wanted, SearchBudget effort) {
    Columns columns = problem.classColumns();
    ClassIndex index = new ClassIndex(columns, problem.length(), classes);
    List<Part> parts =
        Split.deepen(
            wanted,
            problem.length() - 1,
            effort,
            depth -> {
              ClassWalk walk = new ClassWalk(index, filter(problem, columns, effort), depth);
              List<Part> prefixes = new ArrayList<>();
              while (prefixes.size() <= Split.MOST_PARTS && walk.next()) {
                prefixes.add(Part.of(walk.columns()));
              }
              return prefixes;
            });
    boolean shared = all && sharesTails(problem, classes, effort);
    SharedTails.Known known =
        new SharedTails.Known(
            problem.digits() != null
                || Arrays.stream(problem.supply())
                    .anyMatch(room -> room > 0 && room < problem.length()));
    int tail =
        problem.cutsClasses()
            ? 0
            : shared ? SharedTails.LENGTH : Tails.length(columns, problem.length());
    int head = tail == 0 ? 0 : problem.length() - tail;
    return new Split<>(
        parts,
        (part, local) -> {
          boolean sorted = part.choices().size() < head;
          ClassWalk walk =
              new ClassWalk(
                  index, filter(problem, columns, local), sorted ? head : problem.length());
          walk.below(part.toArray());
          return !sorted
              ? walk
              : shared ? new SharedTails(index, walk, known) : new Tails(index, walk);
        });
  }

  private static ColumnFilter filter(Problem problem, Columns columns, SearchBudget effort) {
    Sieve sieve =
        new Sieve(
            problem.under(
                problem
                    .conditions()
                    .keeping(
                        c ->
                            c.scope() == Condition.Scope.ORDER
                                || problem.isJoint()
                                || !problem.excluded().isEmpty())),
            columns);
    NodeCounter meter = new NodeCounter(effort, NODE_WORK);
    return (position, column) -> {
      meter.node();
      return sieve.admits(position, column);
    };
  }
}
