/** The classes model, in which one solution is a whole class. */
@NullMarked
package org.permutiple.solve.choco.classes;

import org.jspecify.annotations.NullMarked;
