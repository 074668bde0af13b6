/** Sweeps as charts. */
@NullMarked
package org.permutiple.report.chart;

import org.jspecify.annotations.NullMarked;
