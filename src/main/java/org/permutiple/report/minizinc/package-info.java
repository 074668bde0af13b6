/** A question as a MiniZinc model. */
@NullMarked
package org.permutiple.report.minizinc;

import org.jspecify.annotations.NullMarked;
