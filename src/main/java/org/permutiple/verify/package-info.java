/** The verifier, which uses no engine's code. */
@NullMarked
package org.permutiple.verify;

import org.jspecify.annotations.NullMarked;
