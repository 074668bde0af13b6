package org.permutiple.audit.list;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.BadInputException;
import org.permutiple.support.limits.Limits;

/**
 * Numbered lines, which end in LF, CRLF or CR. No more than the limit of a line is held at once,
 * and none waits for the next.
 */
public final class Lines {
  private final Reader source;
  private final Deque<Line> ahead = new ArrayDeque<>();
  private final char[] buffer = new char[1 << 14];
  private int at;
  private int end;
  private boolean afterReturn;
  private long number = 1;

  /**
   * One line.
   *
   * @param whole false if the line is past the limit, and the text is only a piece of it
   */
  public record Line(long number, String text, boolean whole) {
    /** Refuses a line that is past the limit. */
    public void requireWhole() {
      if (!whole) {
        throw new BadInputException(
            "the line is longer than the limit of " + Limits.TEXT + " characters");
      }
    }
  }

  public Lines(Reader source) {
    this.source = source;
  }

  /** The next line, or the start of one that is past the limit. */
  public @Nullable Line next() throws IOException {
    Line line = piece();
    if (line != null && !line.whole) {
      Line more = line;
      while (more != null && !more.whole) {
        more = piece();
      }
    }
    return line;
  }

  /** The next line, or the next piece of a long one. Only its last piece is called whole. */
  @Nullable Line piece() throws IOException {
    if (!ahead.isEmpty()) {
      return ahead.removeFirst();
    }
    at += afterReturn && fill() && buffer[at] == '\n' ? 1 : 0;
    afterReturn = false;
    StringBuilder text = new StringBuilder(0);
    while (fill()) {
      int start = at;
      int stop = Math.min(end, start + Limits.TEXT + 1 - text.length());
      at = lineEnd(start, stop);
      if (at < stop) {
        String last = new String(buffer, start, at - start);
        afterReturn = buffer[at++] == '\r';
        return new Line(number++, text.isEmpty() ? last : text + last, true);
      }
      if (text.append(buffer, start, at - start).length() > Limits.TEXT) {
        return new Line(number, text.toString(), false);
      }
    }
    return text.isEmpty() ? null : new Line(number++, text.toString(), true);
  }

  private int lineEnd(int start, int stop) {
    int i = start;
    while (i < stop && buffer[i] != '\n' && buffer[i] != '\r') {
      i++;
    }
    return i;
  }

  /** Whether there is a character to read. */
  private boolean fill() throws IOException {
    if (at == end) {
      at = 0;
      end = Math.max(0, source.read(buffer));
    }
    return at < end;
  }

  /** Puts lines back, to be read again in this order. */
  void unread(List<Line> lines) {
    for (int i = lines.size() - 1; i >= 0; i--) {
      ahead.addFirst(lines.get(i));
    }
  }
}
