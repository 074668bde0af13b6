package org.permutiple.support.files;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** The bytes of a stream, which may be compressed by gzip. */
public final class Unpacked {
  private static final String CUT_SHORT = "the compressed file is cut short";

  private Unpacked() {}

  /**
   * A stream of the plain bytes. Reading one that ends too soon fails with a message that says so.
   */
  public static BufferedInputStream of(InputStream source) throws IOException {
    BufferedInputStream bytes = new BufferedInputStream(source);
    bytes.mark(2);
    boolean packed = bytes.read() == 0x1f && bytes.read() == 0x8b;
    bytes.reset();
    try {
      return packed ? new BufferedInputStream(new Unzipped(new Counted(bytes))) : bytes;
    } catch (EOFException e) {
      return new BufferedInputStream(
          new InputStream() {
            @Override
            public int read() throws IOException {
              throw new EOFException(CUT_SHORT);
            }

            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
              return read();
            }
          });
    }
  }

  /**
   * Counts the bytes read. It always claims to have more, as Java 17 otherwise takes a pause
   * between two members for the end (JDK-7036144).
   */
  private static final class Counted extends FilterInputStream {
    long count;

    Counted(InputStream source) {
      super(source);
    }

    @Override
    public int read() throws IOException {
      int next = in.read();
      count += next < 0 ? 0 : 1;
      return next;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      int read = in.read(target, offset, length);
      count += Math.max(0, read);
      return read;
    }

    @Override
    public int available() {
      return 1;
    }
  }

  /**
   * The JDK ends in silence at anything that is no whole member, so this checks that the last
   * member was also the last byte.
   */
  private static final class Unzipped extends GZIPInputStream {
    private static final int TRAILER_BYTES = 8;

    private final Counted source;

    /** How many bytes had been read when the inflater was last fed. */
    private long fed;

    Unzipped(Counted source) throws IOException {
      super(source);
      this.source = source;
    }

    @Override
    protected void fill() throws IOException {
      super.fill();
      fed = source.count;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      int read;
      try {
        read = super.read(target, offset, length);
      } catch (EOFException e) {
        throw new EOFException(CUT_SHORT);
      }
      long end = fed - inf.getRemaining() + TRAILER_BYTES;
      if (read < 0 && (source.count > end || source.read() >= 0)) {
        throw new IOException(
            "after byte "
                + end
                + " the compressed file is cut short, or goes on with something else");
      }
      return read;
    }
  }
}
