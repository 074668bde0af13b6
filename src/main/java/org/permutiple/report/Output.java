package org.permutiple.report;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Buffered UTF-8 output. A failure is an {@link UncheckedIOException}. */
final class Output extends OutputStream {
  private final OutputStream target;

  /** Writers that allocate nothing fill this directly, after {@link #reserve}. */
  byte[] buffer = new byte[1 << 16];

  int size;

  /** Whether anything has been sent on. */
  boolean begun;

  Output(OutputStream target) {
    this.target = target;
  }

  /** Makes room for so many more bytes. */
  void reserve(int bytes) {
    if (size + bytes > buffer.length) {
      flush();
      buffer = bytes > buffer.length ? new byte[bytes] : buffer;
    }
  }

  void print(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    write(bytes, 0, bytes.length);
  }

  void line(String text) {
    print(text);
    write('\n');
  }

  @Override
  public void write(int value) {
    reserve(1);
    buffer[size++] = (byte) value;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    reserve(length);
    System.arraycopy(bytes, offset, buffer, size, length);
    size += length;
  }

  @Override
  public void flush() {
    try {
      if (size > 0) {
        begun = true;
        int bytes = size;
        size = 0;
        target.write(buffer, 0, bytes);
        target.flush();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
