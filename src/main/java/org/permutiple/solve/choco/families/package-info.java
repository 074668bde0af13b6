/**
 * The permutiples of one multiplier and length in every base at once: the paper's Theorem 4 as a
 * Choco model.
 */
@NullMarked
package org.permutiple.solve.choco.families;

import org.jspecify.annotations.NullMarked;
