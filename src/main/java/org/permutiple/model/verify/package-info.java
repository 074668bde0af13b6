/** The verifier, which uses no engine's code. */
@NullMarked
package org.permutiple.model.verify;

import org.jspecify.annotations.NullMarked;
