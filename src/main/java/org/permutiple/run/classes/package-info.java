/** Class tables and their summaries. */
@NullMarked
package org.permutiple.run.classes;

import org.jspecify.annotations.NullMarked;
