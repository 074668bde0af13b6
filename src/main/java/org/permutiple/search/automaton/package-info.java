/** The engine for reversals and rotations. */
@NullMarked
package org.permutiple.search.automaton;

import org.jspecify.annotations.NullMarked;
