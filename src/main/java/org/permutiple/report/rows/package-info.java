/** Writes the rows of a long list or a large class, at the speed at which they are found. */
@NullMarked
package org.permutiple.report.rows;

import org.jspecify.annotations.NullMarked;
