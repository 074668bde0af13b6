package org.permutiple.solve.families;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.permutiple.math.Ratio;
import org.permutiple.question.Family;

/** The verifier of families refuses each kind of fault. */
class FamilyVerifierTest {
  private static final Family.Digit LOW = new Family.Digit(1, 0);
  private static final Family.Digit HIGH = new Family.Digit(2, 1);

  private static Family confirm(long from, List<Integer> carries, Family.Digit... product) {
    FamilyProblem problem =
        new FamilyProblem(Ratio.of(2), 2, false, 2, List.of(), List.of(), OptionalLong.empty());
    return FamilyVerifier.confirm(
        problem,
        new Family(
            Ratio.of(2),
            3,
            2,
            from,
            OptionalLong.empty(),
            carries,
            List.of(LOW, HIGH),
            List.of(product)));
  }

  @Test
  void onlyTheTrueFamilyPasses() {
    assertEquals(List.of(3L, 1L), confirm(5, List.of(1, 0), HIGH, LOW).product(5));
    assertThrows(IllegalStateException.class, () -> confirm(2, List.of(1, 0), HIGH, LOW));
    assertThrows(IllegalStateException.class, () -> confirm(8, List.of(1, 0), HIGH, LOW));
    assertThrows(IllegalStateException.class, () -> confirm(5, List.of(0, 0), HIGH, LOW));
    assertThrows(IllegalStateException.class, () -> confirm(5, List.of(1, 0), LOW, HIGH));
  }
}
