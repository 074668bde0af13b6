/** The positions model: the paper as it reads. */
@NullMarked
package org.permutiple.solve.choco.positions;

import org.jspecify.annotations.NullMarked;
