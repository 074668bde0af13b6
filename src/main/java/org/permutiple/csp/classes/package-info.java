/** The classes model, in which one solution is a whole class. */
@NullMarked
package org.permutiple.csp.classes;

import org.jspecify.annotations.NullMarked;
