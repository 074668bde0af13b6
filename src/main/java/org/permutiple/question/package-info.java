/** What is asked, what comes back, the limits, and the interface an engine implements. */
@NullMarked
package org.permutiple.question;

import org.jspecify.annotations.NullMarked;
