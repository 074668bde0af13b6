package org.permutiple.run.rows;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.permutiple.model.columns.RowWriter;

/**
 * The buffers that carry a list's text from thread to thread. They are reused, as a list may be
 * gigabytes.
 */
@SuppressWarnings("ByteBufferBackingArray") // Each is allocated here, whole.
final class TextPieces {
  private final Queue<ByteBuffer> spare = new ConcurrentLinkedQueue<>();

  /** A stream whose every write becomes one piece. */
  OutputStream into(Consumer<ByteBuffer> sink) {
    return new OutputStream() {
      @Override
      public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) {
        ByteBuffer piece = spare.poll();
        sink.accept(
            (piece == null || piece.capacity() < length
                    ? ByteBuffer.allocate(Math.max(RowWriter.PIECE_BYTES, length))
                    : piece)
                .put(bytes, offset, length));
      }
    };
  }

  /** Hands over a piece's bytes and their number, and takes the buffer back. */
  void pass(ByteBuffer piece, ObjIntConsumer<byte[]> out) {
    out.accept(piece.array(), piece.position());
    spare.add(piece.clear());
  }
}
