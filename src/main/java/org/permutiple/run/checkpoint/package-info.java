/** Saving a run, and resuming it. */
@NullMarked
package org.permutiple.run.checkpoint;

import org.jspecify.annotations.NullMarked;
