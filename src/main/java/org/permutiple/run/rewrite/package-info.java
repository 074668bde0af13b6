/** Steps that turn a problem into simpler ones, before any algorithm sees it. */
@NullMarked
package org.permutiple.run.rewrite;

import org.jspecify.annotations.NullMarked;
