/** Linear algebra: exact elimination, lattices, and one simplex method. */
@NullMarked
package org.permutiple.support.linear;

import org.jspecify.annotations.NullMarked;
