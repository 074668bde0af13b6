/** The paper's constructions, and the proofs and graphs that explain an answer. */
@NullMarked
package org.permutiple.theory;

import org.jspecify.annotations.NullMarked;
