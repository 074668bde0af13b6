package org.permutiple.model.condition.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.permutiple.support.limits.Limits;

/**
 * An expression in MiniZinc. The text is built from the tree, so none of it is the user's.
 *
 * <p>A comparison is false where a part of it has no value. MiniZinc says the same, but drops such
 * a part where it is multiplied by 0. So here every operation has a value, and each truth is
 * guarded by the conditions under which all its parts really have one.
 */
public final class ExpressionText {
  /** They divide only numbers that are not negative, as some solvers can do no more. */
  private static final String TOTAL_OPERATIONS =
      """
      function INT: nonzero(INT: y) = max(1, abs(y));
      function INT: divided(INT: x, INT: y) = if (x < 0) = (y < 0) then abs(x) div nonzero(y) else -(abs(x) div nonzero(y)) endif;
      function INT: modulo(INT: x, INT: y) = if x < 0 then -(abs(x) mod nonzero(y)) else abs(x) mod nonzero(y) endif;
      function INT: inside(INT: j) = max(0, min(L - 1, j));
      """;

  /**
   * The operations that always have a value. The ends of a range need the forms for fixed numbers.
   */
  public static final String FUNCTIONS =
      TOTAL_OPERATIONS.replace("INT", "int")
          + TOTAL_OPERATIONS.replace("INT", "var int")
          + """
          function int: worth(int: j, int: m) = if j = 0 then 1 mod m else b * worth(j - 1, m) mod m endif;
          function var int: remainder(array[int] of var int: x, int: m) = sum(j in POSITION)(worth(j, m) * x[j]) mod m;\
          """;

  private ExpressionText() {}

  /** A test of the arrays p, q and c, for the multiplier n. It needs the {@link #FUNCTIONS}. */
  public static String of(Expression truth) {
    // The ends of a range must be fixed, so each value of n has its own copy.
    return truth.nodes().anyMatch(Expression.Given.MULTIPLIER::equals)
        ? "forall(whole in lb(n)..ub(n))(n = whole -> " + truth(truth) + ")"
        : truth(truth);
  }

  private static String truth(Expression node) {
    List<String> all = new ArrayList<>(guards(node));
    all.add(operation(node));
    String text = "(" + String.join(" /\\ ", all) + ")";
    Limits.require("the length of --where in MiniZinc", text.length(), Limits.TEXT);
    return text;
  }

  private static String number(Expression node) {
    return node.isTruth() ? "bool2int" + truth(node) : operation(node);
  }

  /** What must hold for a part to have a value. A truth always has one. */
  private static List<String> guardsOfPart(Expression part) {
    return part.isTruth() ? List.of() : guards(part);
  }

  /** What must hold for a node's own operation, and all its parts, to have a value. */
  private static List<String> guards(Expression node) {
    List<String> guards = new ArrayList<>();
    if (node instanceof Expression.Fold fold) {
      guards.addAll(guardsOfPart(fold.from()));
      guards.addAll(guardsOfPart(fold.to()));
      guardsOfPart(fold.body())
          .forEach(each -> guards.add("forall" + range(fold) + "(" + each + ")"));
      return guards;
    }
    node.parts().forEach(part -> guards.addAll(guardsOfPart(part)));
    if (node instanceof Expression.Read read) {
      guards.add("(" + number(read.position()) + " in POSITION)");
    } else if (node instanceof Expression.Apply apply && divides(apply.operator())) {
      guards.add("(" + number(apply.parts().get(1)) + " != 0)");
    }
    return guards;
  }

  private static boolean divides(Operator operator) {
    return operator == Operator.DIV || operator == Operator.MOD;
  }

  private static String range(Expression.Fold fold) {
    return "(j" + fold.id() + " in " + number(fold.from()) + ".." + number(fold.to()) + ")";
  }

  private static String operation(Expression node) {
    if (node instanceof Expression.Literal literal) {
      return literal.value().toString();
    }
    if (node instanceof Expression.Given name) {
      return switch (name) {
        case LENGTH -> "L";
        case BASE -> "b";
        default -> "whole";
      };
    }
    if (node instanceof Expression.Index index) {
      return "j" + index.id();
    }
    if (node instanceof Expression.Read read && read.digits() == Expression.Digits.OUT) {
      return "c[inside(" + number(read.position()) + ") + 1]";
    }
    if (node instanceof Expression.Read read) {
      return read.digits().name().toLowerCase(Locale.ROOT)
          + "[inside("
          + number(read.position())
          + ")]";
    }
    if (node.isRemainderOfValue()) {
      String row =
          ((Expression.Read) node.parts().get(0).parts().get(2))
              .digits()
              .name()
              .toLowerCase(Locale.ROOT);
      return "remainder(" + row + ", nonzero(" + number(node.parts().get(1)) + "))";
    }
    if (node instanceof Expression.Fold fold) {
      String word =
          Map.of(Operator.AND, "forall", Operator.OR, "exists", Operator.PLUS, "sum")
              .getOrDefault(fold.operator(), fold.operator().sign);
      return word
          + range(fold)
          + "("
          + (fold.isTruth() ? truth(fold.body()) : number(fold.body()))
          + ")";
    }
    Operator operator = ((Expression.Apply) node).operator();
    boolean logical = operator.compareTo(Operator.NOT) >= 0;
    List<String> parts =
        node.parts().stream().map(part -> logical ? truth(part) : number(part)).toList();
    return switch (operator) {
      case ABS, MIN, MAX -> operator.sign + "(" + String.join(", ", parts) + ")";
      case NEGATE, NOT -> "(" + operator.sign + " " + parts.get(0) + ")";
      case MATCHES -> "bool2int(" + String.join(" = ", parts) + ")";
      case DIV -> "divided(" + String.join(", ", parts) + ")";
      case MOD -> "modulo(" + String.join(", ", parts) + ")";
      default -> "(" + String.join(" " + operator.sign + " ", parts) + ")";
    };
  }
}
