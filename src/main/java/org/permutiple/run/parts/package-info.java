/** Running the parts of a task, and merging their results. */
@NullMarked
package org.permutiple.run.parts;

import org.jspecify.annotations.NullMarked;
