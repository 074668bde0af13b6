/** One reader for each format of list that {@code check} takes. */
@NullMarked
package org.permutiple.audit.list;

import org.jspecify.annotations.NullMarked;
