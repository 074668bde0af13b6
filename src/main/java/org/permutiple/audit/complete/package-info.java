/** Whether a list is the question's own: in order, with no term twice and none missing. */
@NullMarked
package org.permutiple.audit.complete;

import org.jspecify.annotations.NullMarked;
