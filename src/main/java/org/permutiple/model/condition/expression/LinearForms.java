package org.permutiple.model.condition.expression;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.Alphabet;
import org.permutiple.model.condition.BalanceRow;

/**
 * Reads a truth as a {@link BalanceRow}: a comparison of sums over all the columns, with constant
 * factors.
 */
public final class LinearForms {
  /** Each column's share is worked out, so there must not be too many. */
  private static final int MOST_COLUMNS = 20_000;

  /** With shares and totals below this, no sum of weighted ones overflows. */
  private static final BigInteger LARGEST = BigInteger.valueOf(1_000_000);

  private final Alphabet alphabet;
  private final Columns columns;

  private LinearForms(Alphabet alphabet) {
    this.alphabet = alphabet;
    columns = new Columns(alphabet.base(), List.of(alphabet.multiplier()), Side.MULTIPLICAND);
  }

  /**
   * A number that is linear in how often each column is used: the share of each, and then what is
   * added.
   */
  private record Form(List<BigInteger> terms) {
    Form plus(BigInteger times, Form other) {
      return new Form(
          IntStream.range(0, terms.size())
              .mapToObj(k -> terms.get(k).add(times.multiply(other.terms.get(k))))
              .toList());
    }

    BigInteger added() {
      return terms.get(terms.size() - 1);
    }

    boolean isConstant() {
      return terms.stream().limit(terms.size() - 1).allMatch(share -> share.signum() == 0);
    }
  }

  /** The row of a truth, if it has one. */
  public static Optional<BalanceRow> row(String words, Expression truth, Alphabet alphabet) {
    Ratio n = alphabet.multiplier();
    boolean isSmall =
        n.numerator().add(n.denominator()).doubleValue() * alphabet.base() <= MOST_COLUMNS;
    return isSmall ? new LinearForms(alphabet).comparison(words, truth, true) : Optional.empty();
  }

  private Optional<BalanceRow> comparison(String words, Expression truth, boolean holds) {
    if (truth instanceof Expression.Fold fold) {
      // "All" says that no column fails, and "some" that at least one passes.
      boolean all = fold.operator() == Operator.AND;
      Expression counted = all ? new Expression.Apply(Operator.NOT, fold.body()) : fold.body();
      return sum(new Expression.Fold(Operator.PLUS, fold.id(), fold.from(), fold.to(), counted))
          .flatMap(
              form ->
                  all == holds
                      ? row(words, form, BalanceRow.Relation.EQUAL, 0, 0)
                      : row(words, form, BalanceRow.Relation.AT_LEAST, 1, 0));
    }
    Operator operator = ((Expression.Apply) truth).operator();
    List<Expression> parts = truth.parts();
    if (operator == Operator.NOT) {
      return comparison(words, parts.get(0), !holds);
    }
    if (operator == Operator.AND || operator == Operator.OR) {
      return Optional.empty();
    }
    if (operator == Operator.EQUAL || operator == Operator.UNEQUAL) {
      BalanceRow.Relation relation =
          (operator == Operator.EQUAL) == holds
              ? BalanceRow.Relation.EQUAL
              : BalanceRow.Relation.UNEQUAL;
      return difference(parts)
          .flatMap(form -> row(words, form, relation, 0, 0))
          .or(() -> remainder(words, parts.get(0), parts.get(1), relation))
          .or(() -> remainder(words, parts.get(1), parts.get(0), relation));
    }
    boolean isBelow = (operator == Operator.LESS || operator == Operator.AT_MOST) == holds;
    int gap = (operator == Operator.LESS || operator == Operator.GREATER) == holds ? 1 : 0;
    return difference(parts)
        .flatMap(
            form ->
                isBelow
                    ? row(words, form, BalanceRow.Relation.AT_MOST, -gap, 0)
                    : row(words, form, BalanceRow.Relation.AT_LEAST, gap, 0));
  }

  private Optional<Form> difference(List<Expression> parts) {
    return form(parts.get(0))
        .flatMap(
            left -> form(parts.get(1)).map(right -> left.plus(BigInteger.ONE.negate(), right)));
  }

