/**
 * Explanations that follow a known method: a class's round trip, the paper's hand method, a
 * rotation's period.
 */
@NullMarked
package org.permutiple.explain.story;

import org.jspecify.annotations.NullMarked;
