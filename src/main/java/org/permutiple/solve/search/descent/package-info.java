/** The one search from the leading digit, and its linear relaxation. */
@NullMarked
package org.permutiple.solve.search.descent;

import org.jspecify.annotations.NullMarked;
