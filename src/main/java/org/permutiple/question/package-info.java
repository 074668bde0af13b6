/** The API: what is asked, how, and what comes back. */
@NullMarked
package org.permutiple.question;

import org.jspecify.annotations.NullMarked;
