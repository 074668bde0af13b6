package org.permutiple.model.condition.window;

import java.math.BigInteger;
import java.util.Optional;
import org.permutiple.model.condition.Alphabet;
import org.permutiple.model.condition.expression.Expression;
import org.permutiple.model.condition.expression.Operator;
import org.permutiple.model.condition.term.Expansion;

/**
 * How much of a growing sum matters: its value up to a threshold, and past that only modulo a
 * period. In {@code sum(q) = 10} all sums from 11 on are alike, and in {@code sum(q) mod 9 = 0}
 * only the remainder counts. Adding and multiplying numbers that are not negative respects both.
 *
 * @param threshold the least value that is not kept exactly
 * @param period what it is kept modulo from there on
 */
record Precision(BigInteger threshold, BigInteger period) {
  /** The least value that is as good as this one. */
  BigInteger reduced(BigInteger value) {
    return value.compareTo(threshold) < 0
        ? value
        : threshold.add(value.subtract(threshold).mod(period));
  }

  /** The values that a reduced one stands for, for a reader. */
  String describe(BigInteger value) {
    String others = period.equals(BigInteger.ONE) ? " or more" : " mod " + period;
    return value + (value.compareTo(threshold) < 0 ? "" : others);
  }

  /**
   * What an operation needs of its part with some index, given what is needed of itself; nothing if
   * it needs the exact value.
   */
  static Optional<Precision> ofPart(
      Expression.Apply apply, int index, Optional<Precision> own, Alphabet alphabet) {
    Operator operator = apply.operator();
    if (operator == Operator.PLUS || operator == Operator.TIMES) {
      return own.filter(unused -> isNeverNegative(apply, alphabet));
    }
    if (apply.parts().size() != 2 || !apply.parts().get(1 - index).isConstant()) {
      return Optional.empty();
    }
    BigInteger other = Expansion.constant(apply.parts().get(1 - index), alphabet);
    if (other != null && operator.isTruth()) {
      return Optional.of(
          new Precision(other.max(BigInteger.ZERO).add(BigInteger.ONE), BigInteger.ONE));
    }
    return operator == Operator.MOD && index == 0 && other != null && other.signum() != 0
        ? Optional.of(new Precision(BigInteger.ZERO, other.abs()))
        : Optional.empty();
  }

  static boolean isNeverNegative(Expression node, Alphabet alphabet) {
    if (node.isTruth() || node == Expression.Given.LENGTH) {
      return true;
    }
    if (node.isConstant()) {
      BigInteger value = Expansion.constant(node, alphabet);
      return value != null && value.signum() >= 0;
    }
    if (node instanceof Expression.Read read) {
      return read.digits() == Expression.Digits.P
          || read.digits() == Expression.Digits.Q
          || alphabet.multiplier().isWhole();
    }
    if (node instanceof Expression.Fold fold) {
      return isNeverNegative(fold.body(), alphabet);
    }
    return node instanceof Expression.Apply apply
        && (apply.operator() == Operator.ABS
            || apply.operator() == Operator.MATCHES
            || (apply.operator() != Operator.NEGATE
                && apply.parts().stream().allMatch(part -> isNeverNegative(part, alphabet))));
  }
}
