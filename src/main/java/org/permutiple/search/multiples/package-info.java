/** The engine that tries every whole multiplier. */
@NullMarked
package org.permutiple.search.multiples;

import org.jspecify.annotations.NullMarked;
