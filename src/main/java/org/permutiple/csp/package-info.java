/** Choco models, their propagators and their branching. No other package sees Choco. */
@NullMarked
package org.permutiple.csp;

import org.jspecify.annotations.NullMarked;
