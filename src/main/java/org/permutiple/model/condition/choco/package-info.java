/** The Choco models, as a condition sees them. */
@NullMarked
package org.permutiple.model.condition.choco;

import org.jspecify.annotations.NullMarked;
