package org.permutiple.solve.engine;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.problem.Trait;

/**
 * A way to solve problems. It hands over only the digits of each subject; the verifier does the
 * rest.
 */
public interface Algorithm {

  /** The traits it takes. It is never given a problem with any other. */
  Set<Trait> traits();

  /** Whether it takes a condition. It is never given one that it has not accepted. */
  boolean accepts(Condition condition, Problem problem);

  /**
   * Why it cannot take a problem of this shape or size, though it takes its traits and conditions.
   */
  default Optional<String> refusal(Problem problem) {
    return Optional.empty();
  }

  /** The symmetries, formulas and searches that its answer to a problem may rest on. */
  default Set<Shortcut> leansOn(Problem problem) {
    return Set.of();
  }

  /** Whether it is sure to find every solution. */
  default boolean isComplete(Problem problem) {
    return true;
  }

  /** The solutions. They ascend within each part, and from each part to the next. */
  default Split<Cursor> rows(Problem problem, SearchBudget effort) {
    throw new IllegalStateException("this engine only counts");
  }

  /**
   * The classes that meet Euler's conditions and the leading-zero rule, if the engine searches for
   * classes. Other side conditions may leave some of them without a member.
   */
  default Optional<Split<Iterator<ColumnBag>>> classes(Problem problem, SearchBudget effort) {
    return Optional.empty();
  }

  /** The number of solutions in each part. */
  default Split<BigInteger> count(Problem problem, SearchBudget effort) {
    return rows(problem, effort).map((rows, unused) -> BigInteger.valueOf(rows.count()));
  }

  /** Some solution of each part that has one. */
  default Split<Optional<int[]>> any(Problem problem, SearchBudget effort) {
    return least(problem, effort);
  }

  /** The least solution of each part that has one. */
  default Split<Optional<int[]>> least(Problem problem, SearchBudget effort) {
    return rows(problem, effort).map((rows, unused) -> rows.first());
  }

  /** Whether the parts of {@link #least} ascend, so that the first solution found is the least. */
  default boolean leastComesFirst() {
    return true;
  }

  /**
   * False where it knows beforehand that a problem is one part, of which a checkpoint can save
   * nothing.
   */
  default boolean canBeCut(Problem problem) {
    return true;
  }

  /** Whether its search for the least keeps {@link Notes}, and so gains ground within a part. */
  default boolean keepsNotes(Problem problem) {
    return false;
  }
}
