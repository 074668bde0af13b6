/** The digit, carry and Young graphs. */
@NullMarked
package org.permutiple.theory.graph;

import org.jspecify.annotations.NullMarked;
