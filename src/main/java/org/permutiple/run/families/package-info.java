/** Runs the search for families: in order, or on every thread. */
@NullMarked
package org.permutiple.run.families;

import org.jspecify.annotations.NullMarked;
