/** Merging without hashing: a state is a cell and an index, and both are found by addition. */
@NullMarked
package org.permutiple.search.merge.direct;

import org.jspecify.annotations.NullMarked;
