package org.permutiple.theory;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.permutiple.math.Cursor;

/**
 * The reversals of a base and multiplier, built from both ends at once (N. J. A. Sloane, "2178 and
 * all that", arXiv:1307.0453).
 *
 * <p>A state is the carry passed up by the low digits so far, and the carry the high digits so far
 * expect. An arc adds one digit at each end. There are at most n² states, so the graph decides
 * every length.
 */
public final class YoungGraph {
  private final int base;
  private final int multiplier;
  private final Runnable poll;
  private final List<State> states = new ArrayList<>();
  private final List<List<Arc>> arcs = new ArrayList<>();

  /** The carries that the high digits expect and the low digits pass up. */
  record State(int high, int low) {}

  /** The multiplicand's next high and low digits, and the state they lead to. */
  record Arc(int high, int low, int target) {}

  /**
   * The states that can be reached from carries (0, 0), which is state 0.
   *
   * @param poll called now and then, so that it can end the work by throwing
   */
  public YoungGraph(int base, int multiplier, Runnable poll) {
    this.base = base;
    this.multiplier = multiplier;
    this.poll = poll;
    states.add(new State(0, 0));
    Map<State, Integer> numbers = new HashMap<>(Map.of(states.get(0), 0));
    for (int s = 0; s < states.size(); s++) {
      poll.run();
      List<Arc> leaving = new ArrayList<>();
      for (int low = 0; low < base; low++) {
        int dividend = base * states.get(s).high() + low;
        int total = multiplier * low + states.get(s).low();
        if (total % base == dividend / multiplier) {
          State target = new State(dividend % multiplier, total / base);
          if (numbers.putIfAbsent(target, states.size()) == null) {
            states.add(target);
          }
          leaving.add(new Arc(total % base, low, Objects.requireNonNull(numbers.get(target))));
        }
      }
      arcs.add(leaving);
    }
  }

  /** The number of states. */
  public int size() {
    return states.size();
  }

  State state(int number) {
    return states.get(number);
  }

  List<Arc> arcs(int number) {
    return arcs.get(number);
  }

  /** The digit that joins the two ends of an odd length, or −1. */
  int middle(int number) {
    int scaled = base * states.get(number).high() - states.get(number).low();
    return scaled >= 0 && scaled % (multiplier - 1) == 0 && scaled / (multiplier - 1) < base
        ? scaled / (multiplier - 1)
        : -1;
  }

  /** Whether the two ends can meet in this state, for lengths of this parity. */
  boolean closes(int number, int length) {
    return length % 2 == 0
        ? states.get(number).high() == states.get(number).low()
        : middle(number) >= 0;
  }

  /** The least length with a reversal that has no leading zero, if any length has one. */
  public OptionalInt shortest() {
    BitSet seen = new BitSet();
    List<Integer> layer = arcs(0).stream().filter(arc -> arc.high() > 0).map(Arc::target).toList();
    for (int length = 2; !layer.isEmpty(); length++) {
      int tried = length;
      if (layer.stream().anyMatch(state -> closes(state, tried))) {
        return OptionalInt.of(length);
      }
      if (length % 2 == 1) {
        layer.forEach(seen::set);
        layer =
            layer.stream()
                .flatMap(s -> arcs(s).stream())
                .map(Arc::target)
                .filter(s -> !seen.get(s))
                .distinct()
                .toList();
      }
    }
    return OptionalInt.empty();
  }

  /** The number of reversals of a length. */
  public BigInteger count(int length, boolean leadingZeros) {
    if (length == 1) {
      return leadingZeros ? BigInteger.ONE : BigInteger.ZERO;
    }
    BigInteger[] ways = new BigInteger[size()];
    Arrays.setAll(ways, state -> closes(state, length) ? BigInteger.ONE : BigInteger.ZERO);
    for (int pair = length / 2 - 1; pair >= 0; pair--) {
      poll.run();
      BigInteger[] inner = ways.clone();
      for (int state = 0; state < ways.length; state++) {
        ways[state] = BigInteger.ZERO;
        for (Arc arc : arcs(state)) {
          if (pair > 0 || leadingZeros || arc.high() > 0) {
            ways[state] = ways[state].add(inner[arc.target()]);
          }
        }
      }
    }
    return ways[0];
  }

  /** The multiplicands of a length, ascending. */
  public Cursor members(int length, boolean leadingZeros) {
    return new YoungWalk(this, length, leadingZeros, poll);
  }
}
