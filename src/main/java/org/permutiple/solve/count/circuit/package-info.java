/** The engine that counts by formula where n divides b. */
@NullMarked
package org.permutiple.solve.count.circuit;

import org.jspecify.annotations.NullMarked;
