package org.permutiple;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.limits.FailCounter;
import org.chocosolver.solver.search.restart.LubyCutoff;
import org.chocosolver.solver.search.restart.Restarter;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.RealVar;
import org.chocosolver.solver.variables.SetVar;
import org.chocosolver.solver.variables.UndirectedGraphVar;
import org.chocosolver.util.objects.graphs.GraphFactory;
import org.chocosolver.util.objects.setDataStructures.SetType;
import org.junit.jupiter.api.Test;
import org.permutiple.math.BadInputException;
import org.permutiple.question.Question;
import org.permutiple.question.Solution;
import org.permutiple.testing.Oracle;

/** The model that the library hands over, under what a user of Choco ordinarily does to it. */
class ChocoModelTest {
  /** A permutiple with one of its σ. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Fit(long value, int[] q, int[] sigma) {}

  /** What a user adds to a model, and which fits can meet it. */
  private record Addition(Consumer<ChocoModel> post, Predicate<Fit> holds) {}

  /** A seeded question, with leading zeros so that digits often repeat. */
  private record Small(int base, int n, int length, Random random) {
    static Small of(int seed) {
      Random random = new Random(seed * 7919L);
      int base = 4 + random.nextInt(3);
      return new Small(base, 2 + random.nextInt(base - 3), 4 + random.nextInt(2), random);
    }

    ChocoModel model() {
      return Permutiples.model(
          Question.builder().base(base).multiplier(n).length(length).leadingZeros(true).build());
    }

    List<Fit> fits() {
      List<Fit> fits = new ArrayList<>();
      List<int[]> permutations = Oracle.permutations(length);
      for (long k = 0; k * n < Oracle.power(base, length); k++) {
        int[] q = Oracle.digits(k, base, length);
        int[] p = Oracle.digits(k * n, base, length);
        for (int[] sigma :
            Oracle.isPermutiple(k, n, base, length) ? permutations : List.<int[]>of()) {
          if (IntStream.range(0, length).allMatch(j -> q[j] == p[sigma[j]])) {
            fits.add(new Fit(k, q, sigma));
          }
        }
      }
      return fits;
    }
  }

  private static final List<BiConsumer<ChocoModel, Solver>> SEARCHES =
      List.of(
          (stated, solver) -> {},
          (stated, solver) -> solver.setSearch(Search.inputOrderUBSearch(stated.sigma())),
          (stated, solver) -> solver.setSearch(Search.minDomLBSearch(stated.carries())),
          (stated, solver) -> solver.setSearch(Search.lastConflict(solver.getSearch())),
          (stated, solver) -> solver.setSearch(Search.domOverWDegSearch(stated.multiplicand())),
          (stated, solver) ->
              solver.addRestarter(
                  new Restarter(new LubyCutoff(2), new FailCounter(stated.model(), 2), 20, false)),
          (stated, solver) -> solver.hardReset());

  private static List<Addition> additions(Small small) {
    int j = small.random.nextInt(small.length);
    int k = (j + 1) % small.length;
    int value = small.random.nextInt(small.length);
    return List.of(
        new Addition(stated -> stated.sigma()[j].eq(value).post(), fit -> fit.sigma[j] == value),
        new Addition(
            stated ->
                stated.sigma()[j].gt(stated.sigma()[k]).or(stated.multiplicand()[j].eq(1)).post(),
            fit -> fit.sigma[j] > fit.sigma[k] || fit.q[j] == 1),
        new Addition(
            stated -> {
              IntVar place = stated.model().intVar(0, small.length - 1);
              stated
                  .model()
                  .element(stated.model().intVar(1), stated.multiplicand(), place, 0)
                  .post();
            },
            fit -> IntStream.of(fit.q).anyMatch(digit -> digit == 1)),
        new Addition(
            stated -> twoDigitsThatSumToThree(stated, small.base), fit -> hasPairOfThree(fit.q)),
        new Addition(stated -> aGraphWithEdges(stated, j), fit -> fit.q[j] == 2 || fit.q[j] == 3),
        new Addition(
            stated -> {
              RealVar real = stated.model().realVar(0.5, 9, 0.1);
              stated.model().eq(real, stated.multiplicand()[j]).post();
            },
            fit -> fit.q[j] > 0));
  }

