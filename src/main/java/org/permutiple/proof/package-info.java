/** Writing proofs that the separate checker accepts. */
@NullMarked
package org.permutiple.proof;

import org.jspecify.annotations.NullMarked;
