package org.permutiple.explain.story;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.ValueLimit;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.sigma.Sigma;
import org.permutiple.question.Solution;
import org.permutiple.solve.choco.positions.ArithmeticRules;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.limits.StopCheck;
import org.permutiple.support.notation.English;

/**
 * Where σ moves k digits from one end to the other, those digits decide the whole numeral. Call
 * them t, and the multiplicand X. Then X/(bᴸ − 1) is the fraction d·t/D, for a D that does not
 * depend on the length; so X is a period of that fraction.
 */
public final class RotationStory {
  /** With more values of t than this, there is no table. */
  private static final int MOST_FRACTIONS = 1_000;

  /** The check of a proof tries every t, up to so many. */
  private static final int MOST_CHECKED = 1_000_000;

  private final QueryCase thisCase;
  private final Working working;
  private final int base;
  private final int power;

  /** The story of one case, whatever its σ. */
  public RotationStory(QueryCase thisCase, Working working) {
    this.thisCase = thisCase;
    this.working = working;
    base = thisCase.base();
    long asked =
        thisCase.query().sigma().given().map(rule -> rule.rotationPower().orElse(0)).orElse(0L);
    power = Math.abs(asked) <= Limits.EXPLAINED_DIGITS ? (int) asked : 0;
  }

  /**
   * One value of t that passes the test of size, with the block that its fraction repeats, if it
   * repeats from the start.
   */
  private record Period(BigInteger moved, String fraction, Optional<Numeral> block) {}

  private Ratio n() {
    return thisCase.multipliers().get(0);
  }

  private BigInteger shift() {
    return BigInteger.valueOf(base).pow(Math.abs(power));
  }

  /** D, with its sign. */
  private BigInteger denominator() {
    return power < 0
        ? n().numerator().multiply(shift()).subtract(n().denominator())
        : n().denominator().multiply(shift()).subtract(n().numerator());
  }

  private boolean applies() {
    return power != 0
        && thisCase.multipliers().size() == 1
        && denominator().signum() != 0
        && greatest().subtract(least()).compareTo(BigInteger.valueOf(MOST_FRACTIONS)) < 0;
  }

  /** The least t under which the numerals start as they must. */
  private BigInteger least() {
    Query query = thisCase.query();
    if (query.leadingZeros() && query.side() == Side.MULTIPLICAND) {
      return BigInteger.ONE;
    }
    BigInteger times =
        (query.leadingZeros() ? n().numerator() : n().numerator().min(n().denominator()))
            .multiply(BigInteger.valueOf(base));
    return denominator().abs().add(times).subtract(BigInteger.ONE).divide(times);
  }

  /** The greatest t under which neither numeral is too long. */
  private BigInteger greatest() {
    return denominator()
        .divide(n().numerator().max(n().denominator()))
        .min(shift().subtract(BigInteger.ONE));
  }

  private List<Period> periods() {
    List<Period> periods = new ArrayList<>();
    for (BigInteger t = least(); t.compareTo(greatest()) <= 0; t = t.add(BigInteger.ONE)) {
      BigInteger reduced = denominator().divide(denominator().gcd(t));
      BigInteger top = n().denominator().multiply(t);
      OptionalInt length = order(reduced);
      periods.add(
          new Period(
              t,
              top + "/" + denominator(),
              length.stream()
                  .mapToObj(
                      digits ->
                          Numeral.valueOf(
                                  BigInteger.valueOf(base)
                                      .pow(digits)
                                      .subtract(BigInteger.ONE)
                                      .multiply(top)
                                      .divide(denominator()),
                                  base)
                              .padded(digits))
                  .findFirst()));
    }
    return periods;
  }

  /** The least length L for which a number divides bᴸ − 1. */
  private OptionalInt order(BigInteger divisor) {
    BigInteger b = BigInteger.valueOf(base);
    if (!divisor.gcd(b).equals(BigInteger.ONE)) {
      return OptionalInt.empty();
    }
    int length = 1;
    for (BigInteger rest = b.mod(divisor);
        !rest.equals(BigInteger.ONE.mod(divisor));
        rest = rest.multiply(b).mod(divisor)) {
      StopCheck.poll();
      length++;
    }
    return OptionalInt.of(length);
  }

