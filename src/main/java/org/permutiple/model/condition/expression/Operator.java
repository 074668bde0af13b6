package org.permutiple.model.condition.expression;

import java.util.stream.Stream;

/** The operators of an {@link Expression}. Division rounds towards 0, as MiniZinc's does. */
public enum Operator {
  PLUS("+"),
  NEGATE("-"),
  TIMES("*"),
  DIV("div"),
  MOD("mod"),
  ABS("abs"),
  MIN("min"),
  MAX("max"),
  /**
   * The number that a row of digits spells. It occurs only as a range, and only under a remainder
   * by a constant.
   */
  VALUE("value"),
  /**
   * 1 if a digit is the one wanted, and else 0. Unlike a comparison, it has no value where what is
   * wanted has none.
   */
  MATCHES("matches"),
  EQUAL("="),
  UNEQUAL("!="),
  LESS("<"),
  AT_MOST("<="),
  GREATER(">"),
  AT_LEAST(">="),
  NOT("not"),
  AND("/\\"),
  OR("\\/");

  /** How it is written. */
  private final String sign;

  Operator(String sign) {
    this.sign = sign;
  }

  /** Whether it gives a truth. */
  public boolean isTruth() {
    return compareTo(EQUAL) >= 0;
  }

  static Operator of(String sign) {
    return Stream.of(values())
        .filter(operator -> operator.sign.equals(sign))
        .findFirst()
        .orElse(EQUAL);
  }
}
