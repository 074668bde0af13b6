/** Text in: numerals, permutations, equations, and the files that hold them. */
@NullMarked
package org.permutiple.support.notation;

import org.jspecify.annotations.NullMarked;
