package org.permutiple.support.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import org.permutiple.math.BadInputException;

/**
 * Reads text in the encodings people have: UTF-8 or UTF-16, with or without a byte-order mark, and
 * Windows-1252 wherever a byte is not UTF-8. Every line ending becomes a line feed.
 */
public final class TextDecoder extends Reader {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final int SAMPLE = 64;

  private final InputStream source;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16);
  private final CharBuffer chars = CharBuffer.allocate(1 << 16).flip();
  private boolean drained;
  private boolean guessed;
  private boolean afterReturn;

  /** Decodes a stream, which it closes when it is closed. */
  public TextDecoder(InputStream source) throws IOException {
    this(source, source.readNBytes(SAMPLE));
  }

  /**
   * A decoder for a writer who waits for an answer to each line. The encoding is told from what has
   * come so far.
   */
  public static TextDecoder ofDialogue(InputStream source) throws IOException {
    byte[] start = new byte[SAMPLE];
    return new TextDecoder(source, Arrays.copyOf(start, Math.max(0, source.read(start))));
  }

  private TextDecoder(InputStream source, byte[] start) {
    this.source = source;
    decoder = charset(start).newDecoder();
    bytes.put(start).flip();
  }

  /** The whole text, which is refused as soon as it is past a limit. */
  public String readAll(int limit, String name) throws IOException {
    StringBuilder text = new StringBuilder();
    char[] buffer = new char[1 << 13];
    for (int count = read(buffer); count >= 0; count = read(buffer)) {
      if (text.append(buffer, 0, count).length() > limit) {
        throw new BadInputException(name + " is longer than the limit of " + limit + " characters");
      }
    }
    return text.toString();
  }

  /** What had to be assumed of the text so far, in words that follow the file's name. */
  public Optional<String> assumption() {
    return guessed
        ? Optional.of(
            "is not UTF-8, and was read as Windows-1252; if letters look wrong, save it as UTF-8")
        : Optional.empty();
  }

  /** Without a mark, UTF-16 shows by the zero byte that goes with every ASCII character. */
  private static Charset charset(byte[] start) {
    int[] zeros = new int[2];
    for (int i = 0; i < start.length; i++) {
      zeros[i % 2] += start[i] == 0 ? 1 : 0;
    }
    int mark = start.length < 2 ? 0 : ((start[0] & 0xFF) << 8) | (start[1] & 0xFF);
    if (mark == 0xFEFF || (mark != 0xFFFE && zeros[0] > start.length / 4)) {
      return StandardCharsets.UTF_16BE;
    }
    return mark == 0xFFFE || zeros[1] > start.length / 4
        ? StandardCharsets.UTF_16LE
        : StandardCharsets.UTF_8;
  }

  private boolean refill() throws IOException {
    chars.clear();
    while (chars.position() == 0 && (bytes.hasRemaining() || !drained)) {
      CoderResult result = decoder.decode(bytes, chars, drained);
      if (result.isError() && chars.hasRemaining()) {
        boolean utf8 = decoder.charset().equals(StandardCharsets.UTF_8);
        byte[] bad = new byte[utf8 ? 1 : result.length()];
        bytes.get(bad);
        guessed |= utf8;
        chars.put(utf8 ? new String(bad, WESTERN) : "\uFFFD");
      } else if (chars.position() == 0 && !drained) {
        bytes.compact();
        int count = source.read(bytes.array(), bytes.position(), bytes.remaining());
        drained = count < 0;
        bytes.position(bytes.position() + Math.max(0, count)).flip();
      }
    }
    return chars.flip().hasRemaining();
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    int count = 0;
    while (count < length && (chars.hasRemaining() || (count == 0 && refill()))) {
      char next = chars.get();
      if (next != BYTE_ORDER_MARK && !(afterReturn && next == '\n')) {
        target[offset + count++] = next == '\r' ? '\n' : next;
      }
      afterReturn = next == '\r';
    }
    return count == 0 && length > 0 ? -1 : count;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
