package org.permutiple.explain.working;

import static org.permutiple.support.prose.Sentence.formula;
import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.permutiple.math.Column;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.query.Query;
import org.permutiple.model.sigma.Sigma;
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

  /** "A = 2", "A is 3 or 8" or "A is one of 2, 3, …, 9", for ascending numbers. */
  public static Sentence is(Object name, List<?> values) {
    boolean isRun =
        values.size() > 4 && values.stream().noneMatch(one -> one.toString().contains("/"));
    for (int k = 1; isRun && k < values.size(); k++) {
      isRun = Long.parseLong("" + values.get(k)) == Long.parseLong("" + values.get(0)) + k;
    }
    Object last = values.get(values.size() - 1);
    return isRun
        ? say("${}$ is one of {}, {}, …, {}", name, values.get(0), values.get(1), last)
        : say(values.size() == 1 ? "${} = {}$" : "${}$ is {}", name, Sentence.any(values));
  }

  /** "4·A", where the factor may be 1; with a digit, "4 × 2". */
  public static Sentence times(Object factor, Object value) {
    String text = value instanceof Number ? "${} × {}$" : "${}·{}$";
    return factor.toString().equals("1") ? formula(value) : say(text, factor, value);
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
      long rest = total - n.denominator().longValue() * column.product();
      return say("${} = {}$", sum, plus(times(n.denominator(), column.product()), rest));
    }
    return base == 10 || total < base
        ? say("${} = {}$", sum, total)
        : say("${} = {} = {} × {} + {}$", sum, total, total / base, base, total % base);
  }

  /** What a column's total must do to write a digit: "end in p". */
  public static Sentence writes(int base, Object digit) {
    String remainder = "leave the remainder {} on division by {}";
    return base == 10 ? say("end in {}", digit) : say(remainder, digit, base);
  }

  /** "21978 × 4 = 87912". */
  public static Sentence equation(Equation row) {
    return say("${} × {} = {}$", row.multiplicand(), row.multiplier(), row.product());
  }

  /** A solution in the form of its question: a puzzle under a fraction has two products. */
  public static Sentence stated(Query query, Equation row) {
    boolean isPlain = query.puzzle().isEmpty() || row.multiplier().isWhole();
    return isPlain ? equation(row) : balanced(row.multiplier(), row.multiplicand(), row.product());
  }

  /** "7 × FRYHAM = 6 × HAMFRY". */
  static Sentence balanced(Ratio n, Object number, Object product) {
    String left = n.numerator().equals(BigInteger.ONE) ? "" : n.numerator() + " × ";
    return say("${}{} = {} × {}$", left, number, n.denominator(), product);
  }

  /** "The number must end in 7", without its capital. */
  public static Sentence demand(Query query, List<Condition> conditions) {
    List<Sentence> clauses = new ArrayList<>();
    List<String> demands = new ArrayList<>();
    for (Condition condition : conditions) {
      if (condition instanceof Sigma sigma && !move(sigma, "").isEmpty()) {
        clauses.add(say("the multiplication must just {}", move(sigma, "")));
      } else {
        demands.add(condition.demand(digits -> spelt(query, digits)));
      }
    }
    String subject = query.side().subject("product", "number");
    clauses.add(sayIf(!demands.isEmpty(), "the {} must {}", subject, Sentence.all(demands)));
    return Sentence.clauses(clauses);
  }

  /** Some digits as a numeral, if the question has one base and they are one. */
  private static String spelt(Query query, List<Integer> digits) {
    int base = query.bases().get(0);
    boolean areDigits = digits.stream().allMatch(digit -> 0 <= digit && digit < base);
    boolean isNumeral = query.bases().size() == 1 && digits.size() > 1 && areDigits;
    return isNumeral ? formula(Numeral.of(base, digits)).toString() : Numerals.spelt(digits);
  }

  /**
   * How the digits must move, with a verb's ending: "reverse the digits". Nothing if that has no
   * name.
   */
  static Sentence move(Sigma sigma, String ending) {
    long power = sigma.given().map(rule -> rule.rotationPower().orElse(0)).orElse(0L);
    String text = power < 0 ? "move{} the last {} to the front" : "move{} the first {} to the end";
    return sayIf(power != 0, text, ending, digits(Math.abs(power)))
        .thenIf(sigma.isCyclic(), "move{} some digits from the front to the end", ending)
        .thenIf(sigma.isReversal(), "reverse{} the digits", ending);
  }

  /** The end of an argument that leaves nothing, within so many suppositions. */
  public static Sentence closing(int depth) {
    return say(depth == 0 ? "So there is no solution." : "So this case has no solution.");
  }

  /** How a column works in a base; nothing for base 10. */
  public static Sentence aboutBase(int base) {
    String text =
        "a column divides its total by {}: it writes the remainder, and carries the quotient.";
    return say("In base {},", base).then(text, base).onlyIf(base != 10);
  }

  /** What a column and its carries are, under a whole multiplier. */
  public static Sentence aboutColumns(int base) {
    return COLUMNS.then(CARRY_BOUND).then(aboutBase(base));
  }

  /** What a carry is under a fraction; nothing for a whole multiplier. */
  public static Sentence aboutFraction(Ratio n) {
    String text =
        "Work out {} times the number and {} times the product side by side. The results are equal,"
            + " so in each column both write the same digit. Below, a carry means the first one's"
            + " carry ($0$ to {}) minus the second one's ($0$ to {}).";
    long a = n.numerator().longValue();
    long d = n.denominator().longValue();
    return sayIf(!n.isWhole(), text, a, d, a - 1, d - 1);
  }
}
