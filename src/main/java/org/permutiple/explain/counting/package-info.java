/** Arguments by size and by the digit sum, which leave no number at all or a few to try. */
@NullMarked
package org.permutiple.explain.counting;

import org.jspecify.annotations.NullMarked;
