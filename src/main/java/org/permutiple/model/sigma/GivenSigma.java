package org.permutiple.model.sigma;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Permutation;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.Alphabet;
import org.permutiple.model.condition.ColumnTest;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Frame;
import org.permutiple.model.condition.Limiting;
import org.permutiple.model.condition.Provable;
import org.permutiple.model.condition.Row;
import org.permutiple.model.condition.choco.MiniZincText;
import org.permutiple.model.condition.choco.PositionVariables;
import org.permutiple.model.condition.choco.Stated;
import org.permutiple.model.graph.Automaton;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.Rule;

/**
 * The digit permutation is σ: multiplicand[j] = product[σ(j)].
 *
 * @param rule σ, at every length
 * @param fixed σ at one length, once that is known
 */
public record GivenSigma(Rule rule, @Nullable Permutation fixed)
    implements Sigma, Provable, Limiting, Stated {
  /** σ at a length. */
  public Permutation permutation(int length) {
    return fixed != null ? fixed : rule.at(length);
  }

  @Override
  public String name() {
    return "sigma";
  }

  @Override
  public String key() {
    return "sigma=" + (fixed == null ? rule : fixed);
  }

  @Override
  public String words(Function<List<Integer>, String> numeral) {
    return "σ = " + rule.words();
  }

  @Override
  public String demand(Function<List<Integer>, String> numeral) {
    long power = rule.rotationPower().orElse(0);
    String moved = Math.abs(power) == 1 ? "digit" : Math.abs(power) + " digits";
    if (power != 0) {
      return "be multiplied just by moving the "
          + (power < 0 ? "last " + moved + " to the front" : "first " + moved + " to the end");
    }
    return isReversal()
        ? "be multiplied just by reversing the digits"
        : "be multiplied just by moving the digits as the permutation " + rule.words() + " says";
  }

  @Override
  public String sentence() {
    return "The digits are rearranged by " + rule.words() + ": q[j] = p[σ(j)] for that σ.";
  }

  @Override
  public boolean holds(Row row) {
    int length = row.frame().length();
    boolean holds = fixed != null || rule.appliesAt(length);
    Permutation sigma = holds ? permutation(length) : null;
    for (int j = 0; sigma != null && holds && j < length; j++) {
      holds = row.multiplicand()[j] == row.product()[sigma.apply(j)];
    }
    return holds;
  }

  @Override
  public List<?> claim(int base) {
    OptionalLong power = rule.rotationPower();
    if (power.isPresent() && Math.abs(power.getAsLong()) <= Limits.PROOF_DIGITS) {
      return List.of("rotate", power.getAsLong());
    }
    if (!isReversal()) {
      throw new BadInputException(
          "--proof cannot go with a --sigma that is neither the reversal nor one rotation");
    }
    return List.of("reverse");
  }

  @Override
  public boolean readsSubjectOnly() {
    return false;
  }

  @Override
  public int shortest(int base) {
    return rule.leastLength();
  }

  @Override
  public Optional<Condition> at(Frame frame) {
    return Optional.of(new GivenSigma(rule, permutation(frame.length())));
  }

  /**
   * Only a short rotation has one, and only where it serves every length: at one length, σ has
   * better methods.
   */
  @Override
  public Optional<Automaton> automaton(Alphabet alphabet) {
    OptionalLong power = rule.rotationPower();
    boolean isShort =
        power.isPresent() && Math.abs(power.getAsLong()) <= RotationAutomaton.LONGEST_SHIFT;
    return fixed == null && isShort
        ? Optional.of(new RotationAutomaton((int) power.getAsLong()))
        : Optional.empty();
  }

  /** Each pair that σ ties is compared at the lower of its two positions. */
  @Override
  public ColumnTest test(Frame frame, Ratio multiplier) {
    int[] sources = permutation(frame.length()).images();
    int[] targets = permutation(frame.length()).inverse().images();
    int[] products = new int[frame.length()];
    int[] digits = new int[frame.length()];
    return (j, p, q, c) -> {
      products[j] = p;
      digits[j] = q;
      return (sources[j] < j || q == products[sources[j]])
          && (targets[j] < j || digits[targets[j]] == p);
    };
  }

  @Override
  public void post(PositionVariables variables) {
    Permutation sigma = permutation(variables.frame().length());
    for (int j = 0; j < sigma.size(); j++) {
      variables.model().arithm(variables.q()[j], "=", variables.p()[sigma.apply(j)]).post();
    }
  }

  @Override
  public String miniZinc(MiniZincText text) {
    return "forall(j in POSITION)(q[j] = p["
        + text.array("sigma", permutation(text.frame().length()).images())
        + "[j]])";
  }

  @Override
  public double freedom(Frame frame) {
    return 0.6;
  }
}
