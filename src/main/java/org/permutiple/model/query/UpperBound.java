package org.permutiple.model.query;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Limiting;
import org.permutiple.model.condition.ValueLimit;
import org.permutiple.model.condition.kind.Bound;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.sigma.Sigma;
import org.permutiple.support.limits.Limits;

/**
 * What {@code --to} means for a case that has no length: every value up to the bound, once.
 *
 * <p>Without leading zeros, those are the numerals no longer than the bound. With them, a value may
 * need more digits than the bound has, as 15 does in 105 = 7 × 015; and 0105 = 7 × 0015 is the same
 * equation again. So each value is written with as few digits as its product needs. Under σ it may
 * need more, as in 098010 = 9 × 010890, and then σ itself leaves no room for a further zero.
 */
final class UpperBound {
  private final QueryCase thisCase;
  private final Query query;
  private final Numeral greatest;

  private UpperBound(QueryCase thisCase, Numeral greatest) {
    this.thisCase = thisCase;
    this.greatest = greatest;
    query = thisCase.query();
  }

  /** That of a case, if it has a bound and no length. */
  static Optional<UpperBound> of(QueryCase thisCase) {
    return thisCase.query().conditions().offering(ValueLimit.class).stream()
        .filter(limit -> limit.upper() && thisCase.length().isEmpty())
        .findFirst()
        .map(limit -> new UpperBound(thisCase, limit.in(thisCase.base())));
  }

  private boolean isPadded() {
    return query.leadingZeros() && query.side() == Side.MULTIPLICAND;
  }

  /** The option under which a value may need any number of zeros in front, if there is one. */
  Optional<String> obstacle() {
    if (!isPadded()) {
      return Optional.empty();
    }
    if (query.triesEvery()) {
      return Optional.of("--any-multiplier");
    }
    return query.conditions().stream()
        .filter(
            condition ->
                condition instanceof Sigma sigma
                    ? !fixesPadding(sigma)
                    : condition instanceof Limiting limit && limit.readsPadding())
        .map(Condition::option)
        .findFirst();
  }

  /** A power of the base just shifts the digits, so it is a rotation under any number of zeros. */
  private boolean fixesPadding(Sigma sigma) {
    boolean rotates = sigma.isCyclic() || sigma.rotation().isPresent();
    return sigma.isReversal()
        || (rotates && thisCase.multipliers().stream().noneMatch(this::shifts));
  }

  private boolean shifts(Ratio n) {
    BigInteger power = BigInteger.ONE;
    while (power.compareTo(n.numerator().max(n.denominator())) < 0) {
      power = power.multiply(BigInteger.valueOf(thisCase.base()));
    }
    return power.equals(n.numerator().multiply(n.denominator()))
        && n.numerator().min(n.denominator()).equals(BigInteger.ONE);
  }

  /** The greatest length that a value within it needs, or {@link Integer#MAX_VALUE}. */
  int longest() {
    if (!isPadded()) {
      return greatest.length();
    }
    if (obstacle().isPresent()) {
      return Integer.MAX_VALUE;
    }
    Ratio n = Collections.max(thisCase.multipliers());
    BigInteger product = greatest.value().multiply(n.numerator()).divide(n.denominator());
    long digits = Numeral.valueOf(product.max(greatest.value()), thisCase.base()).length();
    // σ sends the zeros in front of one numeral to zeros among the other's digits, or past its end.
    long zeros =
        query.sigma().isFree() ? 0 : Math.max(digits, Math.abs(query.sigma().rotation().orElse(0)));
    return digits + zeros > Limits.DIGITS
        ? Integer.MAX_VALUE
        : Math.max(thisCase.shortest(), (int) (digits + zeros));
  }

  /** The least multiplicand for which it, or its greatest product, does not start with 0. */
  private static BigInteger leastUnpadded(Problem problem) {
    Ratio n = Collections.max(problem.multipliers());
    BigInteger unit = BigInteger.valueOf(problem.base()).pow(problem.length() - 1);
    BigInteger tooSmall =
        unit.multiply(n.denominator()).subtract(BigInteger.ONE).divide(n.numerator());
    return unit.min(tooSmall.add(BigInteger.ONE));
  }

  /** A problem of the case, less the values that a shorter length has; nothing if those are all. */
  Optional<Problem> unrepeated(Problem problem) {
    if (!isPadded() || obstacle().isPresent() || problem.length() == thisCase.shortest()) {
      return Optional.of(problem);
    }
    // Under σ, only the value 0 comes again.
    BigInteger least = query.sigma().isFree() ? leastUnpadded(problem) : BigInteger.ONE;
    for (ValueLimit limit : problem.conditions().offering(ValueLimit.class)) {
      if (!limit.upper() && limit.in(problem.base()).value().compareTo(least) >= 0) {
        return Optional.of(problem);
      }
    }
    if (least.compareTo(greatest.value()) > 0) {
      return Optional.empty();
    }
    List<Integer> digits = Numeral.valueOf(least, problem.base()).padded(problem.length()).digits();
    Bound lower = new Bound(false, digits, Bound.Form.UNPADDED);
    return Optional.of(problem.under(problem.conditions().with(lower)));
  }
}
