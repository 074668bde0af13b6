package org.permutiple.solve.decide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.BalanceRow;
import org.permutiple.model.condition.BalanceRow.Relation;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Question;
import org.permutiple.solve.decide.check.ProofChecker;
import org.permutiple.solve.decide.proof.Assumption;
import org.permutiple.solve.decide.proof.NoneProof;
import org.permutiple.solve.decide.proof.ProofGraph;
import org.permutiple.solve.decide.proof.ProofStep;
import org.permutiple.solve.decide.proof.Prover;
import org.permutiple.solve.decide.proof.Weights;

/** The checker refuses a proof that has been tampered with, and each kind of false step. */
class ProofCheckerTest {
  private final NoneProof proof =
      NoneProof.of(
              Query.of(Question.builder().multiplier(2).without(1).build()).first(),
              List.of(Ratio.of(2)))
          .orElseThrow();
  private final ProofChecker checker = new ProofChecker(proof, false);

  /** All doubles, of which 251748 = 2 × 125874 is one. */
  private final NoneProof doubles = started(times(2), NoneProof.Way.ROWS);

  private static Question.Builder times(int n) {
    return Question.builder().multiplier(n);
  }

  private static NoneProof started(Question.Builder question, NoneProof.Way way) {
    QueryCase thisCase = Query.of(question.build()).first();
    return NoneProof.started(
            thisCase,
            thisCase.multipliers(),
            thisCase.query().conditions(),
            way,
            NoneProof.SMALL_GRAPH)
        .orElseThrow();
  }

  private static NoneProof byRows(Question.Builder question) {
    return new Prover(started(question, NoneProof.Way.ROWS), Prover.Style.STRONG)
        .finished()
        .orElseThrow();
  }

  private static NoneProof inTheGraph(Question.Builder question, OptionalInt length) {
    NoneProof start = started(question, NoneProof.Way.GRAPH);
    ProofGraph whole = new ProofGraph(start.start().graph(), false);
    return new Prover(
            new NoneProof(whole, start.followed(), List.of(), List.of()),
            Prover.Style.QUICK,
            length,
            false)
        .finished()
        .orElseThrow();
  }

  private static void assertRefused(String why, Executable check) {
    String message = String.valueOf(assertThrows(IllegalStateException.class, check).getMessage());
    assertTrue(message.contains(why), message);
  }

  private static void assertRefused(ProofChecker own, NoneProof whole, List<ProofStep> steps) {
    assertRefused("fails its check", () -> own.check(whole.with(whole.assumed(), steps)));
  }

  @Test
  void noStepOfAnyKindCanBeLeftOutOrDropMore() {
    Set<String> kinds = new TreeSet<>();
    for (NoneProof whole :
        List.of(
            proof,
            byRows(times(2).where("sum(q) = 18")),
            byRows(times(2).where("count(q,1) = count(q,2) and count(q,5) != count(q,2)")),
            inTheGraph(times(4).where("sum(q) <= 15"), OptionalInt.empty()),
            inTheGraph(times(6).without(0, 4, 6, 8, 9), OptionalInt.of(1004)),
            inTheGraph(times(2).where("L mod 3 = 1"), OptionalInt.of(1001)),
            byRows(times(2).where("count(q,1) != count(q,5)")))) {
      ProofChecker own = new ProofChecker(whole, false);
      own.check(whole);
      List<ProofStep> steps = whole.steps();
      for (int k = 0; k < steps.size(); k++) {
        ProofStep step = steps.get(k);
        kinds.add(step.move().getClass().getSimpleName());
        assertRefused(own, whole, steps.subList(0, k));
        List<ProofStep> changed = new ArrayList<>(steps);
        if (!step.left().isEmpty()) {
          List<ProofGraph.Link> fewer = step.left().subList(1, step.left().size());
          changed.set(k, new ProofStep(step.depth(), step.move(), fewer));
          assertRefused(own, whole, changed);
        }
        if (k > 0) {
          changed.remove(k);
          assertRefused(own, whole, changed);
        }
      }
    }
    assertEquals("[Differs, Has, Identity, Reach, Takes, Weigh, WrongLength]", kinds.toString());
  }

