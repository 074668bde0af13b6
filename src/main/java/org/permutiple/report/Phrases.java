package org.permutiple.report;

import java.text.Normalizer;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.permutiple.math.Argument;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.math.Reason;
import org.permutiple.model.columns.Side;
import org.permutiple.model.problem.Multipliers;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Method;
import org.permutiple.question.Outcome;
import org.permutiple.report.page.Page;
import org.permutiple.support.notation.English;
import org.permutiple.support.notation.Numerals;

/** Questions, reasons and rows in words. */
public final class Phrases {
  /** Said wherever the paper's method has answered and may have missed something. */
  public static final String INCOMPLETE =
      "the paper's method may be incomplete here. It is sure to find every row only if the"
          + " multiplier is 2 or divides the base; any given digits must also be the product of a"
          + " permutiple with that multiplier";

  /** Ends a reason that is only a summary. It promises nothing: not every proof is told. */
  private static final String SEE_EXPLAIN = "; for the steps, try explain in place of this verb";

  private Phrases() {}

  public static String carries(Equation row) {
    return English.joined(row.carries(), ",");
  }

  /**
   * The sentence on the engine, after a space, as it follows a total. A fragment of someone's own
   * document has none, but still says that an answer may be incomplete.
   */
  public static String method(Page page, Method method) {
    if (page.isFragment()) {
      return method.complete() ? "" : " Note: " + INCOMPLETE + ".";
    }
    return " Engine: "
        + method.name()
        + (method.checkedBy().isEmpty() ? "" : ", " + checked(method))
        + (method.complete() ? "." : "; " + INCOMPLETE + ".");
  }

  /** What the double-check was, and what it was not. */
  public static String checked(Method method) {
    return "double-checked by "
        + method.checkedBy()
        + (method.shares().isEmpty() ? "" : ", which shares with it " + method.shared());
  }

  /** Multipliers as they are typed. */
  public static String multipliers(List<Ratio> values) {
    return values.stream().allMatch(Ratio::isWhole)
        ? English.ranges(values.stream().map(n -> n.numerator().intValue()).toList())
        : English.joined(values, ",");
  }

  private static String multipliers(Multipliers asked) {
    if (asked.isNamed()) {
      return "multiplier " + multipliers(asked.named());
    }
    return asked == Multipliers.All.WHOLE ? "every whole multiplier" : "every multiplier";
  }

  public static String zeros(boolean allowed) {
    return "leading zeros " + (allowed ? "allowed" : "barred");
  }

  /** The whole question, with the leading-zero rule it uses. */
  public static String question(Query question) {
    return question(question, Notation.USUAL);
  }

  /** The whole question, in some notation. */
  public static String question(Query question, Notation notation) {
    return question("Base " + English.ranges(question.bases()), question, notation);
  }

  /** The question of {@code families}, whose own base is only a stand-in. */
  public static String question(Query question, OptionalLong base) {
    return question(
        base.isPresent() ? "Base " + base.getAsLong() : "Every base", question, Notation.USUAL);
  }

  private static String question(String bases, Query question, Notation notation) {
    QueryCase first = question.first();
    StringJoiner text = new StringJoiner(", ", "", "; " + zeros(question.leadingZeros()) + ".");
    text.add(bases);
    text.add(
        multipliers(question.multipliers())
            + (question.isJoint()
                ? " (" + question.quorum().option().substring(2).replace('-', ' ') + ")"
                : ""));
    Function<List<Integer>, String> digits =
        list ->
            question.bases().size() > 1 || Collections.min(list) < 0
                ? Numerals.spelt(list)
                : notation.numeral(Numeral.of(first.base(), list));
    if (question.side() == Side.PRODUCT) {
      text.add("by product");
    }
    if (question.pandigital()) {
      text.add("pandigital");
    } else {
      first.digits().ifPresent(given -> text.add("digits " + digits.apply(given.digits())));
    }
    first.givenClass().ifPresent(given -> text.add("β = " + notation.permutation(given.beta())));
    if (!question.lengths().isEmpty()) {
      text.add("length " + English.ranges(question.lengths()));
    }
    question.conditions().forEach(condition -> text.add(condition.words(digits)));
    return text.toString();
  }

