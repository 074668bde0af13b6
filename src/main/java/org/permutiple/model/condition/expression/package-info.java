/** The language of {@code --where}: reading it, and what it means. */
@NullMarked
package org.permutiple.model.condition.expression;

import org.jspecify.annotations.NullMarked;
