/** What a side condition is, and what it is given. */
@NullMarked
package org.permutiple.condition;

import org.jspecify.annotations.NullMarked;
