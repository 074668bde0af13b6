package org.permutiple.report.page;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Buffered UTF-8 output. A failure is an {@link UncheckedIOException}. */
public final class Output extends OutputStream {
  private final OutputStream target;

  /** Writers that allocate nothing fill this directly, after {@link #reserve}. */
  public byte[] buffer;

  public int size;

  /** Whether anything has been sent on. */
  public boolean begun;

  public Output(OutputStream target) {
    this(target, 1 << 16);
  }

  /** Sends on so many bytes at a time. */
  public Output(OutputStream target, int bytes) {
    this.target = target;
    buffer = new byte[bytes];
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
    write(bytes, 0, bytes.length);
  }

  public void line(String text) {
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
    int length = size;
    size = 0;
    pass(buffer, length);
  }

  /** Sends these on, after what is buffered, without copying them. */
  public void send(byte[] bytes, int length) {
    flush();
    pass(bytes, length);
  }

  private void pass(byte[] bytes, int length) {
    try {
      if (length > 0) {
        begun = true;
        target.write(bytes, 0, length);
        target.flush();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
