/** What a side condition is, and what it is given. */
@NullMarked
package org.permutiple.model.condition;

import org.jspecify.annotations.NullMarked;
