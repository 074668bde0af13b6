package org.permutiple.question;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * The side conditions. Each list starts at the leading position, and is empty when it is not asked.
 *
 * @param leadingZeros whether the multiplicand may start with 0
 * @param distinct whether no digit may repeat
 * @param pattern the multiplicand's digits, with {@link Question#ANY} for a free one
 * @param carries the carries c_k, …, c_0
 * @param from the least multiplicand
 * @param to the greatest multiplicand
 * @param divisor a number that must divide the multiplicand; 1 when it is not asked
 */
public record Conditions(
    boolean leadingZeros,
    boolean distinct,
    List<Integer> pattern,
    List<Integer> carries,
    List<Integer> from,
    List<Integer> to,
    long divisor)
    implements Serializable {

  /** Copies the lists. */
  public Conditions {
    pattern = List.copyOf(pattern);
    carries = List.copyOf(carries);
    from = List.copyOf(from);
    to = List.copyOf(to);
  }

  /** Whether there is a bound or a divisor: a condition that no single position decides. */
  public boolean spansPositions() {
    return !from.isEmpty() || !to.isEmpty() || divisor > 1;
  }

  Conditions withoutLeadingZeros() {
    return new Conditions(false, distinct, pattern, carries, from, to, divisor);
  }

  /** The same conditions with another upper bound. */
  public Conditions upTo(List<Integer> bound) {
    return new Conditions(leadingZeros, distinct, pattern, carries, from, bound, divisor);
  }

  /**
   * The conditions on numerals of one length: bounds are padded to it, or dropped where they bar
   * nothing. Empty if the lower bound bars the whole length.
   */
  Optional<Conditions> atLength(int base, int length) {
    if (from.size() > length) {
      return Optional.empty();
    }
    List<Integer> lowest = new ArrayList<>(Collections.nCopies(length, 0));
    lowest.set(0, leadingZeros ? 0 : 1);
    List<Integer> low = padded(from, length);
    boolean freeBelow = low.equals(lowest) || low.get(0) < lowest.get(0);
    List<Integer> high = padded(to, length);
    boolean freeAbove =
        to.isEmpty() || to.size() > length || high.equals(Collections.nCopies(length, base - 1));
    List<Integer> none = List.of();
    return Optional.of(
        new Conditions(
            leadingZeros,
            distinct,
            pattern,
            carries,
            freeBelow ? none : low,
            freeAbove ? none : high,
            divisor));
  }

  private static List<Integer> padded(List<Integer> digits, int length) {
    List<Integer> padded =
        new ArrayList<>(Collections.nCopies(Math.max(0, length - digits.size()), 0));
    padded.addAll(digits);
    return padded;
  }

  /** Names only what is asked, so that a condition added later leaves stored checkpoints valid. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" ");
    text.add(leadingZeros ? "leading-zeros" : "no-leading-zeros");
    if (distinct) {
      text.add("distinct");
    }
    List<String> names = List.of("pattern", "carries", "from", "to");
    List<List<Integer>> values = List.of(pattern, carries, from, to);
    for (int i = 0; i < names.size(); i++) {
      if (!values.get(i).isEmpty()) {
        text.add(names.get(i) + "=" + values.get(i));
      }
    }
    return (divisor > 1 ? text.add("divisible-by=" + divisor) : text).toString();
  }
}
