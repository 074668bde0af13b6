/** The engine that counts by formula where n divides b. */
@NullMarked
package org.permutiple.search.circuit;

import org.jspecify.annotations.NullMarked;
