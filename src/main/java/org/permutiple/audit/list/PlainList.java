package org.permutiple.audit.list;

import java.io.IOException;
import java.math.BigInteger;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.permutiple.audit.Auditor;
import org.permutiple.audit.Checked;
import org.permutiple.audit.Claims;
import org.permutiple.audit.ClassClaims;
import org.permutiple.audit.Unread;
import org.permutiple.math.BadInputException;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.Numerals;
import org.permutiple.support.notation.Permutations;
import org.permutiple.support.notation.Text;

/**
 * Checks a list of lines. A line is one of these, which are tried in this order:
 *
 * <ol>
 *   <li>a line of our own plain answers, such as {@code class: 43512_6 n=2 …};
 *   <li>a list as a program prints it, such as {@code [3105, 7128]};
 *   <li>a title, if it is the first;
 *   <li>a {@link PastedLine}, which holds equations or {@link NumeralGroups}.
 * </ol>
 */
public final class PlainList {
  private static final Pattern TITLE = Pattern.compile("[^=#]*\\p{L}{3}[^=]*");
  private static final int LONGEST_TITLE = 200;

  private static final Pattern OUR_CLASS =
      Pattern.compile(
          "(?:none|class): (\\S++) n=([0-9]++) beta=(\\S++) (no-)?leading-zeros( restricted)?"
              + " (?:size=([0-9]++)|([a-z-]++))");

  private static final Pattern OUR_COMPARISON =
      Pattern.compile(
          "[a-z]++ (?:complete|incomplete|stopped|refused)(?: [0-9]++)?(?: missed (.*))?");
  private static final Pattern SIGN = Pattern.compile("[=*/]");

  private final Auditor auditor;
  private final NumeralGroups numerals;
  private boolean started;

  /** The number of the last numbered line. */
  private long numbered;

  /** Reports to this auditor. */
  public PlainList(Auditor auditor) {
    this.auditor = auditor;
    numerals = new NumeralGroups(auditor);
  }

  /** Reports every entry. */
  public void check(Lines lines) throws IOException {
    for (Lines.Line line = lines.next(); line != null; line = lines.next()) {
      if (line.marksStop()) {
        auditor.stopped(line.number());
        continue;
      }
      line.passOverRest(auditor);
      String content = line.content();
      if (!Lines.isRule(content)) {
        try {
          line.requireWhole();
          read(line, content);
        } catch (BadInputException e) {
          auditor.unreadable(line.number(), String.valueOf(e.getMessage()));
        }
        started = true;
      }
    }
  }

  private void read(Lines.Line line, String content) {
    Matcher ourClass = OUR_CLASS.matcher(content);
    Matcher comparison = OUR_COMPARISON.matcher(content);
    if (ourClass.matches()) {
      auditor.entry(line.number(), () -> ourClass(ourClass));
    } else if (comparison.matches()
        || content.startsWith("none")
        || content.startsWith("summary:")) {
      String missedRows =
          comparison.matches() ? Objects.requireNonNullElse(comparison.group(1), "") : "";
      auditor.entry(
          line.number(),
          () ->
              equations(missedRows, auditor.base())
                  .and(Checked.not("only a search can confirm " + Text.quoted(content))));
    } else if (PrintedList.suits(content)
        && !NumeralGroups.isNumeral(PastedLine.of(content).text(), auditor.base())) {
      numerals.checkPrinted(line.number(), content);
    } else if (!started && isTitle(content)) {
      auditor.title(line.number(), content);
    } else {
      Numerals.refuseMangled(content);
      pasted(line, PastedLine.of(content));
    }
  }

  private Checked ourClass(Matcher line) {
    Numeral reference = Numerals.read(line.group(1), OptionalInt.empty());
    int multiplier = (int) Text.number("the multiplier", line.group(2), Limits.BASE);
    ConjugacyClass subject =
        new ConjugacyClass(
            reference, multiplier, Permutations.read(line.group(3)).at(reference.length()));
    boolean leadingZeros = line.group(4) == null;
    boolean restricted = line.group(5) != null;
    BigInteger size = line.group(6) == null ? BigInteger.ZERO : ClassClaims.size(line.group(6));
    String reason = Objects.requireNonNullElse(line.group(7), "");
    return auditor.ofClass(
        subject,
        auditor.classes.check(
            new ClassClaims.Stated(subject, leadingZeros, restricted, size, reason)));
  }

  /** A title has a word, and cannot be read as a claim. */
  private boolean isTitle(String content) {
    try {
      Claims.read(PastedLine.of(content).text(), auditor.base());
      return false;
    } catch (BadInputException e) {
      String start =
          PastedLine.of(content.substring(0, Math.min(content.length(), LONGEST_TITLE))).text();
      return content.indexOf('=') < 0
          && TITLE.matcher(start).matches()
          && !Numerals.FAILED_CELL.matcher(content).lookingAt();
    }
  }

  private void pasted(Lines.Line line, PastedLine pasted) {
    OptionalInt base =
        pasted.base().isPresent() ? auditor.base(pasted.base().getAsInt()) : auditor.base();
    String text = pasted.text();
    followNumbering(line.number(), pasted.numbering());
    pasted.remarks().forEach(remark -> remark(line.number(), remark, text, base));
    Numerals.refuseMangled(text);
    if (SIGN.matcher(text).find()) {
      auditor.entry(line.number(), () -> equations(text, base));
    } else {
      numerals.checkLine(line.number(), text, base, line.holdsTerms());
    }
  }

  /** A line's own number claims nothing while it only counts the lines. */
  private void followNumbering(long line, String numbering) {
    for (String number : Unread.numerals(numbering)) {
      if (Long.parseLong(number) != ++numbered) {
        auditor.log.skip(line, "a numbering that does not count up from 1", number);
        numbered = Long.parseLong(number);
      }
    }
  }

  /**
   * A remark may be an equation of its own, or finish the line's, as in {@code 8712 (= 4 x 2178)}.
   */
  private void remark(long line, String remark, String text, OptionalInt base) {
    if (remark.startsWith("=")) {
      auditor.entry(line, () -> equations(text + " " + remark, base));
    } else if (remark.contains("=") && (remark.contains("*") || remark.contains(" x "))) {
      auditor.entry(line, () -> equations(remark, base));
    } else {
      auditor.aside(line, "remark", remark);
    }
  }

  /** Several equations stand between semicolons, or else between commas outside brackets. */
  private Checked equations(String text, OptionalInt base) {
    boolean byCommas = text.indexOf('=') != text.lastIndexOf('=') && !text.contains(";");
    Checked all = Checked.TRUE;
    for (String claim : text.split(byCommas ? ", (?![^()]*\\))" : ";", Limits.DIGITS)) {
      if (!claim.isBlank()) {
        all = all.and(auditor.claim(Claims.read(claim.replace('|', ' '), base), claim.strip()));
      }
    }
    return all;
  }
}
