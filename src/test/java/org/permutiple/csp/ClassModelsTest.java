package org.permutiple.csp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.permutiple.csp.Naive.isCircuit;
import static org.permutiple.csp.Naive.sameDigits;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permutiple.math.ColumnBag;
import org.permutiple.math.Columns;
import org.permutiple.question.Effort;
import org.permutiple.question.Part;
import org.permutiple.question.Problem;
import org.permutiple.question.Question;

/** The class models for open digits, against the classes of every tuple of columns. */
class ClassModelsTest {
  private static Problem open(int base, int length, int... multipliers) {
    return Question.builder()
        .base(base)
        .multiplier(multipliers)
        .together()
        .length(length)
        .leadingZeros(true)
        .build()
        .cases()
        .iterator()
        .next()
        .problems(length)
        .get(0);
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
            new TourModel(open(base, length, n), columns),
            new MultiplicityModel(open(base, length, n), null))) {
      List<ColumnBag> found = new ArrayList<>();
      new Solutions<>(model, Part.WHOLE, Effort.unlimited()).forEachRemaining(found::add);
      assertEquals(expected, Set.copyOf(found));
      assertEquals(expected.size(), found.size());
    }
  }
}
