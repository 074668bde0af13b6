/** The engine that tries every numeral. */
@NullMarked
package org.permutiple.search.brute;

import org.jspecify.annotations.NullMarked;
