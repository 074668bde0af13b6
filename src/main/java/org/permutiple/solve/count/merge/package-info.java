/** The engine that counts by merging equal states. */
@NullMarked
package org.permutiple.solve.count.merge;

import org.jspecify.annotations.NullMarked;
