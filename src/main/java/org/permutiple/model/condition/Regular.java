package org.permutiple.model.condition;

import java.util.List;
import java.util.Optional;
import org.permutiple.model.graph.Automaton;

/**
 * A condition that an automaton can follow. Searches, counters and Choco all get their form of it
 * from that.
 */
public interface Regular {
  /**
   * Its automaton, unless that would be too large. It serves every length, unless the condition has
   * been {@link Specialized} to one.
   */
  Optional<Automaton> automaton(Alphabet alphabet);

  /**
   * Weaker conditions that it implies, strongest first, whose automata may be small where its own
   * is not.
   */
  default List<Condition> looser(int base) {
    return List.of();
  }

  /** It as a sum over the columns, if it says no more than that. */
  default Optional<BalanceRow> row(Alphabet alphabet) {
    return Optional.empty();
  }

  /** The row of any condition that has one. */
  static Optional<BalanceRow> rowOf(Condition condition, Alphabet alphabet) {
    return condition instanceof Regular regular ? regular.row(alphabet) : Optional.empty();
  }

  /** The automaton of any condition that has one. */
  static Optional<Automaton> of(Condition condition, Alphabet alphabet) {
    return condition instanceof Regular regular ? regular.automaton(alphabet) : Optional.empty();
  }
}
