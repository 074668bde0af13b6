/** Proofs that there is no permutiple, and the one prover that finds them. */
@NullMarked
package org.permutiple.solve.decide.proof;

import org.jspecify.annotations.NullMarked;
