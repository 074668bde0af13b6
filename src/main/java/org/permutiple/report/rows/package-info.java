/** Writes the rows of a long list as plain text, at the speed at which they are found. */
@NullMarked
package org.permutiple.report.rows;

import org.jspecify.annotations.NullMarked;
