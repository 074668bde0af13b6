/** Streaming verified rows in order. */
@NullMarked
package org.permutiple.plan.rows;

import org.jspecify.annotations.NullMarked;
