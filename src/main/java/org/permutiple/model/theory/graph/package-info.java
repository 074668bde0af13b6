/** The digit, carry and Young graphs. */
@NullMarked
package org.permutiple.model.theory.graph;

import org.jspecify.annotations.NullMarked;
