package org.permutiple.question;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.Optional;
import org.permutiple.math.ColumnBag;
import org.permutiple.math.Cursor;

/** A way to solve problems. It hands over multiplicands only; a {@link Verifier} does the rest. */
public interface Engine {

  /** The name users choose it by. */
  String name();

  /** Why it cannot take this problem, if it cannot. */
  default Optional<String> refusal(Problem problem) {
    return Optional.empty();
  }

  /** Whether it is sure to find every solution. */
  default boolean isComplete(Problem problem) {
    return true;
  }

  /** Whether it can list solutions, and not only count them. */
  default boolean lists() {
    return true;
  }

  /** The solutions. They ascend within each part, and from each part to the next. */
  Split<Cursor> rows(Problem problem, Effort effort);

  /**
   * The classes that meet Euler's conditions and the leading-zero rule, if the engine searches for
   * classes. Other side conditions may leave some of them without a member.
   */
  default Optional<Split<Iterator<ColumnBag>>> classes(Problem problem, Effort effort) {
    return Optional.empty();
  }

  /** The number of solutions in each part. */
  default Split<BigInteger> count(Problem problem, Effort effort) {
    return rows(problem, effort).map((rows, unused) -> BigInteger.valueOf(rows.count()));
  }

  /** Some solution of each part that has one. */
  default Split<Optional<int[]>> any(Problem problem, Effort effort) {
    return least(problem, effort);
  }

  /** The least solution of each part that has one. */
  default Split<Optional<int[]>> least(Problem problem, Effort effort) {
    return rows(problem, effort).map((rows, unused) -> rows.first());
  }

  /** Whether the parts of {@link #least} ascend, so that the first solution found is the least. */
  default boolean leastComesFirst() {
    return true;
  }
}
