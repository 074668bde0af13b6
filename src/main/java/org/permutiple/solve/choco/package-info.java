/** What the Choco models share: how one is stated, cut into parts and searched. */
@NullMarked
package org.permutiple.solve.choco;

import org.jspecify.annotations.NullMarked;
