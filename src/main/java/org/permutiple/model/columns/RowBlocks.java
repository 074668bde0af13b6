package org.permutiple.model.columns;

import org.jspecify.annotations.Nullable;

/**
 * A cursor that can also hand over its rows in blocks: one head, with every tail that completes it.
 */
public interface RowBlocks extends Cursor {
  /** The bits of a tail's digit. */
  int BITS = 8;

  /**
   * The tails of the next head, ascending, or null at the end. The head is then in {@link #digits}.
   * An array that comes again has not changed.
   */
  long @Nullable [] nextBlock();

  /** The digits of a tail. */
  int tailLength();
}
