/** A problem's conditions, followed column by column. */
@NullMarked
package org.permutiple.solve.sieve;

import org.jspecify.annotations.NullMarked;
