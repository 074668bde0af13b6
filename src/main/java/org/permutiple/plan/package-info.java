/** Choosing an engine, running the parts of a question, and merging what they find. */
@NullMarked
package org.permutiple.plan;

import org.jspecify.annotations.NullMarked;
