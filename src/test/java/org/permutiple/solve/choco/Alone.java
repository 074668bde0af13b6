package org.permutiple.solve.choco;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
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
import org.permutiple.solve.engine.Part;
import org.permutiple.solve.engine.SearchBudget;

/** One propagator alone, which is held to a naive statement of its constraint. */
public final class Alone extends Formulation<List<Integer>> {
  private final IntVar[] variables;

  private Alone(int[][] domains, Function<IntVar[], Propagator<IntVar>> propagator) {
    variables = Arrays.stream(domains).map(values -> model.intVar(values)).toArray(IntVar[]::new);
    post(propagator.apply(variables));
  }

  @Override
  public IntVar[] decisions() {
    return variables;
  }

  @Override
  public List<Integer> decode() {
    return IntStream.of(ChocoSearch.values(variables)).boxed().toList();
  }

  /** Seeded domains, each with most of the values. */
  public static int[][] domains(int count, int values, Random random) {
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
  public static int agree(
      int[][] domains,
      Function<IntVar[], Propagator<IntVar>> propagator,
      Predicate<int[]> holds,
      SearchBudget effort) {
    List<List<Integer>> expected = Naive.solutions(domains, holds);
    List<List<Integer>> inOrder = new ArrayList<>();
    new ChocoSearch<>(new Alone(domains, propagator), Part.WHOLE, effort)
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
}
