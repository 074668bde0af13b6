/** One class for each verb. */
@NullMarked
package org.permutiple.cli.verb;

import org.jspecify.annotations.NullMarked;
