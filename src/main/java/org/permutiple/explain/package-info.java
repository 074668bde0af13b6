/** Why an answer is true, for a reader: worked solutions and whole proofs. */
@NullMarked
package org.permutiple.explain;

import org.jspecify.annotations.NullMarked;
