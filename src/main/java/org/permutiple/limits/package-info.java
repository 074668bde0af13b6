/** Every stated limit. */
@NullMarked
package org.permutiple.limits;

import org.jspecify.annotations.NullMarked;
