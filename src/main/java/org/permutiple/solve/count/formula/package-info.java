/** Counts by formula: generating functions, and the estimate of {@code count --estimate}. */
@NullMarked
package org.permutiple.solve.count.formula;

import org.jspecify.annotations.NullMarked;
