/** The engine that finds the classes of distinct digits in two halves. */
@NullMarked
package org.permutiple.solve.count.join;

import org.jspecify.annotations.NullMarked;
