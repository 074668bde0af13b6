/** An expression written out for one length, and its forms for searches and for Choco. */
@NullMarked
package org.permutiple.model.condition.term;

import org.jspecify.annotations.NullMarked;
