/** The positions model: the paper as it reads. */
@NullMarked
package org.permutiple.csp.positions;

import org.jspecify.annotations.NullMarked;
