/** Deciding every length at once: the tests of reach, weights and residues on the product graph. */
@NullMarked
package org.permutiple.solve.decide;

import org.jspecify.annotations.NullMarked;
