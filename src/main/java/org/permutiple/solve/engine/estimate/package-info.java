/** The sizes and symmetries of a problem, known before any search. */
@NullMarked
package org.permutiple.solve.engine.estimate;

import org.jspecify.annotations.NullMarked;
