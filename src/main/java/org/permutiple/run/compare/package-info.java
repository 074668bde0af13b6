/** Putting one case to several engines. */
@NullMarked
package org.permutiple.run.compare;

import org.jspecify.annotations.NullMarked;
