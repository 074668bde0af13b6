/** What every explanation is made of: numbered steps, and the words that they share. */
@NullMarked
package org.permutiple.explain.working;

import org.jspecify.annotations.NullMarked;
