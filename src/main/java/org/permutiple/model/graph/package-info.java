/**
 * The one graph under the searches: automata, their product with the carries, its trellis at one
 * length, and the balance.
 */
@NullMarked
package org.permutiple.model.graph;

import org.jspecify.annotations.NullMarked;
