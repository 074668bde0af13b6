package org.permutiple.csp.classes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permutiple.csp.Naive.isCircuit;
import static org.permutiple.csp.Naive.sameDigits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permutiple.columns.ColumnBag;
import org.permutiple.columns.Columns;
import org.permutiple.csp.ChocoSearch;
import org.permutiple.csp.Formulation;
import org.permutiple.csp.Naive;
import org.permutiple.engine.Part;
import org.permutiple.engine.SearchBudget;
import org.permutiple.math.Ratio;
import org.permutiple.problem.Problem;
import org.permutiple.question.Question;
import org.permutiple.testing.Oracle;
import org.permutiple.testing.Sample;

/** The class models for open digits, against the classes of every tuple of columns. */
class ClassModelsTest {
  private static Problem open(int base, int length, int... multipliers) {
    return Sample.problem(
        Question.builder()
            .base(base)
            .multiplier(multipliers)
            .together()
            .length(length)
            .leadingZeros(true));
  }

  @ParameterizedTest
  @CsvSource({"3,2,6", "4,2,5", "4,3,5", "5,2,5", "5,4,4", "7,3,4"})
  void toursSpellEachClassOnce(int base, int n, int length) {
    int[][] domains =
        Collections.nCopies(length, IntStream.range(0, n * base).toArray()).toArray(new int[0][]);
    Columns columns = new Columns(base, n);
    Set<ColumnBag> expected =
        Naive.solutions(domains, x -> isCircuit(x, base, n) && sameDigits(x, base, n)).stream()
            .map(x -> ColumnBag.of(columns, x.stream().mapToInt(Integer::intValue).toArray()))
            .collect(Collectors.toSet());
    for (Formulation<ColumnBag> model :
        List.of(
            new TourModel(open(base, length, n), columns, SearchBudget.unlimited()),
            new MultiplicityModel(open(base, length, n), null, SearchBudget.unlimited())
                .withSingleCircuit())) {
      List<ColumnBag> found = new ArrayList<>();
      new ChocoSearch<>(model, Part.WHOLE, SearchBudget.unlimited()).forEachRemaining(found::add);
      assertEquals(expected, Set.copyOf(found));
      assertEquals(expected.size(), found.size());
    }
  }

  /** In some of these the denominator shares a factor with the base, so digits differ in degree. */
  @ParameterizedTest
  @CsvSource({"5,3,2,7", "6,3,2,7", "8,5,2,6", "9,4,3,5", "12,5,4,5", "7,2,3,6"})
  void toursSpellEachClassOfAFractionOnce(int base, int over, int under, int length) {
    Set<ColumnBag> expected = new HashSet<>();
    Problem problem =
        Sample.problem(
            Question.builder()
                .base(base)
                .multipliers(List.of(Ratio.of(over, under)))
                .length(length)
                .leadingZeros(true));
    Columns columns = problem.classColumns();
    for (long k = 0; k * Math.max(over, under) < Oracle.power(base, length); k++) {
      int[] product = Oracle.digits(k * over, base, length);
      int[] multiplicand = Oracle.digits(k * under, base, length);
      if (Arrays.equals(
          Arrays.stream(product).sorted().toArray(),
          Arrays.stream(multiplicand).sorted().toArray())) {
        expected.add(ColumnBag.of(columns, Naive.path(columns, Oracle.digits(k, base, length))));
      }
    }
    List<ColumnBag> found = new ArrayList<>();
    new ChocoSearch<>(
            new TourModel(problem, columns, SearchBudget.unlimited()),
            Part.WHOLE,
            SearchBudget.unlimited())
        .forEachRemaining(found::add);
    assertTrue(expected.size() > 1);
    assertEquals(expected, Set.copyOf(found));
    assertEquals(expected.size(), found.size());
  }
}
