package org.permutiple.model.columns;

/** Takes the rows of one part after another, on one thread, and sends them on in pieces. */
public interface RowWriter {
  /**
   * The size of a piece: large where the heap allows, as each one wakes the thread that reads it.
   */
  int PIECE_BYTES =
      (int) Math.max(1 << 16, Math.min(1 << 18, Runtime.getRuntime().maxMemory() >> 12));

  /** Takes every row that a cursor has left. */
  void copy(Cursor rows);

  /** Sends on what it holds. It may be called while the cursor is looking for its next row. */
  void flush();
}
