/** Answering a question case by case, within one run. */
@NullMarked
package org.permutiple.plan;

import org.jspecify.annotations.NullMarked;
