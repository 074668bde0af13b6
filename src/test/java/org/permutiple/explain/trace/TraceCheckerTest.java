package org.permutiple.explain.trace;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.permutiple.model.query.Query;
import org.permutiple.question.Question;
import org.permutiple.testing.Sample;

/** The checker of a trace refuses what does not follow. */
class TraceCheckerTest {
  private final Unknowns unknowns =
      new Unknowns(
          Sample.problem(Question.builder().multiplier(4).length(5)),
          Query.of(Question.builder().build()));
  private final TraceChecker checker = new TraceChecker(unknowns);
  private final Fact leftmost = new ColumnFact(unknowns, 0, 4);
  private final int first = unknowns.at(0, Unknowns.Line.Q, 4);

  @Test
  void aDeductionMayRuleOutOnlyWhatCannotHold() {
    checker.deduce(leftmost, Unknowns.with(unknowns.start(), first, 0b111));
    assertThrows(
        IllegalStateException.class,
        () -> checker.deduce(leftmost, Unknowns.with(unknowns.start(), first, 0b011)));
    assertThrows(IllegalStateException.class, () -> checker.contradict(leftmost));
    assertThrows(IllegalStateException.class, checker::solve);
  }

  @Test
  void everyCaseMustBeTried() {
    checker.suppose(first, 1L << 9);
    checker.contradict(leftmost);
    assertFalse(checker.isWhole());
    assertThrows(IllegalStateException.class, () -> checker.leave(first, 1L << 2));
  }
}
