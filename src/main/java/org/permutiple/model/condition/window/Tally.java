package org.permutiple.model.condition.window;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.permutiple.model.condition.expression.Expression;
import org.permutiple.model.condition.expression.Operator;

/**
 * A range over the positions, such as {@code sum(q)}, which is added up as the columns go by. Its
 * body is taken a few columns late, once its neighbours to the right have been read and it is known
 * to be far enough from the units.
 *
 * @param fold the range
 * @param first its least position
 * @param skipped how many leading positions it leaves out
 * @param delay how many columns late it is taken
 * @param precision how much of its value matters; all of it, unless it is a sum
 */
record Tally(
    Expression.Fold fold, int first, int skipped, int delay, Optional<Precision> precision) {
  /** Its value before any position; nothing for a least or a greatest. */
  Optional<BigInteger> start() {
    return switch (fold.operator()) {
      case AND -> Optional.of(BigInteger.ONE);
      case OR, PLUS, VALUE -> Optional.of(BigInteger.ZERO);
      default -> Optional.empty();
    };
  }

  /** A value of it, for a reader. */
  String describe(Optional<BigInteger> value) {
    if (value.isEmpty()) {
      return "no value yet";
    }
    if (fold.isTruth()) {
      return value.get().signum() > 0 ? "true so far" : "false so far";
    }
    String name =
        Map.of(Operator.MIN, "least ", Operator.MAX, "greatest ", Operator.VALUE, "value ")
            .getOrDefault(fold.operator(), "sum ");
    return name
        + value.get()
        + precision
            .filter(
                kept ->
                    (fold.operator() == Operator.PLUS || fold.isValue())
                        && value.get().compareTo(kept.threshold()) >= 0)
            .map(
                kept -> kept.period().equals(BigInteger.ONE) ? " or more" : " mod " + kept.period())
            .orElse("");
  }

  /** Its value after one more position. Where a term has no value, neither has the sum. */
  Optional<BigInteger> with(Optional<BigInteger> value, @Nullable BigInteger term, int base) {
    if (term == null) {
      return Optional.empty();
    }
    return switch (fold.operator()) {
      case PLUS -> value.map(sum -> precision.orElseThrow().reduced(sum.add(term)));
      case VALUE ->
          value.map(
              above ->
                  precision
                      .orElseThrow()
                      .reduced(above.multiply(BigInteger.valueOf(base)).add(term)));
      case AND, MIN -> Optional.of(value.orElse(term).min(term));
      default -> Optional.of(value.orElse(term).max(term));
    };
  }
}
