/** The descent model, whose first solution is the least. */
@NullMarked
package org.permutiple.solve.choco.descent;

import org.jspecify.annotations.NullMarked;
