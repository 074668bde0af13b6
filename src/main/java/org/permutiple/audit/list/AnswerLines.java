package org.permutiple.audit.list;

import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.permutiple.audit.Auditor;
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

  static void check(String text, Auditor auditor) {
    Matcher line = CLASS.matcher(text);
    if (!line.matches()) {
      PlainList.equations(SEARCH.matcher(text).replaceFirst("$1"), auditor.base, auditor);
      auditor.cannotTest("only a search can confirm " + Text.quoted(text));
      return;
    }
    Map<String, String> cells =
        Map.of(
            "reference", line.group(1),
            "multiplier", line.group(2),
            "beta", line.group(3),
            "leading_zeros", String.valueOf(line.group(4) == null),
            "restricted", String.valueOf(line.group(5) != null),
            "size", Objects.requireNonNullElse(line.group(6), ""));
    new Entry(auditor, name -> cells.getOrDefault(name, ""))
        .checkClass(Objects.requireNonNullElse(line.group(7), ""));
  }
}
