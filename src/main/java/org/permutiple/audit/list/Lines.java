package org.permutiple.audit.list;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.permutiple.audit.Auditor;
import org.permutiple.math.BadInputException;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.Labels;
import org.permutiple.support.notation.Numerals;
import org.permutiple.support.notation.Text;

/** Numbered lines, none longer than the limit, with as many as needed read ahead. */
public final class Lines {
  private static final Pattern OEIS_TERMS = Pattern.compile("%[STU](?: ++A[0-9]{6})? ++(?=[0-9])");
  private static final Pattern NUMBERED = Pattern.compile("#[0-9]{1,9}[.):]? ++[0-9(]");

  /** What PARI and Mathematica put before a result. */
  private static final Pattern PROMPT =
      Pattern.compile("(?:%[0-9]{1,9}|Out\\[[0-9]{1,9}\\]) ?[=:] *+(?=[\\[{])");

  private static final Pattern STOP = Pattern.compile("(?:# (?:[0-9]++ )?)?stopped\\b");
  private static final Pattern FLOAT = Pattern.compile("([0-9]{1,15})\\.00?");

  private final Reader source;
  private final Deque<Line> ahead = new ArrayDeque<>();
  private final char[] buffer = new char[1 << 13];
  private int at;
  private int end;
  private long number;
  private boolean afterReturn;

  /**
   * One line.
   *
   * @param whole false if it is past the limit, and its text is only its start
   */
  public record Line(long number, String text, boolean whole) {
    /**
     * The text without a comment, a Markdown fence or outer spaces. A # straight before a digit is
     * a number sign.
     */
    public String content() {
      String plain = Text.normalized(text);
      String kept = plain.substring(contentStart(plain), contentEnd(plain)).strip();
      return OEIS_TERMS.matcher(plain).lookingAt() ? kept.replace(",", ", ").strip() : kept;
    }

    /** All that {@link #content} leaves out. */
    String rest() {
      String plain = Text.normalized(text);
      return plain.substring(0, contentStart(plain)) + " " + plain.substring(contentEnd(plain));
    }

    private static int contentStart(String plain) {
      for (Pattern lead : List.of(OEIS_TERMS, PROMPT)) {
        Matcher start = lead.matcher(plain);
        if (start.lookingAt()) {
          return start.end();
        }
      }
      return Labels.end(plain);
    }

    private int contentEnd(String plain) {
      int start = contentStart(plain);
      if (start == 0 && (plain.startsWith("%") || plain.startsWith("//") || isFence())) {
        return 0;
      }
      if (Numerals.FAILED_CELL.matcher(plain).lookingAt()) {
        return plain.length();
      }
      int hash = plain.indexOf('#', NUMBERED.matcher(plain).lookingAt() ? 1 : start);
      return hash < 0 ? plain.length() : hash;
    }

    /** Tells an auditor of all that is not content. */
    void passOverRest(Auditor auditor) {
      if (isComment()) {
        auditor.log.passOver(number, "comment", text);
      } else {
        auditor.log.skip(number, "a comment", rest());
      }
    }

    boolean isFence() {
      return text.strip().startsWith("```");
    }

    /** Whether it holds the terms of an OEIS entry. */
    public boolean holdsTerms() {
      return OEIS_TERMS.matcher(text.strip()).lookingAt();
    }

    boolean isComment() {
      return content().isEmpty() && !isFence() && !Text.normalized(text).isEmpty();
    }

    /** Whether it is the line that ends a stopped answer of ours. */
    boolean marksStop() {
      return STOP.matcher(text.strip()).lookingAt();
    }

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

  public @Nullable Line next() throws IOException {
    if (!ahead.isEmpty()) {
      return ahead.removeFirst();
    }
    StringBuilder text = new StringBuilder();
    long length = 0;
    int c = read();
    if (afterReturn && c == '\n') {
      c = read();
    }
    if (c < 0) {
      return null;
    }
    for (; c >= 0 && c != '\n' && c != '\r'; c = read()) {
      if (++length <= Limits.TEXT) {
        text.append((char) c);
      }
    }
    afterReturn = c == '\r';
    return new Line(++number, text.toString(), length <= Limits.TEXT);
  }

  private int read() throws IOException {
    if (at == end) {
      at = 0;
      end = Math.max(0, source.read(buffer));
    }
    return at == end ? -1 : buffer[at++];
  }

  /** Whether a line has only separators, as an empty row or the rule of a Markdown table has. */
  static boolean isRule(String content) {
    return content.chars().allMatch(c -> " ,;\"|:-".indexOf(c) >= 0);
  }

  /**
   * A cell without the point that a program puts after a whole number, where no digit can have been
   * lost.
   */
  static String cell(String text) {
    Matcher number = FLOAT.matcher(text);
    return number.matches() ? number.group(1) : text;
  }

  /** Puts lines back, to be read again in this order. */
  public void unread(List<Line> lines) {
    for (int i = lines.size() - 1; i >= 0; i--) {
      ahead.addFirst(lines.get(i));
    }
  }
}
