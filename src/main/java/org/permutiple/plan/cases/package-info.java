/** The answer to one case, put together from its problems. */
@NullMarked
package org.permutiple.plan.cases;

import org.jspecify.annotations.NullMarked;
