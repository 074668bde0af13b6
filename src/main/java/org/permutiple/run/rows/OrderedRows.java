package org.permutiple.run.rows;

import java.util.Arrays;
import java.util.function.Consumer;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.columns.RowWriter;
import org.permutiple.question.Watcher;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Split;

/** The rows of a split in order, one at a time, while threads work ahead. */
final class OrderedRows implements Cursor {
  private static final int PIECE_DIGITS = 1 << 14;

  private final OrderedPieces<int[]> pieces;
  private final int[] digits;
  private int[] piece = {};
  private int read;

  /** Packs rows end to end. Pieces start small, so that the first rows come soon. */
  private static final class Packer implements RowWriter {
    private final Consumer<int[]> sink;
    private final int length;
    private int[] held;
    private int size;

    Packer(Consumer<int[]> sink, int length) {
      this.sink = sink;
      this.length = length;
      held = new int[length];
    }

    @Override
    public void copy(Cursor rows) {
      while (rows.next()) {
        System.arraycopy(rows.digits(), 0, held, size, length);
        size += length;
        if (size == held.length) {
          flush();
          held = held.length < PIECE_DIGITS / 2 ? new int[2 * held.length] : held;
        }
      }
    }

    @Override
    public void flush() {
      int[] piece = Arrays.copyOf(held, size);
      size = 0;
      if (piece.length > 0) {
        sink.accept(piece);
      }
    }
  }

  OrderedRows(Split<Cursor> split, int length, SearchBudget effort, Watcher watcher) {
    digits = new int[length];
    pieces = new OrderedPieces<>(split, sink -> new Packer(sink, length), effort, watcher);
  }

  @Override
  public boolean next() {
    if (read == piece.length) {
      piece = pieces.next().orElse(new int[0]);
      read = 0;
    }
    if (piece.length > 0) {
      System.arraycopy(piece, read, digits, 0, digits.length);
      read += digits.length;
    }
    return piece.length > 0;
  }

  @Override
  public int[] digits() {
    return digits;
  }

  @Override
  public void close() {
    pieces.close();
  }
}
