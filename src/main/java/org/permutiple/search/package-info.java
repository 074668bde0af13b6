/** Engines that use no solver. */
@NullMarked
package org.permutiple.search;

import org.jspecify.annotations.NullMarked;
