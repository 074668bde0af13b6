/** The paper's constructions of new permutiples from a known one. */
@NullMarked
package org.permutiple.model.theory.derive;

import org.jspecify.annotations.NullMarked;
