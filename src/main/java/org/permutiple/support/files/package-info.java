/** Files that are replaced whole or not at all, and the text that they hold. */
@NullMarked
package org.permutiple.support.files;

import org.jspecify.annotations.NullMarked;
