package org.permutiple.explain.trace;

import static org.permutiple.support.prose.Sentence.say;

import java.util.List;
import org.permutiple.support.prose.Sentence;

/**
 * Some unknowns are different digits.
 *
 * @param unknowns the problem's
 * @param members those
 * @param rule it, as a clause
 */
record DifferentFact(Unknowns unknowns, List<Integer> members, Sentence rule) implements Fact {
  @Override
  public int[] scope() {
    return members.stream().distinct().mapToInt(unknown -> unknown).toArray();
  }

  /** It strikes each known digit from the others. */
  @Override
  public boolean canHold(long[] state) {
    List<Long> taken =
        members.stream().map(unknown -> state[unknown]).filter(Unknowns::isFixed).toList();
    long struck = taken.stream().reduce(0L, (one, other) -> one | other);
    return Long.bitCount(struck) == taken.size()
        && members.stream()
            .allMatch(
                unknown -> Unknowns.isFixed(state[unknown]) || (state[unknown] & ~struck) != 0);
  }

  @Override
  public Sentence why(long[] known) {
    return say("{}.", rule.capital()).then(Knowledge.premises(unknowns, known, scope()));
  }
}
