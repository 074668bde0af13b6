/** The paper's own idea as an argument: choose the columns first, and order them afterwards. */
@NullMarked
package org.permutiple.explain.cycles;

import org.jspecify.annotations.NullMarked;
