package org.permutiple.explain.blocks;

import static org.permutiple.support.prose.Sentence.formula;
import static org.permutiple.support.prose.Sentence.say;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.permutiple.explain.blocks.BlockEquation.Block;
import org.permutiple.explain.working.Words;
import org.permutiple.math.Ratio;
import org.permutiple.support.prose.Sentence;

/**
 * A {@link BlockEquation} under one multiplier, with like terms collected: u·X = v·Y. Where a
 * puzzle shows digits and has one unknown block, X or Y stands for the constant 1.
 *
 * <p>In lowest terms, its solutions are X = v·k and Y = u·k for each whole k.
 *
 * @param n the multiplier
 * @param left X, with its factor u
 * @param right Y, with its factor v
 * @param leftGains whether X counts for more in n × the number than in the product; Y then counts
 *     for less
 */
record Balance(Ratio n, Term left, Term right, boolean leftGains) {
  /**
   * One side.
   *
   * @param name its block, or an empty text for the constant
   * @param factor what it is multiplied by
   * @param least its least value
   * @param most its greatest
   */
  record Term(String name, BigInteger factor, BigInteger least, BigInteger most) {
    Term dividedBy(BigInteger common) {
      return new Term(name, factor.divide(common), least, most);
    }

    boolean isConstant() {
      return name.isEmpty();
    }

    boolean isBare() {
      return factor.equals(BigInteger.ONE);
    }

    Sentence written() {
      return isConstant() ? formula(factor) : Words.times(factor, name);
    }
  }

  /** That of an equation with two terms, if they fall on different sides. */
  static Optional<Balance> of(BlockEquation equation, Ratio n) {
    LinearForm number = equation.sum(equation.number());
    LinearForm product = equation.sum(equation.product());
    Function<String, BigInteger> surplus =
        name ->
            n.numerator()
                .multiply(number.factor(name))
                .subtract(n.denominator().multiply(product.factor(name)));
    List<Term> terms = new ArrayList<>();
    for (Block x : equation.unknowns()) {
      terms.add(new Term(x.name(), surplus.apply(x.name()), equation.least(x), equation.most(x)));
    }
    if (number.factor("").signum() > 0) {
      terms.add(new Term("", surplus.apply(""), BigInteger.ONE, BigInteger.ONE));
    }
    if (terms.size() != 2 || terms.get(0).factor.signum() * terms.get(1).factor.signum() >= 0) {
      return Optional.empty();
    }
    List<Term> sides =
        terms.stream()
            .map(term -> term.dividedBy(BigInteger.valueOf(term.factor.signum())))
            .toList();
    return Optional.of(
        new Balance(n, sides.get(0), sides.get(1), terms.get(0).factor.signum() > 0));
  }

  BigInteger commonFactor() {
    return left.factor.gcd(right.factor);
  }

  Balance inLowestTerms() {
    return new Balance(
        n, left.dividedBy(commonFactor()), right.dividedBy(commonFactor()), leftGains);
  }

  /** In lowest terms, the least k for which no side is too small. */
  BigInteger from() {
    return ceiling(left.least, right.factor).max(ceiling(right.least, left.factor));
  }

  /** In lowest terms, the greatest k for which no side is too large. */
  BigInteger to() {
    return left.most.divide(right.factor).min(right.most.divide(left.factor));
  }

  private static BigInteger ceiling(BigInteger top, BigInteger bottom) {
    return top.add(bottom).subtract(BigInteger.ONE).divide(bottom);
  }

  Term other(Term term) {
    return term.equals(left) ? right : left;
  }

  /** In lowest terms, a block that has no room for a multiple of the other's factor. */
  Optional<Term> tooSmall() {
    return Stream.of(right, left)
        .filter(term -> from().signum() > 0 && other(term).factor.compareTo(term.most) > 0)
        .findFirst();
  }

  /** In lowest terms, the value of each block for one k. */
  Map<String, BigInteger> at(BigInteger k) {
    return Map.of(left.name, right.factor.multiply(k), right.name, left.factor.multiply(k));
  }

  Sentence written() {
    return say("${} = {}$", left.written(), right.written());
  }
}
