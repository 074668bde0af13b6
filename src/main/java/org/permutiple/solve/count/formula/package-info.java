/** Generating functions of the counts of reversals and rotations. */
@NullMarked
package org.permutiple.solve.count.formula;

import org.jspecify.annotations.NullMarked;
