package org.permutiple.audit.list;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.permutiple.audit.Auditor;
import org.permutiple.audit.Claims;
import org.permutiple.audit.Reading;
import org.permutiple.math.BadInputException;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.Numerals;
import org.permutiple.support.notation.Text;

/**
 * Checks a list of lines. Without its bullet and its remarks, a line holds equations if it has a
 * sign, and else {@link NumeralGroups}. The first line may be a title and the last a footer;
 * between them only {@link AnswerLines} start with a word.
 */
final class PlainList extends ListReader {
  private static final Pattern TITLE = Pattern.compile("[^#]{0,200}\\p{L}{3}");
  private static final Pattern WORD = Pattern.compile("\\p{L}++(?![0-9_])");
  private static final Pattern PRODUCT = Pattern.compile("[0-9] ?[*/xX] ?[0-9]");

  /** A footer has two words, or a label. One word before a number may be a damaged row. */
  private static final Pattern FOOTER = Pattern.compile("\\p{L}\\P{L}*(?: \\P{L}*\\p{L}|:)");

  private final NumeralGroups numerals;
  private boolean started;

  /** The number of the last numbered line. */
  private long numbered;

  PlainList(Auditor auditor, Lines lines) {
    super(auditor, lines);
    numerals = new NumeralGroups(auditor);
  }

  @Override
  void read(Lines.Line line, Content content) throws IOException {
    content.passOverRest(line, auditor);
    if (content.isRule()) {
      return;
    }
    String text = content.text();
    boolean isFirst = !started;
    started = true;
    if (AnswerLines.suits(text)) {
      auditor.entry(() -> AnswerLines.check(text, auditor));
    } else if (isFirst && isTitle(text)) {
      title(text);
    } else if (isProse(text)) {
      if (!FOOTER.matcher(text).find() || !isLast()) {
        throw new BadInputException(
            Text.quoted(text) + " is text, not a row; to keep it, put # before it");
      }
      auditor.log.passOver("footer", text);
    } else if (numerals.isPrintedList(text)) {
      numerals.checkPrinted(text);
    } else {
      Numerals.refuseMangled(text);
      read(PastedLine.of(text), content.holdsTerms());
    }
  }

  private void read(PastedLine line, boolean holdsTerms) {
    OptionalInt base =
        line.base().isPresent()
            ? auditor.base(String.valueOf(line.base().getAsInt()))
            : auditor.base;
    String text = line.text().replace("->", " ").replace('→', ' ');
    followNumbering(line.numbering());
    for (String remark : line.remarks()) {
      remark(remark, text, base);
    }
    if (text.indexOf('=') >= 0 || text.indexOf('*') >= 0 || text.indexOf('/') >= 0) {
      auditor.entry(() -> equations(text, base, auditor));
    } else {
      numerals.checkLine(text, base, holdsTerms);
    }
  }

  /** Whether a line starts with a word that is no numeral, and no label of an equation. */
  private boolean isProse(String text) {
    // An equation among words must not be passed over.
    if (!Character.isLetter(text.charAt(0))
        || (text.contains("=") && PRODUCT.matcher(text).find())) {
      return false;
    }
    PastedLine line = PastedLine.of(text);
    Matcher word = WORD.matcher(line.text());
    return word.lookingAt()
        && Content.isWord(word.group(), line.base().orElse(auditor.base.orElse(10)));
  }

  private boolean isLast() throws IOException {
    Lines.Line next = lines.piece();
    while (next != null && next.text().isBlank()) {
      next = lines.piece();
    }
    lines.unread(next == null ? List.of() : List.of(next));
    return next == null;
  }

  /** A title is prose, or else has a word and cannot be read as a claim. */
  private boolean isTitle(String text) {
    String bare = PastedLine.of(text).text();
    return isProse(text)
        || (text.indexOf('=') < 0
            && TITLE.matcher(bare).lookingAt()
            && Text.tried(() -> Claims.read(bare, auditor.base)).isEmpty());
  }

  /** A line's own number claims nothing while it only counts the lines. */
  private void followNumbering(String numbering) {
    for (String number : Reading.numerals(numbering)) {
      if (Long.parseLong(number) != ++numbered) {
        auditor.log.skip("a numbering that does not count up from 1", number);
        numbered = Long.parseLong(number);
      }
    }
  }

  /**
   * A remark may be an equation of its own, or finish the line's, as in {@code 8712 (= 4 x 2178)}.
   */
  private void remark(String remark, String text, OptionalInt base) {
    if (remark.startsWith("=")) {
      auditor.entry(() -> equations(text + " " + remark, base, auditor));
    } else if (remark.contains("=") && (remark.contains("*") || remark.contains(" x "))) {
      auditor.entry(() -> equations(remark, base, auditor));
    } else if (Reading.numerals(remark).isEmpty()) {
      auditor.log.passOver("remark", remark);
    } else {
      String numbers = String.join(", ", Reading.numerals(remark));
      auditor.passOver(
          "remark", "nothing was tested of " + numbers + " in the remark " + Text.quoted(remark));
    }
  }

  /** Several equations stand between semicolons, or else between commas outside brackets. */
  static void equations(String text, OptionalInt base, Auditor auditor) {
    boolean byCommas = text.indexOf('=', text.indexOf('=') + 1) >= 0 && text.indexOf(';') < 0;

    for (String claim : text.split(byCommas ? ", (?![^()]*\\))" : ";", Limits.DIGITS)) {
      if (!claim.isBlank()) {
        auditor.claim(Claims.read(claim.replace('|', ' '), base), claim.strip());
      }
    }
  }
}
