package org.permutiple.model.sigma;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.permutiple.model.graph.Automaton;
import org.permutiple.model.graph.Numbering;

/**
 * Accepts the multiplications whose σ is ψᵏ, at every length. Read from the leading column, one
 * numeral <em>trails</em> the other by |k| places, and its first |k| digits are the other's last.
 * So a state is those first digits, followed by the other's last |k| so far. For last-to-front, the
 * product trails the multiplicand by one place.
 */
final class RotationAutomaton implements Automaton {
  /** A longer shift has too many states in any base. */
  static final int LONGEST_SHIFT = 12;

  private final int power;
  private final int shift;
  private final Numbering<Memory> states = new Numbering<>(new Memory(List.of(), List.of()));

  private record Memory(List<Integer> first, List<Integer> last) {}

  RotationAutomaton(int power) {
    this.power = power;
    shift = Math.abs(power);
  }

  @Override
  public long next(long state, int p, int q, int c) {
    int trailing = power > 0 ? q : p;
    List<Integer> first = new ArrayList<>(states.get((int) state).first);
    List<Integer> last = new ArrayList<>(states.get((int) state).last);
    last.add(power > 0 ? p : q);
    if (first.size() < shift) {
      first.add(trailing);
    } else if (last.remove(0) != trailing) {
      return DEAD;
    }
    return states.number(new Memory(first, last));
  }

  @Override
  public String describe(long state) {
    Memory memory = states.get((int) state);
    return "moved digits " + memory.first + ", due next " + memory.last;
  }

  /** In a numeral shorter than the shift, the rotation goes round more than once. */
  @Override
  public boolean accepts(long state) {
    Memory memory = states.get((int) state);
    List<Integer> turned = new ArrayList<>(memory.last);
    Collections.rotate(turned, shift);
    return turned.equals(memory.first);
  }
}
