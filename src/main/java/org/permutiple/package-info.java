/** The library's front door, {@link org.permutiple.Permutiples}. */
@NullMarked
package org.permutiple;

import org.jspecify.annotations.NullMarked;
