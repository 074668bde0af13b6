package org.permutiple.support.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.Objects;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.BoundedReader;
import org.permutiple.math.BadInputException;

/**
 * Text in UTF-8, or in the encoding that its byte-order mark names. Nothing is guessed: a foreign
 * byte becomes U+FFFD, which harms only a line that must be understood.
 */
public final class TextFile {
  private TextFile() {}

  /** The characters of a stream, with their line endings as they are. */
  public static Reader reader(InputStream source) throws IOException {
    BOMInputStream bytes =
        BOMInputStream.builder()
            .setInputStream(source)
            .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
            .get();
    return new InputStreamReader(
        bytes, Objects.requireNonNullElse(bytes.getBOMCharsetName(), "UTF-8"));
  }

  /** The whole text, with line feeds for line endings. One past a limit is refused. */
  public static String read(InputStream source, int limit, String name) throws IOException {
    String text = IOUtils.toString(new BoundedReader(reader(source), limit + 1));
    if (text.length() > limit) {
      throw new BadInputException(name + " is longer than the limit of " + limit + " characters");
    }
    requireText(text, name);
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Refuses zero bytes, which a workbook has, and so has UTF-16 without its mark. */
  public static void requireText(String sample, String name) {
    if (sample.indexOf(0) >= 0) {
      throw new BadInputException(name + " is not a text file in UTF-8; save it as UTF-8 text");
    }
  }
}
