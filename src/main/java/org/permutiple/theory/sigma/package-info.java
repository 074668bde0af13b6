/** Reversals and rotations, decided at every length. */
@NullMarked
package org.permutiple.theory.sigma;

import org.jspecify.annotations.NullMarked;
