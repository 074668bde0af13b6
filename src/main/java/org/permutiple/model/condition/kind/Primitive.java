package org.permutiple.model.condition.kind;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.ColumnTest;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Frame;
import org.permutiple.model.condition.Limiting;
import org.permutiple.model.condition.Row;
import org.permutiple.model.condition.choco.MiniZincText;
import org.permutiple.model.condition.choco.Stated;

/**
 * The row is not two permutiples side by side: there is no cut between two digits where the carry
 * is 0 and the parts below have the same digits. 3105 = 3 × 1035 is primitive, and 31050 is not.
 */
public record Primitive() implements Limiting, Stated {
  @Override
  public boolean barsCuts() {
    return true;
  }

  /** A last column of zeros can always be cut off. */
  @Override
  public List<Condition> looser(int base) {
    return List.copyOf(Where.read("L = 1 or p[0] + q[0] > 0"));
  }

  @Override
  public String name() {
    return "primitive";
  }

  @Override
  public String key() {
    return name();
  }

  @Override
  public String words(Function<List<Integer>, String> numeral) {
    return name();
  }

  @Override
  public String demand(Function<List<Integer>, String> numeral) {
    return "not be two shorter solutions side by side";
  }

  @Override
  public boolean readsSubjectOnly() {
    return false;
  }

  @Override
  public boolean holds(Row row) {
    BigInteger[] carries = row.carries();
    Map<Integer, Integer> surplus = new HashMap<>();
    for (int cut = 1; cut < carries.length; cut++) {
      surplus.merge(row.product()[cut - 1], 1, Integer::sum);
      surplus.remove(row.product()[cut - 1], 0);
      surplus.merge(row.multiplicand()[cut - 1], -1, Integer::sum);
      surplus.remove(row.multiplicand()[cut - 1], 0);
      if (carries[cut].signum() == 0 && surplus.isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /**
   * The parts below a cut have the same digits just where those above it do, so a search sees a cut
   * as soon as it reaches it. Sums of cubes tell most parts apart without sorting them.
   */
  @Override
  public ColumnTest test(Frame frame, Ratio multiplier) {
    int[] product = new int[frame.length()];
    int[] multiplicand = new int[frame.length()];
    long[] cubes = new long[frame.length() + 1];
    return (position, p, q, c) -> {
      product[position] = p;
      multiplicand[position] = q;
      cubes[position] = cubes[position + 1] + (long) p * p * p - (long) q * q * q;
      boolean mayCut = position > 0 && c == 0 && cubes[position] == 0;
      return !mayCut
          || !Arrays.equals(sortedFrom(position, product), sortedFrom(position, multiplicand));
    };
  }

  private static int[] sortedFrom(int position, int[] digits) {
    int[] part = Arrays.copyOfRange(digits, position, digits.length);
    Arrays.sort(part);
    return part;
  }

  @Override
  public String miniZinc(MiniZincText text) {
    return "forall(k in 1..L - 1)(c[k] != 0 \\/ exists(digit in 0..b - 1)(\n"
        + "    sum(j in 0..k - 1)(p[j] = digit) != sum(j in 0..k - 1)(q[j] = digit)))";
  }
}
