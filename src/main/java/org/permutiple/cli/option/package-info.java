/** From options to questions and settings. */
@NullMarked
package org.permutiple.cli.option;

import org.jspecify.annotations.NullMarked;
