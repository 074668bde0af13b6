/** The checkers of those proofs. They use nothing of the search that found a proof. */
@NullMarked
package org.permutiple.solve.decide.check;

import org.jspecify.annotations.NullMarked;
