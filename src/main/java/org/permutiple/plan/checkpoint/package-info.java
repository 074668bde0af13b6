/** Saving a run, and resuming it. */
@NullMarked
package org.permutiple.plan.checkpoint;

import org.jspecify.annotations.NullMarked;
