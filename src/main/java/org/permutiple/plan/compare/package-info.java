/** Putting one case to several engines. */
@NullMarked
package org.permutiple.plan.compare;

import org.jspecify.annotations.NullMarked;
