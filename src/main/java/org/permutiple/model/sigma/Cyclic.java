package org.permutiple.model.sigma;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.ColumnTest;
import org.permutiple.model.condition.Frame;
import org.permutiple.model.condition.Limiting;
import org.permutiple.model.condition.Row;
import org.permutiple.model.condition.choco.MiniZincText;
import org.permutiple.model.condition.choco.PositionVariables;
import org.permutiple.model.condition.choco.Stated;

/** The multiplicand is some rotation of the product. Each multiplier may have its own. */
public record Cyclic() implements Sigma, Stated, Limiting {
  /** Beyond this length, the L² comparisons are not worth a variable each. */
  private static final int LONGEST_POSTED = 64;

  @Override
  public String name() {
    return "sigma";
  }

  @Override
  public String key() {
    return "sigma=cyclic";
  }

  @Override
  public String words(Function<List<Integer>, String> numeral) {
    return "σ any rotation";
  }

  @Override
  public String demand(Function<List<Integer>, String> numeral) {
    return "be multiplied just by moving some digits from one end to the other";
  }

  @Override
  public String sentence() {
    return "The product is the multiplicand with some digits moved from one end to the other.";
  }

  @Override
  public boolean holds(Row row) {
    int[] p = row.product();
    int[] q = row.multiplicand();
    int length = p.length;
    return IntStream.range(0, length)
        .anyMatch(
            k ->
                Arrays.equals(q, 0, length - k, p, k, length)
                    && Arrays.equals(q, length - k, length, p, 0, k));
  }

  @Override
  public boolean readsSubjectOnly() {
    return false;
  }

  /** At each position, the rotations ψᵏ that the columns so far still allow. */
  @Override
  public ColumnTest test(Frame frame, Ratio multiplier) {
    int length = frame.length();
    int[] products = new int[length];
    int[] digits = new int[length];
    BitSet[] viable = new BitSet[length + 1];
    Arrays.setAll(viable, j -> new BitSet());
    viable[length].set(0, length);
    return (j, p, q, c) -> {
      products[j] = p;
      digits[j] = q;
      viable[j].clear();
      for (int k = viable[j + 1].nextSetBit(0); k >= 0; k = viable[j + 1].nextSetBit(k + 1)) {
        int source = (j + k) % length;
        int target = (j + length - k) % length;
        viable[j].set(
            k, (source < j || q == products[source]) && (target < j || digits[target] == p));
      }
      return !viable[j].isEmpty();
    };
  }

  /** One truth value for each rotation, which the digits fix, so that no row is found twice. */
  @Override
  public void post(PositionVariables variables) {
    Model model = variables.model();
    int length = variables.frame().length();
    if (length > LONGEST_POSTED) {
      variables.postDefinition(this);
      return;
    }
    BoolVar[] rotations = new BoolVar[length];
    for (int k = 0; k < length; k++) {
      BoolVar[] equal = new BoolVar[length];
      for (int j = 0; j < length; j++) {
        equal[j] = model.arithm(variables.q()[j], "=", variables.p()[(j + k) % length]).reify();
      }
      rotations[k] = model.sum(equal, "=", length).reify();
    }
    model.sum(rotations, ">=", 1).post();
  }

  @Override
  public String miniZinc(MiniZincText text) {
    return "exists(s in POSITION)(forall(j in POSITION)(q[j] = p[(j + s) mod L]))";
  }

  @Override
  public double freedom(Frame frame) {
    return 0.7;
  }
}
