/** Text out: each verb's answer in each format. */
@NullMarked
package org.permutiple.report;

import org.jspecify.annotations.NullMarked;
