/** The engine for reversals and rotations. */
@NullMarked
package org.permutiple.solve.search.automaton;

import org.jspecify.annotations.NullMarked;
