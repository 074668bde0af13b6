/** The descent model, whose first solution is the least. */
@NullMarked
package org.permutiple.csp.descent;

import org.jspecify.annotations.NullMarked;
