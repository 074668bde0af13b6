/** Arguments by algebra, for questions whose digits move in blocks and keep their order. */
@NullMarked
package org.permutiple.explain.blocks;

import org.jspecify.annotations.NullMarked;
