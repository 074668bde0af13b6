/** The verb {@code batch}: many commands in one process. */
@NullMarked
package org.permutiple.cli.batch;

import org.jspecify.annotations.NullMarked;
