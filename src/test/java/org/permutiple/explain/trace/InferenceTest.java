package org.permutiple.explain.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.Query;
import org.permutiple.question.Question;
import org.permutiple.solve.choco.positions.ArithmeticRules;
import org.permutiple.solve.choco.positions.ModelRule;
import org.permutiple.solve.choco.positions.ModelRules;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.testing.Sample;

/** A step of Choco's stands only as far as the rule's own definition confirms it. */
class InferenceTest {
  private final Problem problem = Sample.problem(Question.builder().multiplier(4).length(5));
  private final Unknowns unknowns = new Unknowns(problem, Query.of(Question.builder().build()));
  private final ModelRule column =
      ModelRules.of(EngineKind.SIGMA, problem).stream()
          .filter(rule -> rule.name().equals(ArithmeticRules.COLUMN))
          .findFirst()
          .orElseThrow();
  private final int first = unknowns.q[4];

  @Test
  void aDeductionMayRuleOutOnlyWhatCannotHold() {
    Fact leftmost = new ColumnFact(unknowns, 4);
    long[] after = new Inference(unknowns, column.only(4), leftmost).apply(unknowns.start());
    assertEquals(List.of(0, 1, 2), unknowns.values(first, after[first]));
    ModelRule tooStrong =
        column.postedAs((variables, wanted) -> variables.digits().q()[4].eq(1).post());
    assertEquals(
        unknowns.start()[first],
        new Inference(unknowns, tooStrong, leftmost).apply(unknowns.start())[first]);
    long[] two = Unknowns.with(unknowns.start(), first, 1L << 2);
    assertEquals(two.length, new Inference(unknowns, tooStrong, leftmost).apply(two).length);
  }
}