  /**
   * A reason in words that can be checked by hand. A column is (product digit, multiplicand digit).
   */
  public static String reason(Reason reason) {
    if (reason instanceof Reason.NoBalance r) {
      return noBalance(r) + SEE_EXPLAIN;
    }

    if (reason instanceof Reason.ImpossibleColumn r) {
      return "the column %s at position %s needs carry %s"
              .formatted(r.column(), r.position(), r.carry())
          + ", but every carry is below the multiplier (Theorem 2)";
    }
    if (reason instanceof Reason.Unbalanced r) {
      return "carry %s is passed on by %s but received by %s, and the two must be equal"
          .formatted(r.carry(), English.counted(r.entered(), "column"), r.left());
    }
    if (reason instanceof Reason.NoZeroCarry r) {
      return "no column receives carry 0, so none can stand in the units place; the carries are "
          + English.joined(r.carries(), ", ");
    }
    if (reason instanceof Reason.Disconnected r) {
      StringJoiner groups = new StringJoiner("; ");
      for (int g = 0; g < r.groups().size(); g++) {
        String carries = English.joined(r.groups().get(g), ",");
        groups.add(English.joined(r.columns().get(g), " ") + " with carries {" + carries + "}");
      }
      return "the columns fall into "
          + (r.groups().size() == 2 ? "two" : r.groups().size())
          + " groups that share no carry: "
          + groups;
    }
    if (reason instanceof Reason.LeadingZero r) {
      return "only "
          + English.joined(r.columns(), " ")
          + " can lead, by passing on carry 0, and a multiplicand may not start with 0";
    }
    if (reason instanceof Reason.DigitSum r) {
      return "summing Theorem 1 gives (b − 1)·Σc = (n − 1)·Σd, but the digit sum is "
          + "%s, and %s does not divide %s × %1$s"
              .formatted(r.digitSum(), r.base() - 1, r.multiplier() - 1);
    }
    if (reason instanceof Reason.NoCircuit r) {
      return circuit(r);
    }
    if (reason instanceof Reason.NoSuchSum) {
      return "counting the digits of both numerals shows that no permutiple meets the conditions"
          + SEE_EXPLAIN;
    }
    if (reason instanceof Reason.NoLength r) {
      return noLength(r) + SEE_EXPLAIN;
    }
    return reason instanceof Reason.RuledOut
        ? "the length, the digits and the conditions rule out every number before any search"
        : "a complete search found nothing";
  }

  /** The kind of a reason that a class is empty, without its evidence. */
  public static String kindOfReason(Reason reason) {
    return switch (reason.kind()) {
      case "impossible-column" -> "a column needs a carry that is not below the multiplier";
      case "unbalanced" -> "some carry is passed on more often than it is received";
      case "no-zero-carry" -> "no column receives carry 0";
      case "disconnected" -> "the columns fall into groups that share no carry";
      case "leading-zero" -> "the multiplicand would start with 0";
      default -> reason(reason);
    };
  }

  private static String noBalance(Reason.NoBalance r) {
    String multiplication = r.anyLength() ? "multiplication" : "multiplication of this length";
    boolean onlyCarries =
        r.arguments().stream()
            .flatMap(argument -> argument.steps().stream())
            .allMatch(step -> step.test() == Argument.Test.REACH);
    return onlyCarries
        ? "no "
            + multiplication
            + " meets the conditions and keeps its length, whatever the digits of its product"
        : "in every "
            + multiplication
            + " that meets the conditions, some digit occurs more often in one numeral than in the"
            + " other";
  }

  private static String noLength(Reason.NoLength r) {
    return switch (r.method()) {
      case "mirrored-walks", "young-graph" ->
          "a reversal is built from both ends, a pair of digits at a time, and here the two ends"
              + " never fit together";
      default ->
          "the digits that move would fix the whole number, and no choice of them gives one that"
              + " fits";
    };
  }

  private static String circuit(Reason.NoCircuit r) {
    String set =
        Stream.of(
                r.carries().isEmpty() ? "" : "carries {" + English.joined(r.carries(), ",") + "}",
                r.middles().isEmpty() ? "" : "middles {" + English.joined(r.middles(), ",") + "}")
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(" and "));
    return "as n divides b, each digit d is an arc from carry d mod n to middle d div n, and one"
        + " from middle d mod (b/n) to carry d div (b/n), and a permutiple is a round trip"
        + " from carry 0 over all of them; but "
        + (r.entered() != r.left()
            ? "%s enter the %s, and %s leave"
                .formatted(English.counted(r.entered(), "arc"), set, r.left())
            : "no arc joins the " + set + " to carry 0");
  }

  /** Whether a reason covers every length. */
  public static boolean isOfAnyLength(Reason reason) {
    return reason instanceof Reason.NoLength
        || (reason instanceof Reason.NoSuchSum sum && sum.anyLength())
        || (reason instanceof Reason.NoBalance balance && balance.anyLength());
  }

  /** A "none" with its reason, on one line. */
  public static String none(Reason reason) {
    return (isOfAnyLength(reason) ? "none of any length: " : "none: ") + reason(reason);
  }

  /** What came of a case, on one line. */
  public static String outcome(Outcome outcome, Notation notation) {
    if (outcome instanceof Outcome.Found found) {
      return notation.equations(found.solution());
    }
    if (outcome instanceof Outcome.None none) {
      return none(none.reason());
    }
    return outcome instanceof Outcome.Stopped stopped
        ? "stopped: " + stopped.cause()
        : (outcome instanceof Outcome.AtLeast ? "at least " : "")
            + SweepOutcome.count(outcome).orElseThrow();
  }

  /** A class on one line of the plain format, for {@code check --file} to read back. */
  public static String plainClass(ConjugacyClass named, QueryCase thisCase) {
    return named.reference()
        + " n="
        + named.multiplier()
        + " beta="
        + named.beta()
        + (thisCase.query().leadingZeros() ? " leading-zeros" : " no-leading-zeros")
        + (thisCase.restrictsMembers() ? " restricted" : "");
  }

  /** Our own words in ASCII, which is all that the OEIS takes. */
  public static String ascii(String words) {
    return Normalizer.normalize(words.replaceAll("[₀-₉]+", "_$0"), Normalizer.Form.NFKC)
        .replace('−', '-')
        .replace('·', '*')
        .replace('×', '*')
        .replace("Σ", "sum ")
        .replace("β", "beta")
        .replace("σ", "sigma")
        .replaceAll("[^ -~]", "?");
  }
}
