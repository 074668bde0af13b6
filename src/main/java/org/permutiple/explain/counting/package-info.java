/** Short reasons for there being no solution, which count digits or compare sizes. */
@NullMarked
package org.permutiple.explain.counting;

import org.jspecify.annotations.NullMarked;
