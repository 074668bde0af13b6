/** What an engine solves: one base, one length, and the multipliers that must work. */
@NullMarked
package org.permutiple.model.problem;

import org.jspecify.annotations.NullMarked;
