package org.permutiple.model.theory.reason;

import java.util.Arrays;
import java.util.Optional;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.math.Reason;
import org.permutiple.model.theory.SingleCircuit;

/** The proofs, without any search, that a set of digits has no permutiple. */
public final class Refutations {
  private Refutations() {}

  /** Why the digits have none for a whole multiplier, confirmed by the {@link ReasonChecker}. */
  public static Optional<Reason> of(Numeral digits, Ratio multiplier) {
    if (!multiplier.isWhole()) {
      return Optional.empty();
    }
    int n = multiplier.numerator().intValue();
    Reason.DigitSum sum =
        new Reason.DigitSum(
            digits.base(), n, Arrays.stream(digits.positions()).asLongStream().sum());
    Reason reason =
        sum.refutes()
            ? sum
            : SingleCircuit.applies(digits.base(), multiplier)
                ? new SingleCircuit(digits.base(), n, () -> {})
                    .obstacle(digits.histogram())
                    .orElse(null)
                : null;
    if (reason != null && !ReasonChecker.confirms(digits, reason)) {
      throw new IllegalStateException("the reason " + reason + " fails its check");
    }
    return Optional.ofNullable(reason);
  }
}
