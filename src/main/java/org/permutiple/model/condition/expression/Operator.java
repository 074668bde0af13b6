package org.permutiple.model.condition.expression;

import java.util.Locale;

/** The operators of an {@link Expression}. Division rounds towards 0, as MiniZinc's does. */
public enum Operator {
  PLUS,
  NEGATE,
  TIMES,
  DIV,
  MOD,
  ABS,
  MIN,
  MAX,
  /**
   * The number that a row of digits spells. It occurs only as a range, and only under a remainder
   * by a constant.
   */
  VALUE,
  /**
   * 1 if a digit is the one wanted, and else 0. Unlike a comparison, it has no value where what is
   * wanted has none.
   */
  MATCHES,
  EQUAL,
  UNEQUAL,
  LESS,
  AT_MOST,
  GREATER,
  AT_LEAST,
  NOT,
  AND,
  OR;

  /** Whether it gives a truth. */
  public boolean isTruth() {
    return compareTo(EQUAL) >= 0;
  }

  /** The operator with a sign, or a name. */
  static Operator of(String sign) {
    return switch (sign) {
      case "*" -> TIMES;
      case "=", "==" -> EQUAL;
      case "!=" -> UNEQUAL;
      case "<" -> LESS;
      case "<=" -> AT_MOST;
      case ">" -> GREATER;
      case ">=" -> AT_LEAST;
      default -> valueOf(sign.toUpperCase(Locale.ROOT));
    };
  }
}
