/** Files that are replaced whole or not at all, and text in the encodings people have. */
@NullMarked
package org.permutiple.support.files;

import org.jspecify.annotations.NullMarked;
