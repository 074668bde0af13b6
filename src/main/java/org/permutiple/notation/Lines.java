package org.permutiple.notation;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.BadInputException;
import org.permutiple.question.Limits;

/** Numbered lines, none longer than the limit, with as many as needed read ahead. */
final class Lines {
  private final Reader source;
  private final Deque<Line> ahead = new ArrayDeque<>();
  private final char[] buffer = new char[1 << 13];
  private int at;
  private int end;
  private long number;

  /**
   * One line.
   *
   * @param whole false if it is past the limit, and its text is only its start
   */
  record Line(long number, String text, boolean whole) {
    /** The text without a comment, a Markdown fence or outer spaces. */
    String content() {
      String plain = Text.normalized(text);
      int hash = Numerals.FAILED_CELL.matcher(plain).lookingAt() ? -1 : plain.indexOf('#');
      return plain.startsWith("%") || plain.startsWith("//") || text.strip().startsWith("```")
          ? ""
          : (hash < 0 ? plain : plain.substring(0, hash)).strip();
    }

    void requireWhole() {
      if (!whole) {
        throw new BadInputException(
            "the line is longer than the limit of " + Limits.TEXT + " characters");
      }
    }
  }

  Lines(Reader source) {
    this.source = source;
  }

  @Nullable Line next() throws IOException {
    if (!ahead.isEmpty()) {
      return ahead.removeFirst();
    }
    StringBuilder text = new StringBuilder();
    long length = 0;
    int c = read();
    if (c < 0) {
      return null;
    }
    for (; c >= 0 && c != '\n'; c = read()) {
      if (++length <= Limits.TEXT) {
        text.append((char) c);
      }
    }
    return new Line(++number, text.toString(), length <= Limits.TEXT);
  }

  private int read() throws IOException {
    if (at == end) {
      at = 0;
      end = Math.max(0, source.read(buffer));
    }
    return at == end ? -1 : buffer[at++];
  }

  /** Puts lines back, to be read again in this order. */
  void unread(List<Line> lines) {
    for (int i = lines.size() - 1; i >= 0; i--) {
      ahead.addFirst(lines.get(i));
    }
  }
}