  private void equation(Step.Kind kind, int depth) {
    int k = Math.abs(power);
    String moved =
        power < 0
            ? "the last "
                + (k == 1 ? "digit" : k + " digits")
                + " of X, which "
                + (k == 1 ? "moves" : "move")
                + " to the front"
            : "the first "
                + (k == 1 ? "digit" : k + " digits")
                + " of X, which "
                + (k == 1 ? "moves" : "move")
                + " to the end";
    String nines = "N";
    String relation =
        power < 0 ? shift() + " × Y = X + t × " + nines : "Y = " + shift() + " × X − t × " + nines;
    String times = n().isWhole() ? "" : n().denominator() + " × ";
    working.add(
        new Step(
                kind,
                depth,
                "Call the number X and the product Y. Let t be "
                    + moved
                    + ", and let N be the numeral of the same length whose digits are all "
                    + (base - 1)
                    + ". Then "
                    + relation
                    + ". With Y = "
                    + n()
                    + " × X, that gives "
                    + English.number(denominator())
                    + " × X = "
                    + times
                    + "t × N.")
            .with("rule", "sigma"));
    if (denominator().signum() < 0) {
      working.add(
          new Step(
              kind,
              depth,
              "The left side is below 0, and the right side is not. So no t will do."));
      return;
    }
    String fractions =
        "So X/N = "
            + times
            + "t/"
            + denominator()
            + ", and Y/N = "
            + n().numerator()
            + " × t/"
            + denominator()
            + ". Neither numeral is above N, so t is at most "
            + greatest()
            + ". ";
    String start =
        least().equals(BigInteger.ONE)
            ? "X is not 0, so t is at least 1."
            : "A numeral that does not start with 0 is at least N/"
                + base
                + ", so t is at least "
                + least()
                + ".";
    working.add(new Step(kind, depth, fractions + start));
  }

  private Table table(List<Period> periods) {
    Table table = Table.of("t", "X/N", "digits in its block", "the block");
    for (Period period : periods) {
      table.row(
          period.moved,
          period.fraction,
          period.block.map(block -> String.valueOf(block.length())).orElse("none"),
          period
              .block
              .map(Words::numeral)
              .orElse(
                  "no N is a multiple of "
                      + denominator().divide(denominator().gcd(period.moved))));
    }
    return table;
  }

  private static final String REPEATS =
      "Write X/N after the point, by long division: its digits are X, again and again. So X is the"
          + " block that repeats there, written once or several times.";

  /**
   * Shows which lengths can occur and builds the least example, if σ is the only condition. Says
   * whether it has.
   */
  public boolean tellLengths(Solution least, int depth) {
    if (!applies()
        || !thisCase.query().conditions().stream()
            .allMatch(
                condition ->
                    condition instanceof Sigma
                        || (condition instanceof ValueLimit bound
                            && !bound.upper()
                            && bound.in(base).value().equals(BigInteger.ONE)))) {
      return false;
    }
    List<Period> periods = periods();
    Period first =
        periods.stream()
            .filter(period -> period.block.isPresent())
            .min(Comparator.comparing(period -> period.block.orElseThrow()))
            .orElseThrow();
    if (!first.block.orElseThrow().equals(least.multiplicand())) {
      throw new IllegalStateException(
          "the periods give " + first.block + ", but the search " + least);
    }
    if (depth > 0) {
      working.add(
          new Step(
              Step.Kind.SUPPOSE,
              depth,
              "Suppose that the base is " + base + " and the multiplier is " + n() + "."));
    }
    equation(Step.Kind.DEDUCE, depth);
    working.add(
        new Step(
                Step.Kind.DEDUCE,
                depth,
                REPEATS
                    + " The shortest blocks have "
                    + English.counted(least.product().length(), "digit")
                    + ", and the least of those has t = "
                    + first.moved
                    + ".")
            .with("rule", "sigma")
            .showing(table(periods)));
    build(least, depth);
    return true;
  }

