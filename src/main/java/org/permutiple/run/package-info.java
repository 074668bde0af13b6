/** Answering a question case by case, within one run. */
@NullMarked
package org.permutiple.run;

import org.jspecify.annotations.NullMarked;
