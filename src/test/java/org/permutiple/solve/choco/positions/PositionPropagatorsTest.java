package org.permutiple.solve.choco.positions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;
import org.permutiple.math.Numeral;
import org.permutiple.model.columns.CircuitCount;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.condition.choco.WhenFixed;
import org.permutiple.solve.choco.Alone;
import org.permutiple.solve.choco.Naive;
import org.permutiple.solve.choco.StepsPropagator;
import org.permutiple.solve.engine.SearchBudget;

/** The propagators of the positions model against naive statements, on seeded random domains. */
class PositionPropagatorsTest {
  @Test
  void whenFixedHoldsWhenItsTestDoes() {
    Predicate<int[]> test = values -> IntStream.of(values).sum() % 3 == 0;
    assertTrue(
        Alone.agree(
                Alone.domains(4, 4, new Random(4)),
                all -> new WhenFixed(all, test),
                test,
                SearchBudget.unlimited())
            > 10);
  }

  @Test
  void theEulerTrailAllowsJustTheCircuitsAndHasNoDeadEnd() {
    Random random = new Random(5);
    int solutions = 0;
    for (int round = 0; round < 400; round++) {
      int n = 2 + random.nextInt(2);
      int[] listed = random.ints(2 + random.nextInt(5), 0, 5 * n).sorted().toArray();
      ColumnBag bag = ColumnBag.of(new Columns(5, n), listed);
      int[][] domains =
          Collections.nCopies(listed.length, IntStream.range(0, bag.kinds()).toArray())
              .toArray(new int[0][]);
      Predicate<int[]> holds =
          kinds -> {
            int[] columns = IntStream.of(kinds).map(bag::column).toArray();
            return Naive.isCircuit(columns, 5, n)
                && Arrays.equals(listed, IntStream.of(columns).sorted().toArray());
          };
      SearchBudget effort = SearchBudget.unlimited();
      int found =
          Alone.agree(
              domains, kinds -> new StepsPropagator(kinds, new EulerTrail(bag)), holds, effort);
      assertEquals(found == 0 ? 1 : 0, effort.deadEnds());
      assertEquals(
          BigInteger.valueOf(found), new CircuitCount(bag.columns(), () -> {}).of(bag, true));
      solutions += found;
    }
    assertTrue(solutions > 100);
  }

  @Test
  void sameDigitsHoldsWhenTheSortedDigitsAreEqual() {
    Random random = new Random(6);
    int solutions = 0;
    for (int round = 0; round < 20; round++) {
      int[] given = random.ints(5, 0, 4).sorted().toArray();
      solutions +=
          Alone.agree(
              Alone.domains(5, 4, random),
              all ->
                  onWords(
                      all,
                      words ->
                          new SameDigits(
                              words, new int[0], Numeral.fromPositions(4, given).histogram())),
              v -> Arrays.equals(given, IntStream.of(v).sorted().toArray()),
              SearchBudget.unlimited());
      solutions +=
          Alone.agree(
              Alone.domains(6, 4, random),
              all ->
                  onWords(
                      all,
                      words ->
                          new SameDigits(
                              Arrays.copyOf(words, 3),
                              Arrays.copyOfRange(words, 3, 6),
                              new int[4])),
              v ->
                  Arrays.equals(
                      IntStream.of(v).limit(3).sorted().toArray(),
                      IntStream.of(v).skip(3).sorted().toArray()),
              SearchBudget.unlimited());
    }
    assertTrue(solutions > 100);
  }

  private static BitDomains onWords(IntVar[] digits, Function<int[], BitDomains.Filter> filter) {
    BitDomains.Builder filters = new BitDomains.Builder();
    filters.add(filter.apply(filters.words(digits)));
    return filters.take().orElseThrow();
  }

  @Test
  void aWaitingSigmaIsTheOneThatKeepsEqualDigitsInOrder() {
    Random random = new Random(7);
    Predicate<int[]> holds =
        v ->
            IntStream.range(0, 9)
                .allMatch(
                    i -> {
                      int j = i / 3;
                      int k = i % 3;
                      return v[j] == v[3 + v[6 + j]]
                          && (j >= k || v[j] != v[k] || v[6 + j] < v[6 + k]);
                    });
    int solutions = 0;
    for (int round = 0; round < 5; round++) {
      solutions +=
          Alone.agree(
              Alone.domains(9, 3, random),
              all ->
                  new SigmaFromDigits(
                      Arrays.copyOf(all, 3),
                      Arrays.copyOfRange(all, 3, 6),
                      Arrays.copyOfRange(all, 6, 9)),
              holds,
              SearchBudget.unlimited());
    }
    assertTrue(solutions > 100);
  }
}
