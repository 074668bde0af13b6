/** Proofs that a reader can follow, of there being no permutiple, and the search for them. */
@NullMarked
package org.permutiple.solve.decide.proof;

import org.jspecify.annotations.NullMarked;
