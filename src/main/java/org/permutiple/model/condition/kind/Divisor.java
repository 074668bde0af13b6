package org.permutiple.model.condition.kind;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Numeral;
import org.permutiple.model.condition.Alphabet;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Provable;
import org.permutiple.model.condition.Row;
import org.permutiple.model.condition.choco.MiniZincText;
import org.permutiple.model.condition.choco.PositionVariables;
import org.permutiple.model.condition.choco.Stated;
import org.permutiple.model.graph.Automaton;
import org.permutiple.support.limits.Limits;

/**
 * A number divides the subject.
 *
 * @param divisor M
 */
public record Divisor(long divisor) implements Stated, Provable {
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
  public String demand(Function<List<Integer>, String> numeral) {
    return "be a multiple of " + divisor;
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

  @Override
  public Optional<Automaton> automaton(Alphabet alphabet) {
    return Optional.of(new Remainders(divisor, alphabet));
  }

  @Override
  public List<?> claim(int base) {
    return List.of(divisor);
  }

  @Override
  public boolean isTestedEarly() {
    return false;
  }

  /** What it asks of the last few digits alone: its common factors with the powers of the base. */
  @Override
  public List<Condition> looser(int base) {
    List<Condition> looser = new ArrayList<>();
    long part = 1;
    for (long more = gcd(divisor, base);
        more > 1 && part * more < divisor;
        more = gcd(divisor / part, base)) {
      part *= more;
      looser.add(0, new Divisor(part));
    }
    return looser;
  }

  private static long gcd(long one, long other) {
    return BigInteger.valueOf(one).gcd(BigInteger.valueOf(other)).longValue();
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

  /** The subject is M times a quotient, by long multiplication, so that no sum is large. */
  @Override
  public String miniZinc(MiniZincText text) {
    Numeral spelt = Numeral.valueOf(BigInteger.valueOf(divisor), text.frame().base());
    text.array("divisor", spelt.positions());
    text.declare("array[POSITION] of var DIGIT: quotient;");
    text.declare("array[0..L] of var 0..sum(divisor): carried;");
    return """
    carried[0] = 0 /\\ carried[L] = 0 /\\ forall(j in POSITION)(
      sum(i in index_set(divisor) where i <= j)(divisor[i] * quotient[j - i]) + carried[j]
        = %s[j] + b * carried[j + 1]
      /\\ (j + max(index_set(divisor)) < L \\/ quotient[j] = 0))\
    """
        .formatted(text.frame().letter());
  }
}
