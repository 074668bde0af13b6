package org.permutiple.condition.kind;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Function;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.condition.Automaton;
import org.permutiple.condition.Condition;
import org.permutiple.condition.Conditions;
import org.permutiple.condition.Frame;
import org.permutiple.condition.MiniZincText;
import org.permutiple.condition.Row;
import org.permutiple.condition.choco.PositionVariables;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;

/**
 * The subject is at least, or at most, some number.
 *
 * @param upper whether it is the greatest, not the least
 * @param digits the number, leading digit first
 * @param decimal whether those digits are decimal, and not in the question's base
 */
public record Bound(boolean upper, List<Integer> digits, boolean decimal) implements Condition {
  /** Ends the refusal of a bound that is no numeral of its base. */
  public static final String DECIMAL_HINT =
      "; a bound is a numeral in the base, so write a decimal value as 432_10 or 10^9";

  private static final long EQUAL = 0;
  private static final long PAST = 1;

  /** Copies the digits. */
  public Bound {
    digits = List.copyOf(digits);
  }

  /** One for the seeded tests, which a planted row often meets. */
  public static Bound near(Row planted, Random random) {
    int[] digits = planted.subject().clone();
    digits[random.nextInt(digits.length)] = random.nextInt(planted.frame().base());
    return new Bound(
        random.nextBoolean(),
        Numeral.fromPositions(planted.frame().base(), digits).stripped().digits(),
        false);
  }

  /** Whether some condition is a lower bound above 0. */
  public static boolean barsZero(Conditions conditions) {
    return conditions.stream()
        .anyMatch(
            c ->
                c instanceof Bound bound
                    && !bound.upper
                    && bound.digits.stream().anyMatch(digit -> digit > 0));
  }

  /** The number's digits in a base. */
  public List<Integer> in(int base) {
    return decimal ? Numeral.valueOf(Numeral.of(10, digits).value(), base).digits() : digits;
  }

  @Override
  public String name() {
    return upper ? "to" : "from";
  }

  @Override
  public String key() {
    return name() + (decimal ? "-decimal=" : "=") + digits;
  }

  @Override
  public String words(Function<List<Integer>, String> numeral) {
    return name()
        + " "
        + (decimal ? Numeral.of(10, digits) + " in decimal" : numeral.apply(digits));
  }

  @Override
  public boolean holds(Row row) {
    List<Integer> bound = in(row.frame().base());
    int[] own = row.subject();
    int order = 0;
    for (int j = Math.max(own.length, bound.size()) - 1; order == 0 && j >= 0; j--) {
      order =
          (j < own.length ? own[j] : 0) - (j < bound.size() ? bound.get(bound.size() - 1 - j) : 0);
    }
    return upper ? order <= 0 : order >= 0;
  }

  @Override
  public void validate(int base) {
    try {
      Conditions.requireDigits(name(), digits, decimal ? 10 : base);
    } catch (BadInputException e) {
      throw Collections.max(digits) >= base
          ? new BadInputException(e.getMessage() + DECIMAL_HINT)
          : e;
    }
  }

  @Override
  public int shortest(int base) {
    return upper ? 1 : in(base).size();
  }

  @Override
  public int longest(int base) {
    return upper ? in(base).size() : Integer.MAX_VALUE;
  }

  /** Padded to the length. */
  @Override
  public Optional<Condition> at(Frame frame) {
    List<Integer> own = in(frame.base());
    List<Integer> padded =
        new ArrayList<>(Collections.nCopies(Math.max(0, frame.length() - own.size()), 0));
    padded.addAll(own);
    List<Integer> extreme =
        new ArrayList<>(Collections.nCopies(frame.length(), upper ? frame.base() - 1 : 0));
    if (!upper && !frame.subjectMayStartWithZero()) {
      extreme.set(0, 1);
    }
    boolean idle =
        padded.equals(extreme)
            || (upper ? own.size() > frame.length() : padded.get(0) < extreme.get(0));
    return idle ? Optional.empty() : Optional.of(new Bound(upper, padded, false));
  }

  /** The state says whether the digits so far are the bound's, or already on its good side. */
  @Override
  public Optional<Automaton> automaton(Frame frame, Ratio multiplier) {
    return Optional.of(
        (state, position, p, q, c) -> {
          int order =
              state == PAST
                  ? 1
                  : (frame.subject(p, q) - digits.get(digits.size() - 1 - position))
                      * (upper ? -1 : 1);
          return order < 0 ? Automaton.DEAD : order == 0 ? EQUAL : PAST;
        });
  }

  @Override
  public void post(PositionVariables variables) {
    Model model = variables.model();
    IntVar[] written = PositionVariables.leadingFirst(variables.subject());
    IntVar[] bound =
        digits.stream().map(digit -> model.intVar(digit.intValue())).toArray(IntVar[]::new);
    (upper ? model.lexLessEq(written, bound) : model.lexLessEq(bound, written)).post();
  }

  @Override
  public String miniZinc(MiniZincText text) {
    return ("forall(j in POSITION)(\n  forall(i in j + 1..L - 1)(#[i] = $[i]) -> #[j] "
            + (upper ? "<=" : ">=")
            + " $[j])")
        .replace("#", text.frame().letter())
        .replace("$", text.numeral(upper ? "greatest" : "least", digits));
  }

  @Override
  public OptionalLong settledLength(long block) {
    return upper || decimal ? OptionalLong.empty() : OptionalLong.of(digits.size() + block);
  }

  @Override
  public double freedom(Frame frame) {
    return upper
        ? 1 - digits.stream().takeWhile(digit -> digit == 0).count() / (double) frame.length()
        : 1;
  }
}
