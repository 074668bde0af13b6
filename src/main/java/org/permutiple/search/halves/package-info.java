/** Whether a numeral can be finished, by the fingerprints of the two halves of its rest. */
@NullMarked
package org.permutiple.search.halves;

import org.jspecify.annotations.NullMarked;
