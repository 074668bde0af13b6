/** Merging without hashing: a state is a cell and an index, and both are found by addition. */
@NullMarked
package org.permutiple.solve.count.merge.direct;

import org.jspecify.annotations.NullMarked;
