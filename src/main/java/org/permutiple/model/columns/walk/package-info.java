/** Walking the members of classes in ascending order. */
@NullMarked
package org.permutiple.model.columns.walk;

import org.jspecify.annotations.NullMarked;
