/** The API: numerals, permutations, columns and classes, exact and valid by construction. */
@NullMarked
package org.permutiple.math;

import org.jspecify.annotations.NullMarked;
