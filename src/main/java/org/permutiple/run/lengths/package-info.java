/** Which lengths of a case are searched, and which are ruled out without a search. */
@NullMarked
package org.permutiple.run.lengths;

import org.jspecify.annotations.NullMarked;
