package org.permutiple.audit.list;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.Text;

/**
 * One line of a list as people write it, without its bullet, its number, its last punctuation and
 * its remarks.
 *
 * @param numbering its bullets, its number, and a word before an equation such as {@code found:}
 * @param text what is left
 * @param base the base that a remark gives, if one does
 * @param remarks the other remarks
 */
record PastedLine(String numbering, String text, OptionalInt base, List<String> remarks) {
  private static final Pattern BULLET =
      Pattern.compile(
          "(?:[-*+>] ++|#[0-9]{1,9}[.):]? ++|[0-9]{1,4}[.):] ++|\\([0-9]{1,4}\\) ++(?![=*/])"
              + "|\\p{L}{2}[\\p{L} #]{0,40}+[0-9]{0,9}: ++(?=[0-9].*=))*+");
  private static final Pattern REMARK =
      Pattern.compile("(?<=[^=*/ ]) *+[(\\[]([^()\\[\\]]{1,200})[)\\]]$");
  private static final Pattern WORDY = Pattern.compile(".*(?:\\p{L}{2}|=).*");
  private static final Pattern BASE = Pattern.compile("(?i),? ++(?:in )?base[ -]([0-9]{1,9})$");
  private static final int LONGEST_END = 250;
  private static final int MOST_REMARKS = 10;

  static PastedLine of(String content) {
    Matcher bullet = BULLET.matcher(content);
    String numbering = bullet.lookingAt() ? bullet.group() : "";
    String text = content.substring(numbering.length());
    OptionalInt base = OptionalInt.empty();
    List<String> remarks = new ArrayList<>();
    for (int round = 0; round < MOST_REMARKS; round++) {
      int end = text.length();
      while (end > 0 && ".,;!… ".indexOf(text.charAt(end - 1)) >= 0) {
        end--;
      }
      text = text.substring(0, end);
      Matcher remark =
          REMARK
              .matcher(text)
              .region(Math.max(0, end - LONGEST_END), end)
              .useTransparentBounds(true);
      boolean bracketed = remark.find() && WORDY.matcher(remark.group(1)).matches();
      Matcher stated =
          bracketed
              ? BASE.matcher(" " + remark.group(1))
              : BASE.matcher(text).region(Math.max(0, end - LONGEST_END), end);
      if (base.isEmpty() && (bracketed ? stated.matches() : stated.find())) {
        base = OptionalInt.of((int) Text.number("the base", stated.group(1), Limits.BASE));
        text = text.substring(0, bracketed ? remark.start() : stated.start());
      } else if (bracketed) {
        remarks.add(remark.group(1).strip());
        text = text.substring(0, remark.start());
      } else {
        break;
      }
    }
    return new PastedLine(numbering, text.strip(), base, remarks);
  }
}
