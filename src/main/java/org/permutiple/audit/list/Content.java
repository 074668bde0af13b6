package org.permutiple.audit.list;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.permutiple.audit.Auditor;
import org.permutiple.support.notation.Labels;
import org.permutiple.support.notation.Numerals;
import org.permutiple.support.notation.Text;

/**
 * A line in plain spelling, parted from what claims nothing in any format.
 *
 * @param text what it says
 * @param rest its comment, and a label or a prompt before the text
 * @param holdsTerms whether it has the terms of an OEIS entry
 */
record Content(String text, String rest, boolean holdsTerms) {
  private static final Pattern OEIS_TERMS = Pattern.compile("%[STU](?: ++A[0-9]{6})? ++(?=[0-9])");

  /** What PARI and Mathematica put before a result. */
  private static final Pattern PROMPT =
      Pattern.compile("(?:%[0-9]{1,9}|Out\\[[0-9]{1,9}\\]) ?[=:] *+(?=[\\[{])");

  /** A # straight before a digit is a number sign. */
  private static final Pattern NUMBERED = Pattern.compile("#[0-9]{1,9}[.):]? ++[0-9(]");

  /** The last line of an answer that is not whole: ours, or MiniZinc's. */
  private static final Pattern STOP =
      Pattern.compile("(?:# (?:[0-9]++ )?)?(?:stopped|incomplete)\\b|=====UNKNOWN=====");

  static Content of(String line) {
    String plain = Text.normalized(line);
    if (startsWithDigit(plain) && plain.indexOf('#') < 0) {
      return new Content(plain, "", false);
    }
    Matcher terms = OEIS_TERMS.matcher(plain);
    Matcher prompt = PROMPT.matcher(plain);
    boolean holdsTerms = terms.lookingAt();
    int start = holdsTerms ? terms.end() : prompt.lookingAt() ? prompt.end() : Labels.end(plain);
    int end = plain.indexOf('#', NUMBERED.matcher(plain).lookingAt() ? 1 : start);
    if (start == 0 && (plain.startsWith("%") || plain.startsWith("//") || isFence(line))) {
      end = 0;
    } else if (end < 0 || Numerals.FAILED_CELL.matcher(plain).lookingAt()) {
      end = plain.length();
    }
    String kept = plain.substring(start, end);
    return new Content(
        (holdsTerms ? kept.replace(",", ", ") : kept).strip(),
        (plain.substring(0, start) + " " + plain.substring(end)).strip(),
        holdsTerms);
  }

  /** Nearly every line of a long list does, and so is no comment, label, title or mark. */
  static boolean startsWithDigit(String text) {
    return !text.isEmpty() && Character.isDigit(text.charAt(0));
  }

  /** Whether a text has letters that cannot be digits of a base. */
  static boolean isWord(String text, int base) {
    int radix = Math.min(Character.MAX_RADIX, base);
    return !Numerals.FAILED_CELL.matcher(text).lookingAt()
        && !startsWithDigit(text)
        && text.chars().anyMatch(c -> Character.isLetter(c) && Character.digit(c, radix) < 0);
  }

  static boolean isFence(String line) {
    return line.strip().startsWith("```");
  }

  boolean marksStop() {
    return !startsWithDigit(text) && STOP.matcher(text.isEmpty() ? rest : text).lookingAt();
  }

  /** Whether it says nothing: an empty row, a table's rule, or a line between MiniZinc's rows. */
  boolean isRule() {
    return !startsWithDigit(text)
        && (text.chars().allMatch(c -> " ,;\"|:-=".indexOf(c) >= 0)
            || text.equals("=====UNSATISFIABLE====="));
  }

  /** Tells an auditor of the rest. */
  void passOverRest(Lines.Line line, Auditor auditor) {
    if (text.isEmpty() && !rest.isEmpty() && !isFence(line.text())) {
      auditor.log.passOver("comment", rest);
    } else {
      auditor.log.skip("a comment", rest);
    }
  }

  /** A cell without a program's .0 after a whole number, where no digit can have been lost. */
  static String cell(String text) {
    return text.endsWith(".0") || text.endsWith(".00")
        ? text.replaceFirst("^(-?[0-9]{1,15})\\.00?$", "$1")
        : text;
  }
}
