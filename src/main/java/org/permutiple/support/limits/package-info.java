/** Every stated limit, and the check by which long arithmetic heeds a time limit. */
@NullMarked
package org.permutiple.support.limits;

import org.jspecify.annotations.NullMarked;
