/** The paper's hand method, as an engine. */
@NullMarked
package org.permutiple.solve.search.paper;

import org.jspecify.annotations.NullMarked;
