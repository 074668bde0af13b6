package org.permutiple.report.page;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.function.ObjIntConsumer;

/** Buffered UTF-8 output. What is written in one call is sent on in one piece. */
public final class Output {
  private final ObjIntConsumer<byte[]> target;

  /** Writers that allocate nothing fill this directly, after {@link #reserve}. */
  public byte[] buffer;

  public int size;

  /** Whether anything has been sent on. */
  public boolean begun;

  /** Hands over about so many bytes at a time, in an array with their number. */
  public Output(ObjIntConsumer<byte[]> target, int bytes) {
    this.target = target;
    buffer = new byte[bytes];
  }

  /** An output to a stream. A failure is an {@link UncheckedIOException}. */
  public static Output to(OutputStream stream, int bytes) {
    return new Output(
        (piece, length) -> {
          try {
            stream.write(piece, 0, length);
            stream.flush();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        },
        bytes);
  }

  /** Makes room for so many more bytes. */
  public void reserve(int bytes) {
    if (size + bytes > buffer.length) {
      flush();
      buffer = bytes > buffer.length ? new byte[bytes] : buffer;
    }
  }

  public void print(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    write(bytes, bytes.length);
  }

  public void line(String text) {
    print(text + '\n');
  }

  /** Writes so many bytes. */
  public void write(byte[] bytes, int length) {
    reserve(length);
    System.arraycopy(bytes, 0, buffer, size, length);
    size += length;
  }

  /** Sends on all that it holds. */
  public void flush() {
    int length = size;
    size = 0;
    if (length > 0) {
      begun = true;
      target.accept(buffer, length);
    }
  }
}
