/** The formula of {@code count --estimate}. */
@NullMarked
package org.permutiple.solve.count.growth;

import org.jspecify.annotations.NullMarked;
