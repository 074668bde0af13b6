/** One class for each side condition. */
@NullMarked
package org.permutiple.condition.kind;

import org.jspecify.annotations.NullMarked;
