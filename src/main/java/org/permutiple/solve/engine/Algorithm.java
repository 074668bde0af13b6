package org.permutiple.solve.engine;

import java.math.BigInteger;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.problem.Trait;

/**
 * One way to solve problems. It declares what it takes, what it costs and what it leans on, and is
 * chosen from those declarations alone. It hands over only the digits of each subject; the verifier
 * does the rest.
 */
public interface Algorithm {
  /** The engine that it belongs to. */
  EngineKind engine();

  /** What tells it from the others of its engine; empty if there are none. */
  default String variant() {
    return "";
  }

  /** Its name in logs and checkpoints, such as {@code classes/tours}. */
  default String name() {
    return engine() + (variant().isEmpty() ? "" : "/" + variant());
  }

  /** The traits it takes. It is never given a problem with any other. */
  default Set<Trait> traits() {
    return EnumSet.complementOf(EnumSet.of(Trait.EVERY));
  }

  /** Whether it takes a condition. It is never given one that it has not accepted. */
  default boolean accepts(Condition condition, Problem problem) {
    return true;
  }

  /** Whether it serves a goal. */
  default boolean serves(Goal goal) {
    return goal == Goal.COUNT || engine().lists();
  }

  /**
   * Whether it follows the carries of several multipliers at once, which may be too many to number.
   */
  default boolean numbersJointCarries() {
    return true;
  }

  /** What it expects to spend on a problem that it takes. */
  Cost cost(Goal goal, Problem problem, Estimate estimate);

  /**
   * Why it cannot take a problem of this shape or size, though it takes its traits and conditions.
   */
  default Optional<String> refusal(Problem problem) {
    return Optional.empty();
  }

  /** Why it cannot reach a goal for a problem, by all that it has declared. */
  default Optional<String> refusal(Goal goal, Problem problem) {
    if (!serves(goal)) {
      return Optional.of(engine().lists() ? "it only finds examples" : "it only counts");
    }
    for (Trait trait : Trait.values()) {
      if (problem.has(trait) && !traits().contains(trait)) {
        return Optional.of("it does not take " + trait.words());
      }
    }
    if (numbersJointCarries()
        && problem.isJoint()
        && !Columns.fit(problem.base(), problem.multipliers(), problem.frame().side())) {
      return Optional.of("these multipliers have too many carries together");
    }
    for (Condition condition : problem.conditions()) {
      if (!accepts(condition, problem)) {
        return Optional.of("it does not take this --" + condition.name());
      }
    }
    return refusal(problem);
  }

  /** A refusal, unless something holds. */
  static Optional<String> unless(boolean holds, String refusal) {
    return holds ? Optional.empty() : Optional.of(refusal);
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

  /** The tallies of the classes in each part, if it has a quicker way than to hand each over. */
  default Optional<Split<Tallies>> tally(Problem problem, SearchBudget effort) {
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
