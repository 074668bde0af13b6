/** Writing proofs that the separate checker accepts. */
@NullMarked
package org.permutiple.run.proof;

import org.jspecify.annotations.NullMarked;
