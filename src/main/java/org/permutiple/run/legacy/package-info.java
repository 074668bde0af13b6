/**
 * What only reads checkpoints of format 1. Those did not store their parts, but a fingerprint of
 * them, so the parts must be made again just as those releases made them. Where a search still
 * prunes as it did then, it is borrowed. Once a stored checkpoint fails its test, copy the old
 * pruning here; never hold the search back.
 */
@NullMarked
package org.permutiple.run.legacy;

import org.jspecify.annotations.NullMarked;
