/** Refuting a prefix by the fingerprints of two halves that would have to cancel. */
@NullMarked
package org.permutiple.solve.search.fingerprint;

import org.jspecify.annotations.NullMarked;
