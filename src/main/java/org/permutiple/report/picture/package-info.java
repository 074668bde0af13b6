/** Graphs as SVG and DOT. */
@NullMarked
package org.permutiple.report.picture;

import org.jspecify.annotations.NullMarked;
