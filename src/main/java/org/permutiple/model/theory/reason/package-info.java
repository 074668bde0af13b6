/** Why there is no permutiple, and the separate check of that. */
@NullMarked
package org.permutiple.model.theory.reason;

import org.jspecify.annotations.NullMarked;
