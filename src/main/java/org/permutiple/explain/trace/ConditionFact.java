package org.permutiple.explain.trace;

import static org.permutiple.support.prose.Sentence.say;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.permutiple.explain.working.Words;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.graph.Automaton;
import org.permutiple.support.prose.Sentence;

/**
 * A side condition that reads only the digits of the subject.
 *
 * @param unknowns the problem's
 * @param condition it
 * @param automaton what follows it from the leading digit down
 */
record ConditionFact(Unknowns unknowns, Condition condition, Automaton automaton) implements Fact {
  /** A check that meets more states than this gives up, and the deduction is not made. */
  private static final int MOST_STATES = 2_000;

  @Override
  public int[] scope() {
    return IntStream.of(unknowns.subject()).distinct().toArray();
  }

  @Override
  public boolean canHold(long[] state) {
    Set<Long> reached = Set.of(0L);
    for (int j = unknowns.problem.length() - 1; j >= 0 && reached.size() <= MOST_STATES; j--) {
      int unknown = unknowns.subject()[j];
      Set<Long> next = new HashSet<>();
      for (int digit : unknowns.values(unknown, state[unknown])) {
        for (long memory : reached) {
          next.add(automaton.nextAt(j, memory, digit, digit, 0));
        }
      }
      next.remove(Automaton.DEAD);
      reached = next;
    }
    return !reached.isEmpty();
  }

  @Override
  public Sentence why(long[] known) {
    return say("{}.", Words.demand(unknowns.query, List.of(condition)).capital())
        .then(Knowledge.premises(unknowns, known, scope()));
  }
}
