/** What an engine solves: one base, one length, and the multipliers that must work. */
@NullMarked
package org.permutiple.problem;

import org.jspecify.annotations.NullMarked;
