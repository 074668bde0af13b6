package org.permutiple.audit.list;

import java.io.BufferedReader;
import java.io.FilterReader;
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
  private final BufferedReader source;
  private final Deque<Line> ahead = new ArrayDeque<>();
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

  /** Breaks a line as soon as it is past the limit. */
  private static final class Broken extends FilterReader {
    /** The characters since the last line's end. */
    private int run;

    Broken(Reader source) {
      super(source);
    }

    @Override
    public int read(char[] target, int start, int length) throws IOException {
      if (run > Limits.TEXT) {
        run = 0;
        target[start] = '\n';
        return 1;
      }
      int count = in.read(target, start, Math.min(length, Limits.TEXT + 1 - run));
      int tail = 0;
      while (tail < count && "\n\r".indexOf(target[start + count - 1 - tail]) < 0) {
        tail++;
      }
      run = tail < count ? tail : run + tail;
      return count;
    }
  }

  public Lines(Reader source) {
    this.source = new BufferedReader(new Broken(source));
  }

  /** The next line, or the start of one that is past the limit. */
  public @Nullable Line next() throws IOException {
    Line line = piece();
    Line more = line;
    while (more != null && !more.whole) {
      more = piece();
    }
    return line;
  }

  /** The next line, or the next piece of a long one. Only its last piece is called whole. */
  @Nullable Line piece() throws IOException {
    if (!ahead.isEmpty()) {
      return ahead.removeFirst();
    }
    String text = source.readLine();
    boolean whole = text != null && text.length() <= Limits.TEXT;
    return text == null ? null : new Line(whole ? number++ : number, text, whole);
  }

  /** Puts lines back, to be read again in this order. */
  void unread(List<Line> lines) {
    for (int i = lines.size() - 1; i >= 0; i--) {
      ahead.addFirst(lines.get(i));
    }
  }
}
