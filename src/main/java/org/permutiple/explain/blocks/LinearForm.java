package org.permutiple.explain.blocks;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * A sum such as 10·X + F + 7.
 *
 * @param terms the factor of each unknown, in the order in which they are written
 * @param constant what is added to them
 */
record LinearForm(Map<String, BigInteger> terms, BigInteger constant) {
  static final LinearForm ZERO = of(BigInteger.ZERO);

  static LinearForm of(BigInteger constant) {
    return new LinearForm(Map.of(), constant);
  }

  static LinearForm of(BigInteger factor, String unknown) {
    return new LinearForm(Map.of(unknown, factor), BigInteger.ZERO);
  }

  BigInteger factor(String unknown) {
    return terms.getOrDefault(unknown, BigInteger.ZERO);
  }

  LinearForm plus(LinearForm other) {
    Map<String, BigInteger> all = new LinkedHashMap<>(terms);
    other.terms.forEach((unknown, factor) -> all.merge(unknown, factor, BigInteger::add));
    return new LinearForm(all, constant.add(other.constant));
  }

  LinearForm times(BigInteger factor) {
    return map(value -> value.multiply(factor));
  }

  /** This sum with each factor changed, and its constant too. */
  LinearForm map(UnaryOperator<BigInteger> change) {
    Map<String, BigInteger> changed = new LinkedHashMap<>(terms);
    changed.replaceAll((unknown, factor) -> change.apply(factor));
    return new LinearForm(changed, change.apply(constant));
  }

  /** This sum with a value in place of an unknown. */
  LinearForm with(String unknown, BigInteger value) {
    Map<String, BigInteger> others = new LinkedHashMap<>(terms);
    others.remove(unknown);
    return new LinearForm(others, constant.add(factor(unknown).multiply(value)));
  }

  /** The greatest number that divides every factor, and the constant. */
  BigInteger commonFactor() {
    return terms.values().stream().reduce(constant.abs(), BigInteger::gcd);
  }

  /**
   * The equation that it is 0, with each term on the side where it is positive, and one unknown at
   * the left.
   */
  String equation(String first) {
    LinearForm signed = factor(first).signum() < 0 ? map(BigInteger::negate) : this;
    return signed.map(value -> value.max(BigInteger.ZERO))
        + " = "
        + signed.map(value -> value.negate().max(BigInteger.ZERO));
  }

  @Override
  public String toString() {
    List<String> added = new ArrayList<>();
    List<String> taken = new ArrayList<>();
    terms.forEach(
        (unknown, factor) -> {
          if (factor.signum() != 0) {
            (factor.signum() > 0 ? added : taken)
                .add((factor.abs().equals(BigInteger.ONE) ? "" : factor.abs() + "·") + unknown);
          }
        });
    if (constant.signum() != 0) {
      (constant.signum() > 0 ? added : taken).add(constant.abs().toString());
    }
    taken.add(0, added.isEmpty() ? "0" : String.join(" + ", added));
    return String.join(" − ", taken);
  }
}
