/** Text out: the formats, and the words and fields that answers share. */
@NullMarked
package org.permutiple.report;

import org.jspecify.annotations.NullMarked;
