package org.permutiple.solve.choco.classes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permutiple.solve.choco.Naive.isCircuit;
import static org.permutiple.solve.choco.Naive.sameDigits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.problem.Problem;
import org.permutiple.question.Question;
import org.permutiple.solve.choco.ChocoSearch;
import org.permutiple.solve.choco.Formulation;
import org.permutiple.solve.choco.Naive;
import org.permutiple.solve.engine.Part;
import org.permutiple.solve.engine.SearchBudget;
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
            new MultiplicityModel(open(base, length, n), columns, SearchBudget.unlimited()))) {
      List<ColumnBag> found = solutions(model);
      assertEquals(expected, Set.copyOf(found));
      assertEquals(expected.size(), found.size());
    }
  }

  /** The bound is meant for long numerals, but must be as right for short ones. */
  @Test
  void theLinearBoundKeepsEveryClassThatMeetsItsSums() {
    Random random = new Random(38);
    int classes = 0;
    for (int round = 0; round < 60; round++) {
      int base = 3 + random.nextInt(5);
      int n = 2 + random.nextInt(base - 2);
      int length = base < 6 ? 7 : 6;
      int carries = random.nextInt(n * length);
      int digit = random.nextInt(base);
      int copies = random.nextInt(3);
      boolean exactly = random.nextBoolean();
      String where =
          "sum(c) <= %d and count(q, %d) %s %d"
              .formatted(carries, digit, exactly ? "=" : ">=", copies);
      Problem problem =
          Sample.problem(Question.builder().base(base).multiplier(n).length(length).where(where));
      Columns columns = problem.columns();

      Set<ColumnBag> expected = new HashSet<>();
      for (long k = Oracle.power(base, length - 1); k * n < Oracle.power(base, length); k++) {
        int[] multiplicand = Oracle.digits(k, base, length);
        long count = Arrays.stream(multiplicand).filter(d -> d == digit).count();
        if ((exactly ? count == copies : count >= copies)
            && areAnagrams(multiplicand, Oracle.digits(k * n, base, length))
            && carrySum(multiplicand, n, base) <= carries) {
          expected.add(ColumnBag.of(columns, Naive.path(columns, multiplicand)));
        }
      }
      List<ColumnBag> found = solutions(new BoundedModel(problem, SearchBudget.unlimited()));
      assertEquals(expected, Set.copyOf(found), problem::toString);
      assertEquals(expected.size(), found.size(), problem::toString);
      classes += found.size();
    }
    assertTrue(classes > 100, "only " + classes + " classes");
  }

  /** HiGHS gives the same two answers, from an integer program with a flow for connectivity. */
  @ParameterizedTest
  @CsvSource({"38,false", "45,true"})
  void theLinearBoundDecidesATightSumOfCarries(int most, boolean exists) {
    Problem problem =
        Sample.problem(
            Question.builder().base(34).multiplier(28).length(38).where("sum(c) <= " + most));
    SearchBudget effort = SearchBudget.unlimited();
    assertTrue(BoundedModel.suits(problem));
    assertEquals(
        exists, new ChocoSearch<>(new BoundedModel(problem, effort), Part.WHOLE, effort).hasNext());
  }

  private static int carrySum(int[] multiplicand, int n, int base) {
    int carry = 0;
    int sum = 0;
    for (int digit : multiplicand) {
      carry = (n * digit + carry) / base;
      sum += carry;
    }
    return sum;
  }

  private static boolean areAnagrams(int[] one, int[] other) {
    return Arrays.equals(
        Arrays.stream(one).sorted().toArray(), Arrays.stream(other).sorted().toArray());
  }

  private static List<ColumnBag> solutions(Formulation<ColumnBag> model) {
    List<ColumnBag> found = new ArrayList<>();
    new ChocoSearch<>(model, Part.WHOLE, SearchBudget.unlimited()).forEachRemaining(found::add);
    return found;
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
      if (areAnagrams(product, multiplicand)) {
        expected.add(ColumnBag.of(columns, Naive.path(columns, Oracle.digits(k, base, length))));
      }
    }
    List<ColumnBag> found = solutions(new TourModel(problem, columns, SearchBudget.unlimited()));
    assertTrue(expected.size() > 1);
    assertEquals(expected, Set.copyOf(found));
    assertEquals(expected.size(), found.size());
  }
}
