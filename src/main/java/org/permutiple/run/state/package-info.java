/** One question being answered: its clock, its checkpoint, its lengths, and what it may claim. */
@NullMarked
package org.permutiple.run.state;

import org.jspecify.annotations.NullMarked;
