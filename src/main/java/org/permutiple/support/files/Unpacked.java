package org.permutiple.support.files;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/** The bytes of a stream, which may be compressed by gzip. */
public final class Unpacked {
  private Unpacked() {}

  /** The plain bytes. Unlike the JDK's, this reader fails at anything but a whole member. */
  public static BufferedInputStream of(InputStream source) throws IOException {
    BufferedInputStream bytes = new BufferedInputStream(source);
    bytes.mark(2);
    byte[] start = bytes.readNBytes(2);
    bytes.reset();
    return GzipCompressorInputStream.matches(start, start.length)
        ? new BufferedInputStream(
            GzipCompressorInputStream.builder()
                .setInputStream(bytes)
                .setDecompressConcatenated(true)
                .get())
        : bytes;
  }
}
