/** The engine that tries every numeral. */
@NullMarked
package org.permutiple.solve.search.brute;

import org.jspecify.annotations.NullMarked;
