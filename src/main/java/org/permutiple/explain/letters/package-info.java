/** A puzzle in letters, solved column by column with a table of the cases that are left. */
@NullMarked
package org.permutiple.explain.letters;

import org.jspecify.annotations.NullMarked;
