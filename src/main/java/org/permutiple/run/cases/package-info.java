/** The answer to one case, put together from its problems. */
@NullMarked
package org.permutiple.run.cases;

import org.jspecify.annotations.NullMarked;
