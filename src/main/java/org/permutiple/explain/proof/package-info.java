/** Proofs that no length has an example, written so that they can be checked by hand. */
@NullMarked
package org.permutiple.explain.proof;

import org.jspecify.annotations.NullMarked;
