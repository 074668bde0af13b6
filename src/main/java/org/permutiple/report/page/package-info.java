/** One writer for each kind of document. */
@NullMarked
package org.permutiple.report.page;

import org.jspecify.annotations.NullMarked;
