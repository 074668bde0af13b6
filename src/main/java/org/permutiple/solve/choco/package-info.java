/**
 * What the Choco models share: how one is stated, cut into parts and searched. They avoid these
 * traps:
 *
 * <ul>
 *   <li>Sums overflow silently at 2³¹. No model posts a whole numeral as one sum.
 *   <li>A search is complete only in the state {@code TERMINATED}. A stop is thrown, so that it
 *       cannot pass for that.
 *   <li>The parallel portfolio loses and repeats solutions, so each part has a model of its own.
 *   <li>A variable that is never branched on hides failures, or multiplies solutions.
 *   <li>The ready-made restarts start short again after each solution, so a search that skips
 *       solutions need never end.
 *   <li>A failure is an exception, and costs microseconds. Propagators look ahead where that is
 *       cheaper.
 * </ul>
 */
@NullMarked
package org.permutiple.solve.choco;

import org.jspecify.annotations.NullMarked;
