package org.permutiple.model.condition;

import java.util.List;

/** A condition that implies simpler ones, whose automata may be small where its own is not. */
public interface Loosenable {
  /** Such conditions, strongest first. */
  List<Condition> looser(int base);
}
