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
  private static final List<Integer> DIGITS = IntStream.range(0, 10).boxed().toList();
  private static final Cycle ZERO = Cycle.of(DOUBLING, List.of(new Column(0, 0)));
  private static final Cycle NINE = Cycle.of(DOUBLING, List.of(new Column(9, 9)));

  private static void refused(Runnable check) {
    assertThrows(IllegalStateException.class, check::run);
  }

  @Test
  void everyCycleMustBeListedWithItsCarries() {
    CycleChecker.cycles(DOUBLING, DIGITS, 1, List.of(ZERO, NINE));
    refused(() -> CycleChecker.cycles(DOUBLING, DIGITS, 2, List.of(ZERO, NINE)));
    refused(() -> CycleChecker.cycles(DOUBLING, DIGITS, 1, List.of(ZERO, ZERO)));
    refused(
        () ->
            CycleChecker.cycles(
                DOUBLING, DIGITS, 1, List.of(ZERO, new Cycle(NINE.columns(), List.of(1, -1)))));
  }

  @Test
  void everyCollectionMustBeListed() {
    CycleChecker.collections(List.of(ZERO, NINE), 1, 1, List.of(List.of(ZERO), List.of(NINE)));
    refused(() -> CycleChecker.collections(List.of(ZERO, NINE), 1, 1, List.of(List.of(ZERO))));
  }

  @Test
  void everyChoiceMustBeListed() {
    Numeral digits = Numeral.of(10, List.of(1, 2, 4, 5, 7, 8));
    List<Column> possible = DOUBLING.among(digits.digits());
    List<ConjugacyClass> classes = new ArrayList<>();
    Candidates.all(digits, 2, () -> {}).forEachRemaining(classes::add);
    CycleChecker.choices(DOUBLING, digits, possible, classes);
    refused(() -> CycleChecker.choices(DOUBLING, digits, possible, classes.subList(0, 1)));
    refused(
        () ->
            CycleChecker.choices(DOUBLING, digits, possible.subList(1, possible.size()), classes));
  }
}