  /** Propagation leaves the set open, even once every digit is fixed. */
  private static void twoDigitsThatSumToThree(ChocoModel stated, int base) {
    Model model = stated.model();
    int[] digits = IntStream.range(0, base).toArray();
    SetVar used = model.setVar(new int[0], digits);
    SetVar pair = model.setVar(new int[0], digits);
    model.union(stated.multiplicand(), used).post();
    model.subsetEq(pair, used).post();
    model.arithm(pair.getCard(), "=", 2).post();
    model.sum(pair, model.intVar(3)).post();
  }

  private static boolean hasPairOfThree(int[] q) {
    Set<Integer> used = IntStream.of(q).boxed().collect(Collectors.toSet());
    return used.containsAll(Set.of(0, 3)) || used.containsAll(Set.of(1, 2));
  }

  /** Three points that hang together have two or three edges. */
  private static void aGraphWithEdges(ChocoModel stated, int j) {
    Model model = stated.model();
    UndirectedGraphVar graph =
        model.graphVar(
            "graph",
            GraphFactory.makeStoredAllNodesUndirectedGraph(
                model, 3, SetType.BITSET, SetType.BITSET, true),
            GraphFactory.makeCompleteStoredUndirectedGraph(
                model, 3, SetType.BITSET, SetType.BITSET, true));
    model.connected(graph).post();
    model.nbEdges(graph, stated.multiplicand()[j]).post();
  }

  private static List<Long> solve(ChocoModel stated) {
    List<Long> values = new ArrayList<>();
    while (stated.model().getSolver().solve()) {
      values.add(stated.decode().multiplicand().value().longValue());
    }
    return values;
  }

  @Test
  void anyConstraintUnderAnySearchGivesEachPermutipleThatMeetsItOnce() {
    int rows = 0;
    for (int seed = 0; seed < 126; seed++) {
      Small small = Small.of(seed);
      Addition addition = additions(small).get(seed % 6);
      ChocoModel stated = small.model();
      addition.post.accept(stated);
      int search = seed % SEARCHES.size();
      SEARCHES.get(search).accept(stated, stated.model().getSolver());
      List<Long> expected =
          small.fits().stream().filter(addition.holds).map(Fit::value).distinct().toList();

      List<Long> found = solve(stated);
      assertEquals(
          expected, search == 0 ? found : found.stream().sorted().toList(), "seed " + seed);
      stated.model().getSolver().reset();
      assertEquals(expected, solve(stated).stream().sorted().toList(), "again, seed " + seed);
      rows += expected.size();
    }
    assertTrue(rows > 300);
  }

  @Test
  void anObjectiveOverSigmaHasItsTrueOptimum() {
    for (int seed = 0; seed < 35; seed++) {
      Small small = Small.of(seed);
      int[] weights = small.random.ints(small.length, -3, 4).toArray();
      ToIntFunction<Fit> score =
          fit ->
              IntStream.range(0, small.length).map(j -> weights[j] * fit.sigma[j]).sum()
                  + 9 * fit.q[1];
      List<Fit> fits = small.fits();
      int best = fits.stream().mapToInt(score).max().orElseThrow();

      ChocoModel stated = small.model();
      Model model = stated.model();
      Solver solver = model.getSolver();
      IntVar sum = model.intVar(-60, 60);
      model.scalar(stated.sigma(), weights, "=", sum).post();
      IntVar objective = sum.add(stated.multiplicand()[1].mul(9)).intVar();
      SEARCHES.get(seed % SEARCHES.size()).accept(stated, solver);
      IntVar[] objectives = {objective, stated.carries()[0]};
      int reached = Integer.MIN_VALUE;
      switch (seed % 5) {
        case 0 -> reached = solver.findOptimalSolution(objective, true).getIntVal(objective);
        case 1 -> reached = solver.findLexOptimalSolution(objectives, true).getIntVal(objective);
        case 2 -> reached = solver.findParetoFront(objectives, true).get(0).getIntVal(objective);
        case 3 -> {
          while (solver.solve()) {
            reached = objective.getValue();
            model.arithm(objective, ">", reached).post();
          }
        }
        default -> {
          List<org.chocosolver.solver.Solution> all =
              solver.findAllOptimalSolutions(objective, true);
          reached = all.get(0).getIntVal(objective);
          assertEquals(
              fits.stream()
                  .filter(fit -> score.applyAsInt(fit) == best)
                  .map(Fit::value)
                  .distinct()
                  .toList(),
              all.stream()
                  .map(one -> stated.decode(one).multiplicand().value().longValue())
                  .sorted()
                  .toList());
        }
      }
      assertEquals(best, reached, "seed " + seed);
    }
  }

