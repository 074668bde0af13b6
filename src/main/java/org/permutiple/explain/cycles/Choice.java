package org.permutiple.explain.cycles;

import org.permutiple.math.ConjugacyClass;
import org.permutiple.support.prose.Sentence;

/**
 * One choice of the columns of a multiplication, before they are put in order.
 *
 * @param name how the argument calls it
 * @param named its class
 */
record Choice(Sentence name, ConjugacyClass named) {}
