package org.permutiple.model.condition.term;

import java.math.BigInteger;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.choco.MiniZincText;
import org.permutiple.model.condition.expression.Expression;
import org.permutiple.support.limits.Limits;

/**
 * An expression in MiniZinc, with its ranges written out. The text is built from its {@link Term},
 * so none of it is the user's, and every part has a value.
 */
public final class TermText {
  /** Solvers of MiniZinc hold 32 bits. */
  private static final int EXPORTED_BITS = 30;

  /** They divide only numbers that are not negative, as some solvers can do no more. */
  private static final String DIVISIONS =
      """
      function var int: nonzero(var int: y) = max(1, abs(y));
      function var int: divided(var int: x, var int: y) = if (x < 0) = (y < 0) then abs(x) div nonzero(y) else -(abs(x) div nonzero(y)) endif;
      function var int: modulo(var int: x, var int: y) = if x < 0 then -(abs(x) mod nonzero(y)) else abs(x) mod nonzero(y) endif;\
      """;

  private final MiniZincText model;

  private TermText(MiniZincText model) {
    this.model = model;
  }

  /** A test of the arrays p, q and c, for the multiplier n. */
  public static String of(Expression truth, MiniZincText model) {
    TermText writer = new TermText(model);
    Function<List<Ratio>, String> under =
        some -> writer.truth(Expansion.overPositions(model.frame(), some, null).term(truth));
    // Where n occurs, each of its values has its own copy.
    String text =
        truth.nodes().anyMatch(Expression.Given.MULTIPLIER::equals)
            ? model.multipliers().stream()
                .map(n -> "(n = " + n + " -> " + under.apply(List.of(n)) + ")")
                .collect(Collectors.joining("\n  /\\ "))
            : under.apply(model.multipliers());
    Limits.require("the length of --where in MiniZinc", text.length(), Limits.TEXT);
    return text;
  }

  /** The test that a term is above 0. */
  private String truth(Term term) {
    if (term.weights.equals(List.of(BigInteger.ONE.negate(), BigInteger.ONE))) {
      return "(not " + truth(term.parts.get(0)) + ")";
    }
    return switch (term.kind) {
      case MIN -> joined(term, this::truth, "\n  /\\ ");
      case MAX -> joined(term, this::truth, " \\/ ");
      case IS_ZERO -> "(" + number(term.parts.get(0)) + " = 0)";
      case NOT_POSITIVE -> "(" + number(term.parts.get(0)) + " <= 0)";
      default -> "(" + number(term) + " > 0)";
    };
  }

  private String number(Term term) {
    if (Stream.concat(Stream.of(term.magnitude()), term.weights.stream())
        .anyMatch(value -> value.bitLength() > EXPORTED_BITS)) {
      throw new BadInputException(
          "export cannot write this --where: its values may pass the 32 bits that other solvers"
              + " hold");
    }
    if (term.kind == Term.Kind.DIV || term.kind == Term.Kind.MOD) {
      model.declareOnce(DIVISIONS);
    }
    return switch (term.kind) {
      case CONSTANT -> term.low.toString();
      case VARIABLE -> "pqc".charAt(term.top % 3) + "[" + term.top / 3 + "]";
      case SUM -> sum(term);
      case TIMES -> joined(term, this::number, " * ");
      case DIV -> "divided" + joined(term, this::number, ", ");
      case MOD -> "modulo" + joined(term, this::number, ", ");
      case ABS -> "abs" + joined(term, this::number, "");
      case MIN -> "min([" + each(term, this::number, ", ") + "])";
      case MAX -> "max([" + each(term, this::number, ", ") + "])";
      case IS_ZERO, NOT_POSITIVE -> "bool2int" + truth(term);
    };
  }

  private String sum(Term sum) {
    StringJoiner text = new StringJoiner(" + ", "(", ")");
    for (int i = 0; i < sum.parts.size(); i++) {
      BigInteger weight = sum.weights.get(i);
      text.add((weight.equals(BigInteger.ONE) ? "" : weight + " * ") + number(sum.parts.get(i)));
    }
    if (sum.added().signum() != 0) {
      text.add(sum.added().toString());
    }
    return text.toString().replace("+ -", "- ");
  }

  private static String joined(Term term, Function<Term, String> text, String sign) {
    return "(" + each(term, text, sign) + ")";
  }

  private static String each(Term term, Function<Term, String> text, String sign) {
    return term.parts.stream().map(text).collect(Collectors.joining(sign));
  }
}
