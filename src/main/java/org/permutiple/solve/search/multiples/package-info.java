/** The engine that tries every whole multiplier. */
@NullMarked
package org.permutiple.solve.search.multiples;

import org.jspecify.annotations.NullMarked;
