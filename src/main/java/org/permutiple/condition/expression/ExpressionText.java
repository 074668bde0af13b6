package org.permutiple.condition.expression;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * An expression in MiniZinc, which also makes a comparison false where a part of it has no value.
 * The text is built from the tree, so none of it is the user's.
 */
public final class ExpressionText {
  private ExpressionText() {}

  /** A test of the arrays p, q and c, for the multiplier n. */
  public static String of(Expression truth) {
    // The model's c has a place L, which is outside the numeral. And the ends of a range must be
    // fixed.
    String test =
        truth
                .nodes()
                .anyMatch(
                    node ->
                        node instanceof Expression.Read read
                            && read.digits() == Expression.Digits.C)
            ? "(let { array[POSITION] of var int: carry = array1d(POSITION, [c[j] | j in POSITION])"
                + " } in "
                + text(truth)
                + ")"
            : text(truth);
    return truth.nodes().anyMatch(Expression.Given.MULTIPLIER::equals)
        ? "forall(whole in numerator)(n = whole -> " + test + ")"
        : test;
  }

  private static String text(Expression node) {
    if (node instanceof Expression.Literal literal) {
      return literal.value().toString();
    }
    if (node instanceof Expression.Given name) {
      return name == Expression.Given.LENGTH ? "L" : name == Expression.Given.BASE ? "b" : "whole";
    }
    if (node instanceof Expression.Index index) {
      return "j" + index.id();
    }
    if (node instanceof Expression.Read read) {
      return (read.digits() == Expression.Digits.C
              ? "carry"
              : read.digits().name().toLowerCase(Locale.ROOT))
          + "["
          + number(read.position())
          + "]";
    }
    if (node instanceof Expression.Fold fold) {
      String word =
          Map.of(Operator.AND, "forall", Operator.OR, "exists", Operator.PLUS, "sum")
              .getOrDefault(fold.operator(), fold.operator().sign);
      return word
          + "(j"
          + fold.id()
          + " in "
          + number(fold.from())
          + ".."
          + number(fold.to())
          + ")("
          + (fold.isTruth() ? text(fold.body()) : number(fold.body()))
          + ")";
    }
    Operator operator = ((Expression.Apply) node).operator();
    List<String> parts =
        node.parts().stream()
            .map(part -> operator.compareTo(Operator.NOT) >= 0 ? text(part) : number(part))
            .toList();
    return switch (operator) {
      case ABS, MIN, MAX -> operator.sign + "(" + String.join(", ", parts) + ")";
      case NEGATE, NOT -> "(" + operator.sign + " " + parts.get(0) + ")";
      default -> "(" + String.join(" " + operator.sign + " ", parts) + ")";
    };
  }

  private static String number(Expression node) {
    return node.isTruth() ? "bool2int(" + text(node) + ")" : text(node);
  }
}
