package org.permutiple.explain.cycles;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.permutiple.math.Column;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.model.theory.derive.Candidates;

/** The checker refuses a list that is wrong, or that leaves something out. */
class CycleCheckerTest {
  private static final Arithmetic DOUBLING = new Arithmetic(10, 2);
  private static final List<Column> ALL = DOUBLING.among(IntStream.range(0, 10).boxed().toList());
  private static final List<List<Column>> LOOPS =
      List.of(List.of(new Column(0, 0)), List.of(new Column(9, 9)));

  private static void refused(Runnable check) {
    assertThrows(IllegalStateException.class, check::run);
  }

  @Test
  void everyCycleAndEveryCollectionMustBeListed() {
    CycleChecker.cycles(ALL, 1, LOOPS);
    refused(() -> CycleChecker.cycles(ALL, 2, LOOPS));
    CycleChecker.collections(DOUBLING, LOOPS, 1, 1, 2);
    refused(() -> CycleChecker.collections(DOUBLING, LOOPS, 1, 1, 1));
  }

  @Test
  void everyChoiceMustBeListed() {
    Numeral digits = Numeral.of(10, List.of(1, 2, 4, 5, 7, 8));
    List<Column> possible = DOUBLING.among(digits.digits());
    List<ConjugacyClass> classes = new ArrayList<>();
    Candidates.all(digits, 2, () -> {}).forEachRemaining(classes::add);
    CycleChecker.choices(digits, possible, List.of(new Column(2, 1)), classes);
    refused(() -> CycleChecker.choices(digits, possible, List.of(new Column(4, 2)), classes));
    refused(() -> CycleChecker.choices(digits, possible, List.of(), classes.subList(0, 1)));
    refused(
        () ->
            CycleChecker.columns(DOUBLING, digits.digits(), possible.subList(1, possible.size())));
  }
}
