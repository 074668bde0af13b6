/** The checker of a proof. It reads the steps, and uses nothing of the prover that found them. */
@NullMarked
package org.permutiple.solve.decide.check;

import org.jspecify.annotations.NullMarked;
