/** One class for each side condition. */
@NullMarked
package org.permutiple.model.condition.kind;

import org.jspecify.annotations.NullMarked;
