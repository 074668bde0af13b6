package org.permutiple.model.condition.window;

import java.math.BigInteger;
import java.util.Optional;
import org.permutiple.model.condition.Alphabet;
import org.permutiple.model.condition.expression.Expression;
import org.permutiple.model.condition.expression.Operator;
import org.permutiple.model.condition.term.Expansion;

/**
 * A position of the form {@code lengths·L + indexes·j + offset}. So q[2] is (0, 0, 2), q[-1] is (1,
 * 0, −1), and q[j+1] is (0, 1, 1).
 */
record Place(int lengths, int indexes, int offset) {
  /** No window is wider than this. */
  static final int FARTHEST = 32;

  /** The place that an expression is, if it has that form. */
  static Optional<Place> of(Expression node, Alphabet alphabet) {
    if (node.isConstant()) {
      BigInteger value = Expansion.constant(node, alphabet);
      return value == null || value.abs().compareTo(BigInteger.valueOf(FARTHEST)) > 0
          ? Optional.empty()
          : Optional.of(new Place(0, 0, value.intValue()));
    }
    if (node == Expression.Given.LENGTH) {
      return Optional.of(new Place(1, 0, 0));
    }
    if (node instanceof Expression.Index) {
      return Optional.of(new Place(0, 1, 0));
    }
    if (!(node instanceof Expression.Apply apply)
        || (apply.operator() != Operator.PLUS && apply.operator() != Operator.NEGATE)) {
      return Optional.empty();
    }
    int sign = apply.operator() == Operator.PLUS ? 1 : -1;
    Optional<Place> sum = Optional.of(new Place(0, 0, 0));
    for (Expression part : apply.parts()) {
      sum = sum.flatMap(one -> of(part, alphabet).map(other -> one.plus(sign, other)));
    }
    return sum;
  }

  private Place plus(int sign, Place other) {
    return new Place(
        lengths + sign * other.lengths,
        indexes + sign * other.indexes,
        offset + sign * other.offset);
  }

  boolean isFromUnits() {
    return lengths == 0 && indexes == 0;
  }

  boolean isFromLead() {
    return lengths == 1 && indexes == 0;
  }

  boolean isBesideIndex() {
    return lengths == 0 && indexes == 1;
  }
}
