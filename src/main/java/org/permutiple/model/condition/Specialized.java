package org.permutiple.model.condition;

import java.util.Optional;

/** A condition that takes a simpler form at one length. Engines are given that form. */
public interface Specialized {
  /** It, for one length; nothing if it bars no numeral there. */
  Optional<Condition> at(Frame frame);
}