  /**
   * Each digit that the product gets is a later digit of the number, so it can be built without the
   * fraction.
   */
  private void build(Solution least, int depth) {
    Equation row = least.equation();
    Table table = Table.of("position", "digit of X", "carry", "sum", "digit of Y");
    List<BigInteger> carries = row.carries();
    for (int j = 0; j < row.length(); j++) {
      BigInteger carry = carries.get(row.length() - 1 - j);
      int digit = row.multiplicand().digit(j);
      BigInteger total = n().numerator().multiply(BigInteger.valueOf(digit)).add(carry);
      table.row(
          j,
          digit,
          carry,
          n().numerator()
              + " × "
              + digit
              + (carry.signum() < 0 ? " − " : " + ")
              + carry.abs()
              + " = "
              + total,
          row.product().digit(j));
    }
    int k = Math.abs(power);
    String places = English.counted(k, "place");
    String how =
        power < 0
            ? "Start with t at the right end of X. Each digit that the multiplication writes in Y"
                + " is also the digit of X "
                + places
                + " further left. Go on until t is written with nothing to carry."
            : "Start with t at the right end of Y, and find the digit of X that writes it. Each"
                + " digit of X is also the digit of Y "
                + places
                + " further left. Go on until X has t with nothing to carry.";
    if (!n().isWhole()) {
      working.introduce(Words.aboutFraction(n()));
    }
    working.add(
        new Step(
                Step.Kind.SOLUTION,
                depth,
                "Now build it digit by digit. "
                    + how
                    + " That gives "
                    + Words.equation(least)
                    + ".")
            .with("rule", ArithmeticRules.COLUMN)
            .showing(table));
  }

  /** Whether the fractions alone show that no length has an example. */
  public boolean showsNone() {
    return applies()
        && thisCase.longest().isEmpty()
        && shift().compareTo(BigInteger.valueOf(MOST_CHECKED)) <= 0
        && periods().stream().allMatch(period -> period.block.isEmpty());
  }

  /**
   * Checks the table apart from how it was made: just its t pass the test of size, and long
   * division by none of them comes back to its start.
   */
  private void checkNone(List<Period> periods) {
    Set<Long> listed =
        periods.stream().map(period -> period.moved.longValue()).collect(Collectors.toSet());
    long whole = denominator().longValueExact();
    Query query = thisCase.query();
    for (long t = 1; t < shift().longValue(); t++) {
      long x = n().denominator().longValue() * t;
      long y = n().numerator().longValue() * t;
      boolean starts =
          query.leadingZeros()
              ? query.side() == Side.MULTIPLICAND || y * base >= whole
              : Math.min(x, y) * base >= whole;
      boolean passes = Math.max(x, y) <= whole && starts;
      if (passes != listed.contains(t) || (passes && isPeriodic(t, whole))) {
        throw new IllegalStateException("the proof by periods fails its check at t = " + t);
      }
    }
  }

  /**
   * Whether t/whole repeats from its first digit. Only the factors of the base can keep it from
   * that, and they are gone after 64 digits.
   */
  private boolean isPeriodic(long t, long whole) {
    BigInteger divisor = BigInteger.valueOf(whole);
    BigInteger late = BigInteger.valueOf(base).pow(Long.SIZE).multiply(BigInteger.valueOf(t));
    return late.gcd(divisor).equals(BigInteger.valueOf(t).gcd(divisor));
  }

  /** Adds that proof. */
  public void tellNone(int depth) {
    List<Period> periods = periods();
    checkNone(periods);
    equation(Step.Kind.IDENTITY, depth);
    if (periods.isEmpty()) {
      working.add(
          new Step(Step.Kind.CONCLUDE, depth, "No whole number t is left, whatever the length."));
    } else {
      working.add(
          new Step(
                  Step.Kind.CONCLUDE,
                  depth,
                  "N is 1 less than a power of "
                      + base
                      + ", so it has no factor in common with "
                      + base
                      + ". But for each of these t, the equation makes N a multiple of a number"
                      + " that has one.")
              .showing(table(periods)));
    }
  }
}
