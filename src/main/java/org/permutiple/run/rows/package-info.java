/** Streaming verified rows in order. */
@NullMarked
package org.permutiple.run.rows;

import org.jspecify.annotations.NullMarked;
