/**
 * A {@code --where} as an automaton that knows no length, where it reads only a few digits at a
 * time.
 */
@NullMarked
package org.permutiple.model.condition.window;

import org.jspecify.annotations.NullMarked;
