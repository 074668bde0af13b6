/** What each verb says, in each format. */
@NullMarked
package org.permutiple.report.verb;

import org.jspecify.annotations.NullMarked;
