/** What the paper's theorems say of one permutiple, and of one set of digits. */
@NullMarked
package org.permutiple.model.theory;

import org.jspecify.annotations.NullMarked;
