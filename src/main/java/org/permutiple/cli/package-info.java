/** The picocli commands. They hold no mathematics. */
@NullMarked
package org.permutiple.cli;

import org.jspecify.annotations.NullMarked;
