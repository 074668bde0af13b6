package org.permutiple.explain.working;

import static org.permutiple.support.prose.Sentence.formula;
import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.permutiple.math.Column;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.query.Query;
import org.permutiple.model.sigma.Sigma;
import org.permutiple.question.Solution;
import org.permutiple.support.notation.English;
import org.permutiple.support.notation.Numerals;
import org.permutiple.support.notation.PuzzleText;
import org.permutiple.support.prose.Sentence;

/** Numerals, columns and carries, as every explanation speaks of them. */
public final class Words {
  /** What a column is. Every argument that names columns does so in this form. */
  public static final Sentence COLUMNS =
      say(
          "In the long multiplication, write a column as $q→p$ if it has the digit $q$ in the"
              + " number and the digit $p$ in the product. Each column receives a carry from the"
              + " column on its right, and passes one on to the left. The units column receives"
              + " $0$. The leftmost column passes on $0$, as the product is no longer than the"
              + " number.");

  /** Theorem 2, for a whole multiplier. */
  public static final Sentence CARRY_BOUND = say("A carry is always less than the multiplier.");

  /** The rule of a puzzle, as a clause. */
  public static final Sentence DISTINCT = say("different letters stand for different digits");

  private static final List<String> PLACES = List.of("units", "tens", "hundreds", "thousands");
  private static final List<String> COUNTS =
      List.of("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine");

  private static final List<String> ORDINALS =
      List.of("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth");

  private Words() {}

  /** The column at a position: "the tens column". */
  public static String place(int position, int length, int base) {
    if (position == length - 1 && position > 0) {
      return "the leftmost column";
    }
    if (position == 0 || (base == 10 && position < PLACES.size())) {
      return "the " + PLACES.get(position) + " column";
    }
    return position < ORDINALS.size()
        ? "the " + ORDINALS.get(position) + " column from the right"
        : "column " + (position + 1) + " from the right";
  }

  /** "first", for the index 0. */
  public static String ordinal(int index) {
    return ORDINALS.get(index);
  }

  /** "three columns": a small count in words, so that it is not taken for a digit. */
  public static String counted(long count, String noun) {
    return English.counted(count, noun).replaceFirst("[0-9]+", count(count));
  }

  /** "digit" or "three digits", after a word such as "the last". */
  public static String digits(long count) {
    return count == 1 ? "digit" : counted(count, "digit");
  }

  /** "three", or "12". */
  public static String count(long count) {
    return count < COUNTS.size() ? COUNTS.get((int) count) : String.valueOf(count);
  }

  /** "once", "twice", "three times". */
  public static String often(int times) {
    return times == 1 ? "once" : times == 2 ? "twice" : counted(times, "time");
  }

  /** The letter of a multiplier that is not known. */
  public static String multiplier(Query query) {
    return query.puzzle().flatMap(PuzzleText::factorLetter).map(String::valueOf).orElse("n");
  }

  /** Some multipliers, one of which is meant: "2 or 3", or "one of 2, 3, …, 9". */
  public static Sentence among(List<Ratio> multipliers) {
    Ratio first = multipliers.get(0);
    boolean isRun =
        first.isWhole()
            && multipliers.size() > 4
            && IntStream.range(0, multipliers.size())
                .allMatch(
                    k ->
                        multipliers
                            .get(k)
                            .equals(
                                new Ratio(
                                    first.numerator().add(BigInteger.valueOf(k)), BigInteger.ONE)));
    return isRun
        ? say(
            "one of {}, {}, …, {}",
            first,
            multipliers.get(1),
            multipliers.get(multipliers.size() - 1))
        : Sentence.any(multipliers);
  }

  /** "7→4". */
  public static Sentence column(Column column) {
    return say("${}→{}$", column.multiplicand(), column.product());
  }

  /** "4·A", where the factor may be 1; with a digit, "4 × 2". */
  public static Sentence times(Object factor, Object value) {
    if (factor.toString().equals("1")) {
      return formula(value);
    }
    return say(value instanceof Number ? "${} × {}$" : "${}·{}$", factor, value);
  }

  /** A term plus another, where that may be 0 or negative. */
  public static Sentence plus(Sentence term, long added) {
    return added == 0 ? term : say(added > 0 ? "${} + {}$" : "${} − {}$", term, Math.abs(added));
  }

  /**
   * The sum of a column: "4 × 7 + 3 = 31". In base 6 it is "2 × 4 + 1 = 9 = 1 × 6 + 3", and under
   * the fraction 3/2 "3 × 7 + 1 = 2 × 6 + 10".
   *
   * @param isUnits whether it is the units column, which has no carry to show
   */
  public static Sentence worked(Ratio n, int base, Column column, int carry, boolean isUnits) {
    long total = n.numerator().longValue() * column.multiplicand() + carry;
    Sentence product = say("${} × {}$", n.numerator(), column.multiplicand());
    Sentence sum = carry == 0 && !isUnits ? say("${} + 0$", product) : plus(product, carry);
    if (!n.isWhole()) {
      return say(
          "${} = {}$",
          sum,
          plus(
              say("${} × {}$", n.denominator(), column.product()),
              total - n.denominator().longValue() * column.product()));
    }
    return base == 10 || total < base
        ? say("${} = {}$", sum, total)
        : say("${} = {} = {} × {} + {}$", sum, total, total / base, base, total % base);
  }

