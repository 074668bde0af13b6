/** The verb {@code run}: question files and their expectations. */
@NullMarked
package org.permutiple.cli.run;

import org.jspecify.annotations.NullMarked;