  private static ChocoModel sixDigits(int n) {
    return Permutiples.model(Question.builder().multiplier(n).length(6).build());
  }

  @Test
  void aPostedReversalKeepsThePermutipleWithRepeatedDigits() {
    ChocoModel stated = sixDigits(4);
    IntStream.range(0, 6).forEach(j -> stated.sigma()[j].eq(5 - j).post());
    assertEquals(List.of(219_978L), solve(stated));
  }

  @Test
  void aSearchOverSigmaOrTheCarriesAloneIsCompleted() {
    for (BiConsumer<ChocoModel, Solver> search : SEARCHES.subList(1, 3)) {
      ChocoModel stated = sixDigits(3);
      search.accept(stated, stated.model().getSolver());
      assertEquals(104, solve(stated).size());
    }
  }

  @Test
  void aSearchThatComesBackOrABlockedSolutionRepeatsNothing() {
    ChocoModel returning = Permutiples.model(Question.builder().multiplier(3).length(4).build());
    returning.model().getSolver().setLDS(20);
    assertEquals(List.of(1035L, 2475L), solve(returning).stream().sorted().toList());

    ChocoModel blocked = sixDigits(3);
    int found = 0;
    for (; blocked.model().getSolver().solve(); found++) {
      blocked
          .model()
          .or(
              Stream.of(blocked.multiplicand())
                  .map(digit -> blocked.model().arithm(digit, "!=", digit.getValue()))
                  .toArray(Constraint[]::new))
          .post();
    }
    assertEquals(104, found);
  }

  @Test
  void sigmaLeftAloneIsTheLeastOrARotationWhereOneIsAsked() {
    Question.Builder question =
        Question.builder().multiplier(3).length(8).pattern(1, 0, 3, 5, 1, 0, 3, 5);
    ChocoModel free = Permutiples.model(question.build());
    assertTrue(free.model().getSolver().solve());
    assertArrayEquals(
        new int[] {0, 3, 1, 2, 4, 7, 5, 6},
        Stream.of(free.sigma()).mapToInt(IntVar::getValue).toArray());

    ChocoModel cyclic =
        Permutiples.model(
            Question.builder()
                .multiplier(3)
                .length(12)
                .cyclic()
                .pattern(1, 4, 2, 8, 5, 7, Question.RUN)
                .build());
    assertTrue(cyclic.model().getSolver().solve());
    assertArrayEquals(
        IntStream.range(0, 12).map(j -> (j + 1) % 12).toArray(),
        Stream.of(cyclic.sigma()).mapToInt(IntVar::getValue).toArray());
  }

  @Test
  void aBaseTooLargeForTheDigitCountsGivesTheSameAnswer() {
    ChocoModel stated =
        Permutiples.model(Question.builder().base(65).multiplier(9).length(3).build());
    assertEquals(
        LongStream.range(65 * 65, 65 * 65 * 65)
            .filter(k -> Oracle.isPermutiple(k, 9, 65, 3) && 9 * k < 65 * 65 * 65)
            .boxed()
            .toList(),
        solve(stated));
  }

  @Test
  void recordedSolutionsAreDecoded() {
    Question question = Question.builder().multiplier(4).length(5).build();
    ChocoModel stated = Permutiples.model(question);
    try (Stream<Solution> listed = new Permutiples().list(question)) {
      assertEquals(
          listed.toList(),
          stated.model().getSolver().findAllSolutions().stream().map(stated::decode).toList());
    }
  }

  @Test
  void whereChocoFindsNoSolutionDecodingSaysSo() {
    ChocoModel stated = Permutiples.model(Question.builder().multiplier(2).length(3).build());
    org.chocosolver.solver.Solution none = stated.model().getSolver().findSolution();
    String message = assertThrows(BadInputException.class, () -> stated.decode(none)).getMessage();
    assertTrue(message.contains("no solution to decode"));
  }
}
