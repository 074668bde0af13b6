/** The engines, and how {@code auto} and the double-check choose among them. */
@NullMarked
package org.permutiple.run.choose;

import org.jspecify.annotations.NullMarked;
