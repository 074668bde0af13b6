package org.permutiple.files;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** The bytes of a stream, which may be compressed by gzip. */
public final class Unpacked {
  private static final String CUT_SHORT = "the compressed file is cut short";

  private Unpacked() {}

  /** A stream of the plain bytes. One that ends too soon fails with a message that says so. */
  public static BufferedInputStream of(InputStream source) throws IOException {
    BufferedInputStream bytes = new BufferedInputStream(source);
    bytes.mark(2);
    boolean packed = bytes.read() == 0x1f && bytes.read() == 0x8b;
    bytes.reset();
    try {
      return packed ? new BufferedInputStream(new Unzipped(bytes)) : bytes;
    } catch (EOFException e) {
      throw new EOFException(CUT_SHORT);
    }
  }

  /** The JDK's own failure may have no message. */
  private static final class Unzipped extends GZIPInputStream {
    Unzipped(InputStream source) throws IOException {
      super(source);
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      try {
        return super.read(target, offset, length);
      } catch (EOFException e) {
        throw new EOFException(CUT_SHORT);
      }
    }
  }
}
