/**
 * The mathematics of every length at once. A multiplication is a walk in the graph of carries and
 * conditions, and a permutiple is a walk whose digits balance.
 */
@NullMarked
package org.permutiple.solve.decide.graph;

import org.jspecify.annotations.NullMarked;
