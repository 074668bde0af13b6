package org.permutiple.columns;

/** Takes the rows of one part after another, on one thread, and sends them on in pieces. */
public interface RowWriter {
  /** The size of a piece. Waking the thread that reads it costs as much as filling a small one. */
  int PIECE_BYTES = 1 << 18;

  /** Takes every row that a cursor has left. */
  void copy(Cursor rows);

  /** Sends on what it holds. It may be called while the cursor is looking for its next row. */
  void flush();
}
