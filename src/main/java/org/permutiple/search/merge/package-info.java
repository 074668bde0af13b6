/** The engine that counts by merging equal states. */
@NullMarked
package org.permutiple.search.merge;

import org.jspecify.annotations.NullMarked;
