package org.permutiple.condition.kind;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.condition.Automaton;
import org.permutiple.condition.Condition;
import org.permutiple.condition.Frame;
import org.permutiple.condition.MiniZincText;
import org.permutiple.condition.Row;
import org.permutiple.condition.choco.PositionVariables;
import org.permutiple.limits.Limits;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;

/**
 * A number divides the subject.
 *
 * @param divisor M
 */
public record Divisor(long divisor) implements Condition {
  /** One for the seeded tests, which a planted row often meets. */
  public static Divisor near(Row planted, Random random) {
    return new Divisor(2 + random.nextInt(6));
  }

  @Override
  public String name() {
    return "divisible-by";
  }

  @Override
  public String key() {
    return "divisible-by=" + divisor;
  }

  @Override
  public String words(Function<List<Integer>, String> numeral) {
    return "divisible by " + divisor;
  }

  @Override
  public boolean holds(Row row) {
    int[] digits = row.subject();
    long remainder = 0;
    for (int j = digits.length - 1; j >= 0; j--) {
      remainder = (remainder * row.frame().base() + digits[j]) % divisor;
    }
    return remainder == 0;
  }

  @Override
  public void validate(int base) {
    if (divisor < 1) {
      throw new BadInputException("--divisible-by must be at least 1");
    }
    Limits.require("--divisible-by", divisor, Limits.DIVISOR);
  }

  /**
   * The state is what the digits so far are worth modulo M. Those below must be able to make it up.
   */
  @Override
  public Optional<Automaton> automaton(Frame frame, Ratio multiplier) {
    long[] worth = new long[frame.length()];
    long[] reach = new long[frame.length()];
    for (int j = 0; j < worth.length; j++) {
      worth[j] = (j == 0 ? 1 : worth[j - 1] * frame.base()) % divisor;
      reach[j] = j == 0 ? 1 : Math.min(divisor, reach[j - 1] * frame.base());
    }
    return Optional.of(
        (state, position, p, q, c) -> {
          long sum = (state + frame.subject(p, q) * worth[position]) % divisor;
          return sum == 0 || divisor - sum < reach[position] ? sum : Automaton.DEAD;
        });
  }

  /** Long division by M leaves nothing: b·r[j+1] + digit[j] = M·t[j] + r[j], and r[0] = 0. */
  @Override
  public void post(PositionVariables variables) {
    Model model = variables.model();
    int base = variables.frame().base();
    if (!PositionVariables.fitsSum(3.0 * divisor * base)) {
      variables.postDefinition(this);
      return;
    }
    int m = (int) divisor;
    IntVar above = model.intVar(0);
    for (int j = variables.frame().length() - 1; j >= 0; j--) {
      IntVar remainder = model.intVar(0, j == 0 ? 0 : m - 1, true);
      IntVar[] step = {above, variables.subject()[j], model.intVar(0, base - 1, true), remainder};
      model.scalar(step, new int[] {base, 1, -m, -1}, "=", 0).post();
      above = remainder;
    }
  }

  /** The subject is M·t, by long multiplication with carries k, so that no sum is large. */
  @Override
  public String miniZinc(MiniZincText text) {
    Numeral spelt = Numeral.valueOf(BigInteger.valueOf(divisor), text.frame().base());
    text.array("divisor", spelt.positions());
    text.declare("array[POSITION] of var DIGIT: t;\narray[0..L] of var 0..sum(divisor): k;");
    return "k[0] = 0 /\\ k[L] = 0 /\\ forall(j in POSITION)(\n"
        + "  sum(i in index_set(divisor) where i <= j)(divisor[i] * t[j - i]) + k[j] = "
        + text.frame().letter()
        + "[j] + b * k[j + 1]\n  /\\ (j + "
        + (spelt.length() - 1)
        + " < L \\/ t[j] = 0))";
  }
}
