/** The process and its terminal: signals, logs, progress and where output goes. */
@NullMarked
package org.permutiple.cli.process;

import org.jspecify.annotations.NullMarked;
