package org.permutiple.model.condition.window;

import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.permutiple.model.condition.expression.Expression;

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
  /** Its value before any position; none for a least or a greatest. */
  @Nullable BigInteger start() {
    return switch (fold.operator()) {
      case AND -> BigInteger.ONE;
      case OR, PLUS, VALUE -> BigInteger.ZERO;
      default -> null;
    };
  }

  /** A value of it, for a reader. */
  String describe(@Nullable BigInteger value) {
    if (value == null) {
      return "no value yet";
    }
    return switch (fold.operator()) {
      case AND, OR -> value.signum() > 0 ? "true so far" : "false so far";
      case MIN -> "least " + value;
      case MAX -> "greatest " + value;
      default -> (fold.isValue() ? "value " : "sum ") + precision.orElseThrow().describe(value);
    };
  }

  /** Its value after one more position. Where a term has no value, neither has the sum. */
  @Nullable BigInteger with(@Nullable BigInteger value, @Nullable BigInteger term, int base) {
    if (term == null || value == null) {
      return start() == null ? term : null;
    }
    return switch (fold.operator()) {
      case PLUS -> precision.orElseThrow().reduced(value.add(term));
      case VALUE ->
          precision.orElseThrow().reduced(value.multiply(BigInteger.valueOf(base)).add(term));
      case AND, MIN -> value.min(term);
      default -> value.max(term);
    };
  }
}
