/** Reversals and rotations, decided at every length. */
@NullMarked
package org.permutiple.model.theory.sigma;

import org.jspecify.annotations.NullMarked;
