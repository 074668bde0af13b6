/**
 * The searches that use no solver: the brute force, the paper's hand method, and the automata of a
 * given σ. Those with several parts have packages of their own.
 */
@NullMarked
package org.permutiple.solve.search;

import org.jspecify.annotations.NullMarked;
