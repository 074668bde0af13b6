package org.permutiple.solve.decide;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.query.Query;
import org.permutiple.question.Question;
import org.permutiple.solve.decide.check.ProofChecker;
import org.permutiple.solve.decide.proof.ProofStep;
import org.permutiple.solve.decide.proof.ReaderProof;

/** The checker of a reader's proof refuses one that has been tampered with. */
class ProofCheckerTest {
  private final ReaderProof proof =
      ReaderProof.of(
              Query.of(Question.builder().multiplier(2).without(1).build()).first(),
              List.of(Ratio.of(2)))
          .orElseThrow();
  private final ProofChecker checker = new ProofChecker(proof, false);

  @Test
  void eachStepIsNeeded() {
    checker.check(proof);
    for (int k = 1; k < proof.steps().size(); k++) {
      List<ProofStep> fewer = new ArrayList<>(proof.steps());
      fewer.remove(k);
      assertThrows(IllegalStateException.class, () -> checker.check(proof.with(List.of(), fewer)));
    }
  }

  @Test
  void aWrongWeightIsRefused() {
    ((ProofStep.Weigh) proof.steps().get(1).move()).weights().states()[1] += 50;
    assertThrows(IllegalStateException.class, () -> checker.check(proof));
  }

  @Test
  void aGraphThatLacksAColumnIsRefused() {
    assertThrows(
        IllegalStateException.class,
        () ->
            new ProofChecker(
                new ReaderProof(proof.start(), Conditions.NONE, List.of(), proof.steps()), false));
    assertThrows(IllegalStateException.class, () -> new ProofChecker(proof, true));
  }
}
