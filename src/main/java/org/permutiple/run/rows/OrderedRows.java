package org.permutiple.run.rows;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.function.ObjIntConsumer;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.columns.RowWriter;
import org.permutiple.run.state.Run;
import org.permutiple.solve.engine.Split;

/** The rows of a split in order, one at a time, while threads work ahead. */
final class OrderedRows implements Cursor {
  private static final int PIECE_DIGITS = 1 << 14;

  private final OrderedPieces pieces;
  private final int[] digits;
  private IntBuffer piece = IntBuffer.allocate(0);

  /** Packs rows end to end. Pieces start small, so that the first rows come soon. */
  private static final class Packer implements RowWriter {
    private final ObjIntConsumer<byte[]> sink;
    private final byte[] bytes;
    private final IntBuffer held;
    private int enough = 1;

    Packer(ObjIntConsumer<byte[]> sink, int length) {
      this.sink = sink;
      bytes = new byte[(PIECE_DIGITS + length) * Integer.BYTES];
      held = ByteBuffer.wrap(bytes).asIntBuffer();
    }

    @Override
    public void copy(Cursor rows) {
      while (rows.next()) {
        if (held.put(rows.digits()).position() >= enough) {
          enough = Math.min(2 * held.position(), PIECE_DIGITS);
          flush();
        }
      }
    }

    @Override
    public void flush() {
      int size = held.position() * Integer.BYTES;
      held.clear();
      sink.accept(bytes, size);
    }
  }

  OrderedRows(Split<Cursor> split, int length, Run run) {
    digits = new int[length];
    pieces =
        new OrderedPieces(
            split, sink -> new Packer(sink, length), run.effort(), run.settings().watcher());
  }

  @Override
  public boolean next() {
    piece = piece.hasRemaining() ? piece : pieces.next().asIntBuffer();
    if (!piece.hasRemaining()) {
      return false;
    }
    piece.get(digits);
    return true;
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
