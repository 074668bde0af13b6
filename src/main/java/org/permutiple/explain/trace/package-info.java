/** Worked solutions of one length, from Choco's propagation on the rules of the model. */
@NullMarked
package org.permutiple.explain.trace;

import org.jspecify.annotations.NullMarked;
