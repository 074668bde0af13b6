package org.permutiple.model.condition.kind;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Numeral;
import org.permutiple.model.condition.Alphabet;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.condition.Frame;
import org.permutiple.model.condition.Limiting;
import org.permutiple.model.condition.Provable;
import org.permutiple.model.condition.Row;
import org.permutiple.model.condition.ValueLimit;
import org.permutiple.model.condition.choco.MiniZincText;
import org.permutiple.model.condition.choco.PositionVariables;
import org.permutiple.model.condition.choco.Stated;
import org.permutiple.model.graph.Automaton;
import org.permutiple.support.notation.Numerals;

/**
 * The subject is at least, or at most, some number.
 *
 * @param upper whether it is the greatest, not the least
 * @param digits the number, leading digit first
 * @param form how those digits came about
 */
public record Bound(boolean upper, List<Integer> digits, Form form)
    implements ValueLimit, Limiting, Stated, Provable {

  /** Where a bound comes from. */
  public enum Form {
    /** It was asked for, in the question's base. */
    DIGITS,
    /** It was asked for, in decimal. */
    DECIMAL,
    /** It keeps out the values that a shorter length has already. */
    UNPADDED
  }

  /** Copies the digits. */
  public Bound {
    digits = List.copyOf(digits);
  }

  private boolean isDecimal() {
    return form == Form.DECIMAL;
  }

  @Override
  public Numeral in(int base) {
    return isDecimal()
        ? Numeral.valueOf(Numeral.of(10, digits).value(), base)
        : Numeral.of(base, digits);
  }

  private List<Integer> spelt(int base) {
    return isDecimal() ? in(base).digits() : digits;
  }

  @Override
  public List<?> claim(int base) {
    return List.of(in(base).value());
  }

  @Override
  public String name() {
    return upper ? "to" : "from";
  }

  @Override
  public String key() {
    return name() + (isDecimal() ? "-decimal=" : "=") + digits;
  }

  @Override
  public String words(Function<List<Integer>, String> numeral) {
    return name() + " " + written(numeral);
  }

  @Override
  public String demand(Function<List<Integer>, String> numeral) {
    return (upper ? "be at most " : "be at least ")
        + written(numeral)
        + (form == Form.UNPADDED ? ", as a smaller one is written with fewer digits" : "");
  }

  private String written(Function<List<Integer>, String> numeral) {
    return isDecimal() ? Numeral.of(10, digits) + " in decimal" : numeral.apply(digits);
  }

  @Override
  public boolean holds(Row row) {
    List<Integer> bound = spelt(row.frame().base());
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
      Conditions.requireDigits(name(), digits, isDecimal() ? 10 : base);
    } catch (BadInputException e) {
      throw Collections.max(digits) >= base
          ? new BadInputException(e.getMessage() + Numerals.DECIMAL_HINT)
          : e;
    }
  }

  @Override
  public int shortest(int base) {
    return upper ? 1 : spelt(base).size();
  }

  /** Padded to the length. */
  @Override
  public Optional<Condition> at(Frame frame) {
    List<Integer> own = spelt(frame.base());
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
    return idle ? Optional.empty() : Optional.of(new Bound(upper, padded, Form.DIGITS));
  }

  @Override
  public Optional<Automaton> automaton(Alphabet alphabet) {
    return Optional.of(new BoundAutomaton(upper, spelt(alphabet.base()), alphabet));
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
  public double freedom(Frame frame) {
    return upper
        ? 1 - digits.stream().takeWhile(digit -> digit == 0).count() / (double) frame.length()
        : 1;
  }
}
