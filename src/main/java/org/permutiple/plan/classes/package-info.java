/** Class tables and their summaries. */
@NullMarked
package org.permutiple.plan.classes;

import org.jspecify.annotations.NullMarked;
