/** Numbered columns, multisets of them, and the count of their circuits. */
@NullMarked
package org.permutiple.model.columns;

import org.jspecify.annotations.NullMarked;
