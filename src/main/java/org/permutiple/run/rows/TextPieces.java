package org.permutiple.run.rows;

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

  /** Makes a piece of each array of bytes that it is given with their number. */
  ObjIntConsumer<byte[]> into(Consumer<ByteBuffer> sink) {
    return (bytes, length) -> {
      ByteBuffer piece = spare.poll();
      if (piece == null || piece.capacity() < length) {
        piece = ByteBuffer.allocate(Math.max(RowWriter.PIECE_BYTES, length));
      }
      sink.accept(piece.put(bytes, 0, length));
    };
  }

  /** Hands over a piece's bytes and their number, and takes the buffer back. */
  void pass(ByteBuffer piece, ObjIntConsumer<byte[]> out) {
    out.accept(piece.array(), piece.position());
    spare.add(piece.clear());
  }
}
