package org.permutiple.solve.choco.classes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.problem.Problem;
import org.permutiple.question.Question;
import org.permutiple.solve.choco.Alone;
import org.permutiple.solve.choco.ChocoSearch;
import org.permutiple.solve.choco.Naive;
import org.permutiple.solve.engine.Part;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.testing.Oracle;
import org.permutiple.testing.Sample;

/** The propagators of the class models against naive statements, on seeded random domains. */
class ClassPropagatorsTest {
  @Test
  void connectedHoldsWhenEveryUsedColumnIsJoinedToCarryZero() {
    Random random = new Random(1);
    int solutions = 0;
    for (int round = 0; round < 60; round++) {
      int n = 2 + random.nextInt(4);
      int[] kinds = random.ints(0, n * 7).distinct().limit(6).sorted().toArray();
      Predicate<int[]> holds =
          uses -> {
            Set<Integer> reached = new HashSet<>(Set.of(0));
            for (int i = 0; i < kinds.length * kinds.length; i++) {
              int x = kinds[i % kinds.length];
              if (uses[i % kinds.length] > 0
                  && (reached.contains(x % n) || reached.contains(x / 7))) {
                reached.addAll(List.of(x % n, x / 7));
              }
            }
            return IntStream.range(0, kinds.length)
                .allMatch(i -> uses[i] == 0 || reached.contains(kinds[i] % n));
          };
      solutions +=
          Alone.agree(
              Alone.domains(6, 3, random),
              uses -> new Connected(uses, kinds, new Columns(7, n)),
              holds,
              SearchBudget.unlimited());
    }
    assertTrue(solutions > 100);
  }

  @Test
  void matchingHoldsWhenTheColumnsHaveTheDigitsAndACircuit() {
    Random random = new Random(2);
    int solutions = 0;
    for (int round = 0; round < 1_000; round++) {
      int base = round % 50 == 0 ? 64 + round % 200 / 50 * 33 : 4 + random.nextInt(6);
      int n = 2 + random.nextInt(Math.min(4, base - 2));
      int[] digits =
          base >= 64
              ? new int[] {0, base / 3, 2 * (base / 3), base - 1}
              : random
                  .ints(0, base)
                  .distinct()
                  .limit(Math.min(base, 3 + random.nextInt(4)))
                  .toArray();
      Predicate<int[]> holds =
          carries -> {
            int[] columns =
                IntStream.range(0, digits.length).map(i -> n * digits[i] + carries[i]).toArray();
            return Naive.sameDigits(columns, base, n) && Naive.hasCircuit(columns, base, n);
          };
      solutions +=
          Alone.agree(
              Alone.domains(digits.length, n, random),
              carries -> new Matching(carries, digits, base, n),
              holds,
              SearchBudget.unlimited());
    }
    assertTrue(solutions > 50);
  }

  /**
   * With the other propagators of its model, the bound leaves just the classes that balance and
   * keep the sum.
   */
  @Test
  void theLinearBoundLosesNoClass() {
    Random random = new Random(8);
    int solutions = 0;
    for (int round = 0; round < 40; round++) {
      int base = 4 + random.nextInt(3);
      int n = 2 + random.nextInt(2);
      int length = 3 + random.nextInt(4);
      int most = random.nextInt(length * (n - 1) + 1);
      Problem problem =
          Sample.problem(
              Question.builder()
                  .base(base)
                  .multiplier(n)
                  .length(length)
                  .where("sum(c) <= " + most));
      Columns columns = problem.columns();
      Set<ColumnBag> expected =
          LongStream.range(Oracle.power(base, length - 1), Oracle.power(base, length))
              .filter(k -> Oracle.isPermutiple(k, n, base, length))
              .mapToObj(k -> Naive.path(columns, Oracle.digits(k, base, length)))
              .filter(path -> IntStream.of(path).map(x -> x % n).sum() <= most)
              .map(path -> ColumnBag.of(columns, path))
              .collect(Collectors.toSet());
      Set<ColumnBag> found = new HashSet<>();
      SearchBudget effort = SearchBudget.unlimited();
      new ChocoSearch<>(new BoundedModel(problem, effort), Part.WHOLE, effort)
          .forEachRemaining(found::add);
      assertEquals(expected, found, problem::toString);
      solutions += found.size();
    }
    assertTrue(solutions > 20);
  }
}
