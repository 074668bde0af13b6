package org.permutiple.model.condition.term;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.condition.Alphabet;
import org.permutiple.model.condition.BalanceRow;
import org.permutiple.model.condition.BalanceRow.Relation;
import org.permutiple.model.condition.expression.Expression;
import org.permutiple.model.condition.expression.Operator;

/**
 * Reads a truth about the multiset of columns as a {@link BalanceRow}: a comparison of sums over
 * all the columns, with constant factors. Such a sum is linear in how often each column is used, so
 * a column's share is the sum's value on that column alone, less its value on no column.
 */
public final class LinearForms {
  /** Each column's share is worked out, so there must not be too many. */
  private static final int MOST_COLUMNS = 20_000;

  /** With shares and totals below this, no sum of weighted ones overflows. */
  private static final BigInteger LARGEST = BigInteger.valueOf(1_000_000);

  private final String words;
  private final Alphabet alphabet;

  private LinearForms(String words, Alphabet alphabet) {
    this.words = words;
    this.alphabet = alphabet;
  }

  /** The row of a truth, if it has one. */
  public static Optional<BalanceRow> row(String words, Expression truth, Alphabet alphabet) {
    Ratio n = alphabet.multiplier();
    boolean isSmall =
        n.numerator().add(n.denominator()).doubleValue() * alphabet.base() <= MOST_COLUMNS;
    return isSmall ? new LinearForms(words, alphabet).comparison(truth, true) : Optional.empty();
  }

  private Optional<BalanceRow> comparison(Expression truth, boolean holds) {
    if (truth instanceof Expression.Fold fold) {
      // "All" says that no column fails, and "some" that at least one passes.
      boolean all = fold.operator() == Operator.AND;
      Expression counted = all ? new Expression.Apply(Operator.NOT, fold.body()) : fold.body();
      Expression sum =
          new Expression.Fold(Operator.PLUS, fold.id(), fold.from(), fold.to(), counted);
      return all == holds ? row(sum, Relation.EQUAL, 0, 0) : row(sum, Relation.AT_LEAST, 1, 0);
    }
    Operator operator = ((Expression.Apply) truth).operator();
    if (operator == Operator.NOT) {
      return comparison(truth.parts().get(0), !holds);
    }
    if (operator == Operator.AND || operator == Operator.OR) {
      return Optional.empty();
    }
    Expression left = truth.parts().get(0);
    Expression right = truth.parts().get(1);
    if (operator == Operator.EQUAL || operator == Operator.UNEQUAL) {
      Relation relation = (operator == Operator.EQUAL) == holds ? Relation.EQUAL : Relation.UNEQUAL;
      return row(left.minus(right), relation, 0, 0)
          .or(() -> remainder(left, right, relation))
          .or(() -> remainder(right, left, relation));
    }
    boolean isBelow = (operator == Operator.LESS || operator == Operator.AT_MOST) == holds;
    int gap = (operator == Operator.LESS || operator == Operator.GREATER) == holds ? 1 : 0;
    return isBelow
        ? row(left.minus(right), Relation.AT_MOST, -gap, 0)
        : row(left.minus(right), Relation.AT_LEAST, gap, 0);
  }

  /** "x mod m = r". */
  private Optional<BalanceRow> remainder(Expression left, Expression right, Relation relation) {
    if (!(left instanceof Expression.Apply apply && apply.operator() == Operator.MOD)) {
      return Optional.empty();
    }
    Expression by = left.parts().get(1);
    Long modulus = by.isConstant() ? value(by, List.of()) : null;
    Long rest = right.isConstant() ? value(right, List.of()) : null;
    return modulus == null || rest == null || rest < 0 || rest >= modulus
        ? Optional.empty()
        : row(left.parts().get(0), relation, rest, modulus);
  }

  private Optional<BalanceRow> row(Expression sum, Relation relation, long right, long modulus) {
    Long added = isLinear(sum) ? value(sum, List.of()) : null;
    if (added == null) {
      return Optional.empty();
    }
    Columns columns = new Columns(alphabet.base(), List.of(alphabet.multiplier()), alphabet.side());
    Map<List<Integer>, Long> shares = new HashMap<>();
    for (int x = 0; x < columns.count(); x++) {
      List<Integer> column = Expansion.entries(columns, x);
      Long alone = value(sum, List.of(column));
      // The remainder of a negative sum is negative, so one above 0 is a congruence only where the
      // sum never is.
      if (alone == null || (modulus > 0 && right > 0 && (added < 0 || alone < added))) {
        return Optional.empty();
      }
      shares.put(column, alone - added);
    }
    BalanceRow.Share share =
        (p, q, c) -> Objects.requireNonNull(shares.get(alphabet.column(p, q, c)));
    return Optional.of(new BalanceRow(words, share, relation, right - added, modulus));
  }

  private static boolean isLinear(Expression node) {
    if (node.isConstant() || node == Expression.Given.LENGTH) {
      return true;
    }
    if (node instanceof Expression.Fold fold) {
      return fold.operator() == Operator.PLUS && fold.isOverColumns() && fold.body().isLocal();
    }
    return node instanceof Expression.Apply apply
        && node.parts().stream().allMatch(LinearForms::isLinear)
        && switch (apply.operator()) {
          case PLUS, NEGATE -> true;
          case TIMES -> node.parts().stream().anyMatch(Expression::isConstant);
          default -> false;
        };
  }

  /** The value on some columns, if there is one and it is small. */
  private @Nullable Long value(Expression node, List<List<Integer>> columns) {
    BigInteger value = Expansion.value(node, alphabet, columns, Map.of());
    return value == null || value.abs().compareTo(LARGEST) >= 0 ? null : value.longValue();
  }
}
