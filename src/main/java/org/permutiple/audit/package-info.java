/** Deciding claims that others have made, one at a time or in a list. */
@NullMarked
package org.permutiple.audit;

import org.jspecify.annotations.NullMarked;