  @Test
  void aWrongWeightIsRefused() {
    ((ProofStep.Weigh) proof.steps().get(1).move()).weights().states()[1] += 50;
    assertThrows(IllegalStateException.class, () -> checker.check(proof));
  }

  /** Claims that one move leaves none of the doubles. */
  private void assertFalseStep(String why, ProofStep.Move move, Assumption... assumed) {
    List<ProofStep> steps =
        List.of(
            new ProofStep(0, move, List.of()), new ProofStep(0, new ProofStep.Reach(), List.of()));
    assertRefused(
        why, () -> new ProofChecker(doubles, false).check(doubles.with(List.of(assumed), steps)));
  }

  private static Assumption columns(Relation relation, long total) {
    return new Assumption(BalanceRow.ofLength(0).compared(relation, total), 0);
  }

  private static Weights onlySum(Assumption sum, long times, long modulus) {
    return new Weights(new long[10], new long[2], Map.of(sum, times), modulus);
  }

  @Test
  void falseWeightsAreRefused() {
    long[] rising = LongStream.range(0, 10).toArray();
    for (long modulus : new long[] {0, 7}) {
      Weights weights = new Weights(rising, new long[2], Map.of(), modulus);
      assertFalseStep("a weight that it may not", new ProofStep.Weigh(weights));
    }
    assertFalseStep(
        "not assumed", new ProofStep.Weigh(onlySum(columns(Relation.AT_MOST, -1), 1, 0)));
    Assumption many = columns(Relation.AT_LEAST, -1);
    assertFalseStep("on that side", new ProofStep.Weigh(onlySum(many, 1, 0)), many);
    Assumption few = columns(Relation.AT_MOST, 7);
    assertFalseStep("on that side", new ProofStep.Weigh(onlySum(few, 2, 4)), few);
  }

  @Test
  void falseIdentitiesAndLengthsAreRefused() {
    Assumption six = columns(Relation.EQUAL, 6);
    assertFalseStep("not assumed", new ProofStep.Identity(onlySum(six, 1, 0)));
    assertFalseStep("does not weigh 0", new ProofStep.Identity(onlySum(six, 1, 0)), six);
    assertFalseStep("contradicts nothing", new ProofStep.Identity(onlySum(six, 5, 5)), six);
    assertFalseStep("has that length", new ProofStep.WrongLength(six), six);
    assertFalseStep("not assumed", new ProofStep.WrongLength(columns(Relation.EQUAL, 0)));
  }

  @Test
  void falseCasesAreRefused() {
    ProofGraph.Link link = doubles.start().links().get(0);
    assertFalseStep("a case is missing", new ProofStep.Takes(link, false));
    assertFalseStep("not what it says", new ProofStep.Has(1, true, Assumption.occurs(1)));
    assertFalseStep("not what it says", new ProofStep.Has(1, false, Assumption.occurs(2)));
    Assumption six = columns(Relation.EQUAL, 6);
    assertFalseStep("may be equal", new ProofStep.Differs(six, columns(Relation.AT_MOST, 5)), six);
    Assumption other = columns(Relation.UNEQUAL, 7);
    assertFalseStep(
        "a case is missing", new ProofStep.Differs(other, columns(Relation.AT_MOST, 5)), other);
  }

  @Test
  void aGraphThatLacksAColumnIsRefused() {
    assertThrows(
        IllegalStateException.class,
        () ->
            new ProofChecker(
                new NoneProof(proof.start(), Conditions.NONE, List.of(), proof.steps()), false));
    assertThrows(IllegalStateException.class, () -> new ProofChecker(proof, true));
  }

  /** Whichever pairs of carries are offered, 8712 = 4 × 2178 is a reversal. */
  @Test
  void noPairsDenyAReversal() {
    ProofChecker quadruples = new ProofChecker(started(times(4), NoneProof.Way.ROWS), false);
    Set<List<Integer>> pairs = new HashSet<>();
    for (int k = 0; k < 16; k++) {
      assertRefused("fails its check", () -> quadruples.checkReversal(pairs));
      if (k / 4 != k % 4) {
        pairs.add(List.of(k / 4, k % 4));
      }
    }
    pairs.add(List.of(3, 3));
    assertRefused("fails its check", () -> quadruples.checkReversal(pairs));
  }
}
