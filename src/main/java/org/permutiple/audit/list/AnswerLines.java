package org.permutiple.audit.list;

import java.math.BigInteger;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.permutiple.audit.Auditor;
import org.permutiple.audit.Checked;
import org.permutiple.audit.ClassClaims;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.Numerals;
import org.permutiple.support.notation.Permutations;
import org.permutiple.support.notation.Text;

/** Checks the lines of our own plain answers that are no rows, such as {@code class: 43512_6 …}. */
final class AnswerLines {
  private static final Pattern CLASS =
      Pattern.compile(
          "(?:none|class): (\\S++) n=([0-9]++) beta=(\\S++) (no-)?leading-zeros( restricted)?"
              + " (?:size=([0-9]++)|([a-z-]++))");

  /** What a search has found: none, a summary, or a count with the rows that it missed. */
  private static final Pattern SEARCH =
      Pattern.compile(
          "(?:none|summary:).*|[a-z]++(?: --[a-z]++ \\S++)*+"
              + " (?:complete|incomplete|stopped|refused)(?: [0-9]++)?(?: missed (.*))?");

  private AnswerLines() {}

  static boolean suits(String text) {
    return Character.isLowerCase(text.charAt(0))
        && (CLASS.matcher(text).matches() || SEARCH.matcher(text).matches());
  }

  static Checked check(String text, Auditor auditor) {
    Matcher line = CLASS.matcher(text);
    if (!line.matches()) {
      String missed = SEARCH.matcher(text).replaceFirst("$1");
      return PlainList.equations(missed, auditor.base(), auditor)
          .and(Checked.not("only a search can confirm " + Text.quoted(text)));
    }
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
}
