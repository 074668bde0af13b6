/** Sentences that know which of their parts are mathematics. */
@NullMarked
package org.permutiple.support.prose;

import org.jspecify.annotations.NullMarked;
