package org.permutiple.csp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permutiple.csp.Naive.hasCircuit;
import static org.permutiple.csp.Naive.isCircuit;
import static org.permutiple.csp.Naive.sameDigits;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;
import org.permutiple.math.CircuitCount;
import org.permutiple.math.ColumnBag;
import org.permutiple.math.Columns;
import org.permutiple.question.Effort;
import org.permutiple.question.Part;

/** Each propagator against a naive statement of its constraint, on seeded random domains. */
class PropagatorsTest {
  /** One propagator alone, searched in a random order. */
  private static final class Alone extends Formulation<List<Integer>> {
    private final IntVar[] variables;

    Alone(int[][] domains, Function<IntVar[], Propagator<IntVar>> propagator) {
      variables = Arrays.stream(domains).map(values -> model.intVar(values)).toArray(IntVar[]::new);
      post(propagator.apply(variables));
    }

    @Override
    IntVar[] decisions() {
      return variables;
    }

    @Override
    List<Integer> decode() {
      return IntStream.of(Solutions.values(variables)).boxed().toList();
    }
  }

  private static int[][] domains(int count, int values, Random random) {
    int[][] domains = new int[count][];
    for (int i = 0; i < count; i++) {
      int kept = random.nextInt(values);
      domains[i] =
          IntStream.range(0, values)
              .filter(value -> value == kept || random.nextInt(8) > 0)
              .toArray();
    }
    return domains;
  }

  /** Returns the number of solutions, which must be the naive ones in any order of search. */
  private static int agree(
      int[][] domains,
      Function<IntVar[], Propagator<IntVar>> propagator,
      Predicate<int[]> holds,
      Effort effort) {
    List<List<Integer>> expected = Naive.solutions(domains, holds);
    List<List<Integer>> inOrder = new ArrayList<>();
    new Solutions<>(new Alone(domains, propagator), Part.WHOLE, effort)
        .forEachRemaining(inOrder::add);
    assertEquals(expected, inOrder);
    Alone shuffled = new Alone(domains, propagator);
    shuffled.model.getSolver().setSearch(Search.randomSearch(shuffled.variables, domains.length));
    Set<List<Integer>> anyOrder = new HashSet<>();
    while (shuffled.model.getSolver().solve()) {
      assertTrue(anyOrder.add(shuffled.decode()));
    }
    assertEquals(Set.copyOf(expected), anyOrder);
    return expected.size();
  }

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
          agree(
              domains(6, 3, random),
              uses -> new Connected(uses, kinds, new Columns(7, n)),
              holds,
              Effort.unlimited());
    }
    assertTrue(solutions > 100);
  }

  @Test
  void matchingHoldsWhenTheColumnsHaveTheDigitsAndACircuit() {
    Random random = new Random(2);
    int solutions = 0;
    for (int round = 0; round < 600; round++) {
      int base = round % 50 == 0 ? 64 : 4 + random.nextInt(6);
      int n = 2 + random.nextInt(Math.min(4, base - 2));
      int[] digits =
          base == 64
              ? new int[] {0, 21, 42, 63}
              : random
                  .ints(0, base)
                  .distinct()
                  .limit(Math.min(base, 3 + random.nextInt(4)))
                  .toArray();
      Predicate<int[]> holds =
          carries -> {
            int[] columns =
                IntStream.range(0, digits.length).map(i -> n * digits[i] + carries[i]).toArray();
            return sameDigits(columns, base, n) && hasCircuit(columns, base, n);
          };
      solutions +=
          agree(
              domains(digits.length, n, random),
              carries -> new Matching(carries, digits, base, n),
              holds,
              Effort.unlimited());
    }
    assertTrue(solutions > 50);
  }

  @Test
  void equalDigitsInOrderHoldsWhenTheirImagesAscend() {
    Random random = new Random(3);
    int solutions = 0;
    for (int round = 0; round < 20; round++) {
      solutions +=
          agree(
              domains(8, 3, random),
              all -> new EqualDigitsInOrder(Arrays.copyOf(all, 4), Arrays.copyOfRange(all, 4, 8)),
              v ->
                  IntStream.range(0, 16)
                      .allMatch(
                          i ->
                              i / 4 >= i % 4
                                  || v[i / 4] != v[i % 4]
                                  || v[4 + i / 4] < v[4 + i % 4]),
              Effort.unlimited());
    }
    assertTrue(solutions > 100);
  }

  @Test
  void whenFixedHoldsWhenItsTestDoes() {
    Predicate<int[]> test = values -> IntStream.of(values).sum() % 3 == 0;
    assertTrue(
        agree(
                domains(4, 4, new Random(4)),
                all -> new WhenFixed(all, test),
                test,
                Effort.unlimited())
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
            return isCircuit(columns, 5, n)
                && Arrays.equals(listed, IntStream.of(columns).sorted().toArray());
          };
      Effort effort = Effort.unlimited();
      int found = agree(domains, kinds -> new Frontier(kinds, new EulerTrail(bag)), holds, effort);
      assertEquals(found == 0 ? 1 : 0, effort.deadEnds());
      assertEquals(
          BigInteger.valueOf(found), new CircuitCount(bag.columns(), () -> {}).of(bag, true));
      solutions += found;
    }
    assertTrue(solutions > 100);
  }
}