  /** What a column's total must do to write a digit: "end in p". */
  public static Sentence writes(int base, Object digit) {
    return base == 10
        ? say("end in {}", digit)
        : say("leave the remainder {} on division by {}", digit, base);
  }

  /** "21978 × 4 = 87912". */
  public static Sentence equation(Numeral number, Object multiplier, Numeral product) {
    return say("${} × {} = {}$", numeral(number), multiplier, numeral(product));
  }

  /** The same, for a permutiple. */
  public static Sentence equation(Equation row) {
    return equation(row.multiplicand(), row.multiplier(), row.product());
  }

  /** The same, for each multiplier of a solution. */
  public static Sentence equation(Solution row) {
    return Sentence.all(row.equations(), Words::equation);
  }

  /** A solution in the form of its question: a puzzle under a fraction has two products. */
  public static Sentence stated(Query query, Equation row) {
    return query.puzzle().isEmpty() || row.multiplier().isWhole()
        ? equation(row)
        : balanced(row.multiplier(), numeral(row.multiplicand()), numeral(row.product()));
  }

  /** "7 × FRYHAM = 6 × HAMFRY". */
  static Sentence balanced(Ratio n, Object number, Object product) {
    String left = n.numerator().equals(BigInteger.ONE) ? "" : n.numerator() + " × ";
    return say("${}{} = {} × {}$", left, number, n.denominator(), product);
  }

  /** "7 × 461538 = 3230766 and 6 × 538461 = 3230766." */
  public static Sentence equalProducts(Equation row) {
    Ratio n = row.multiplier();
    Sentence both =
        numeral(Numeral.valueOf(row.multiplicand().value().multiply(n.numerator()), row.base()));
    return say(
        "${} × {} = {}$ and ${} × {} = {}$.",
        n.numerator(),
        numeral(row.multiplicand()),
        both,
        n.denominator(),
        numeral(row.product()),
        both);
  }

  /** A numeral with no letter in it, which a reader would take for an unknown: (5,1,10)₁₂. */
  public static Sentence numeral(Numeral numeral) {
    int base = numeral.base();
    String digits =
        base > 10
            ? "(" + English.joined(numeral.digits(), ",") + ")"
            : English.joined(numeral.digits(), "");
    return formula(base == 10 ? digits : digits + English.subscript(base));
  }

  /** "The number must end in 7", without its capital. */
  public static Sentence demand(Query query, List<Condition> conditions) {
    int base = query.bases().get(0);
    Function<List<Integer>, String> spelling =
        digits ->
            query.bases().size() == 1
                    && digits.size() > 1
                    && digits.stream().allMatch(digit -> 0 <= digit && digit < base)
                ? numeral(Numeral.of(base, digits)).toString()
                : Numerals.spelt(digits);
    List<Sentence> clauses = new ArrayList<>();
    List<String> demands = new ArrayList<>();
    for (Condition condition : conditions) {
      Optional<Sentence> move =
          condition instanceof Sigma sigma ? move(sigma, "") : Optional.empty();
      move.ifPresentOrElse(
          how -> clauses.add(say("the multiplication must just {}", how)),
          () -> demands.add(condition.demand(spelling)));
    }
    if (!demands.isEmpty()) {
      clauses.add(
          say("the {} must {}", query.side().subject("product", "number"), English.all(demands)));
    }
    return Sentence.clauses(clauses);
  }

  /**
   * How the digits must move, where that has a name: "reverse the digits", with a verb's ending.
   */
  static Optional<Sentence> move(Sigma sigma, String ending) {
    long power = sigma.given().map(rule -> rule.rotationPower().orElse(0)).orElse(0L);
    String digits = digits(Math.abs(power));
    if (power != 0) {
      return Optional.of(
          say(
              power < 0 ? "move{} the last {} to the front" : "move{} the first {} to the end",
              ending,
              digits));
    }
    return sigma.isCyclic()
        ? Optional.of(say("move{} some digits from the front to the end", ending))
        : Optional.of(say("reverse{} the digits", ending)).filter(unused -> sigma.isReversal());
  }

  /** The end of an argument that leaves nothing, within so many suppositions. */
  public static Sentence closing(int depth) {
    return say(depth == 0 ? "So there is no solution." : "So this case has no solution.");
  }

  /** How a column works in a base; nothing for base 10. */
  public static Sentence aboutBase(int base) {
    return sayIf(
        base != 10,
        "In base {}, a column divides its total by {}: it writes the remainder, and carries the"
            + " quotient.",
        base,
        base);
  }

  /** What a carry is under a fraction; nothing for a whole multiplier. */
  public static Sentence aboutFraction(Query query, Ratio n) {
    Sentence sides =
        query.puzzle().isPresent()
            ? say("the two multiplications")
            : say("{} times the number and {} times the product", n.numerator(), n.denominator());
    String text =
        "Work out {} side by side. The results are equal, so in each column both write the same"
            + " digit. Below, a carry means the first one's carry ($0$ to {}) minus the second"
            + " one's ($0$ to {}).";
    return sayIf(
        !n.isWhole(),
        text,
        sides,
        n.numerator().subtract(BigInteger.ONE),
        n.denominator().subtract(BigInteger.ONE));
  }
}
