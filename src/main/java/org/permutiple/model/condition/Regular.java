package org.permutiple.model.condition;

import java.util.Optional;
import org.permutiple.model.graph.Automaton;

/** A condition that an automaton can follow. */
public interface Regular extends Condition {
  /** The row of any condition that has one. */
  static Optional<BalanceRow> rowOf(Condition condition, Alphabet alphabet) {
    return condition.row(alphabet);
  }

  /** The automaton of any condition that has one. */
  static Optional<Automaton> of(Condition condition, Alphabet alphabet) {
    return condition.automaton(alphabet);
  }
}
