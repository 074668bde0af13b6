/** The entry point, and what all verbs share. It holds no mathematics. */
@NullMarked
package org.permutiple.cli;

import org.jspecify.annotations.NullMarked;
