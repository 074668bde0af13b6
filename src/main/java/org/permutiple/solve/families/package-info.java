/**
 * The permutiples of one multiplier and length in every base at once: the paper's Theorem 4, solved
 * for the digits under each choice of the carries and σ.
 */
@NullMarked
package org.permutiple.solve.families;

import org.jspecify.annotations.NullMarked;