  /**
   * "x mod m = r". The remainder of a negative x is negative, so for r other than 0 that is a
   * congruence only where x never is.
   */
  private Optional<BalanceRow> remainder(
      String words, Expression left, Expression right, BalanceRow.Relation relation) {
    if (!(left instanceof Expression.Apply apply && apply.operator() == Operator.MOD)) {
      return Optional.empty();
    }
    long modulus = number(apply.parts().get(1)).orElse(0);
    long rest = number(right).orElse(-1);
    return form(apply.parts().get(0))
        .filter(
            form ->
                0 <= rest
                    && rest < modulus
                    && (rest == 0 || form.terms.stream().allMatch(term -> term.signum() >= 0)))
        .flatMap(form -> row(words, form, relation, rest, modulus));
  }

  private OptionalLong number(Expression node) {
    return form(node)
        .filter(form -> form.isConstant() && form.added().abs().compareTo(LARGEST) < 0)
        .stream()
        .mapToLong(form -> form.added().longValue())
        .findFirst();
  }

  private Optional<BalanceRow> row(
      String words, Form form, BalanceRow.Relation relation, long right, long modulus) {
    if (form.terms.stream().anyMatch(term -> term.abs().compareTo(LARGEST) >= 0)) {
      return Optional.empty();
    }
    Map<List<Integer>, Long> shares = new HashMap<>();
    for (int x = 0; x < columns.count(); x++) {
      shares.put(
          List.of(columns.product(x, 0), columns.multiplicand(x, 0), columns.carry(x, 0)),
          form.terms.get(x).longValue());
    }
    return Optional.of(
        new BalanceRow(
            words,
            (p, q, c) -> Objects.requireNonNull(shares.get(List.of(p, q, c))),
            relation,
            right - form.added().longValue(),
            modulus));
  }

  private Form uniform(BigInteger share, BigInteger added) {
    List<BigInteger> terms = new ArrayList<>(Collections.nCopies(columns.count(), share));
    terms.add(added);
    return new Form(terms);
  }

  private Optional<Form> form(Expression node) {
    Form zero = uniform(BigInteger.ZERO, BigInteger.ZERO);
    if (node.isConstant()) {
      return Optional.ofNullable(Evaluator.constant(node, alphabet))
          .map(value -> uniform(BigInteger.ZERO, value));
    }
    if (node == Expression.Given.LENGTH) {
      return Optional.of(uniform(BigInteger.ONE, BigInteger.ZERO));
    }
    if (node instanceof Expression.Fold fold) {
      return fold.operator() == Operator.PLUS ? sum(fold) : Optional.empty();
    }
    if (!(node instanceof Expression.Apply apply)) {
      return Optional.empty();
    }
    List<Form> parts = apply.parts().stream().flatMap(part -> form(part).stream()).toList();
    if (parts.size() < apply.parts().size()) {
      return Optional.empty();
    }
    return switch (apply.operator()) {
      case PLUS -> parts.stream().reduce((one, other) -> one.plus(BigInteger.ONE, other));
      case NEGATE -> Optional.of(zero.plus(BigInteger.ONE.negate(), parts.get(0)));
      case TIMES ->
          IntStream.of(0, 1)
              .filter(k -> parts.get(k).isConstant())
              .mapToObj(k -> zero.plus(parts.get(k).added(), parts.get(1 - k)))
              .findFirst();
      default -> Optional.empty();
    };
  }

  /** The sum over all columns of something that reads just one, and has a value for each. */
  private Optional<Form> sum(Expression.Fold fold) {
    List<BigInteger> terms = new ArrayList<>();
    for (int x = 0; fold.isOverColumns() && x < columns.count(); x++) {
      int p = columns.product(x, 0);
      int q = columns.multiplicand(x, 0);
      int c = columns.carry(x, 0);
      int[] column = {p, q, c, alphabet.carryOut(p, q, c)};
      Expression filled = fold.bodyFor(row -> column[row.index]);
      BigInteger share = filled.isConstant() ? Evaluator.constant(filled, alphabet) : null;
      if (share == null) {
        return Optional.empty();
      }
      terms.add(share);
    }
    terms.add(BigInteger.ZERO);
    return Optional.of(new Form(terms)).filter(unused -> fold.isOverColumns());
  }
}
