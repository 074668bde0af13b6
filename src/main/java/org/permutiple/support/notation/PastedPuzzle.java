package org.permutiple.support.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.permutiple.math.BadInputException;

/**
 * Brings a puzzle, as people paste it, to one line in the signs {@code * / =}. Each step removes
 * one way of writing: LaTeX, then columns, then words and punctuation, and last a sum.
 *
 * <p>It knows nothing of permutiples. {@link PuzzleEquation} reads the line that it gives.
 */
final class PastedPuzzle {
  private static final Pattern LAYOUT =
      Pattern.compile(
          "\\\\begin\\{(?:array|tabular)\\} *(?:\\[[a-z]\\])?"
              + " *\\{(?:[^{}]|\\{[^{}]*\\})*\\}|\\\\(?:begin|end)\\{[a-zA-Z*]+\\}|\\\\(?:h?phantom|hspace)"
              + " *\\{[^{}]*\\}|\\\\(?:q?quad|displaystyle|[\\[\\]:])|&");

  /** The line under a multiplication. */
  private static final Pattern RULE = Pattern.compile("(?:[-_=—─━═‾] *){2,}");

  private static final Pattern SIGN_FIRST =
      Pattern.compile("[*+].*|[xX](?: +[^ ]+|[0-9].*| +[0-9].*|[A-Z?])");

  /** Each sign that may be written in words. */
  private static final Map<String, String> WORDS =
      Map.of(
          "times|multiplied by",
          "*",
          "divided by|over|:",
          "/",
          "plus",
          "+",
          "equals|is equal to|is|makes|gives",
          "=");

  private PastedPuzzle() {}

  /** The puzzle on one line. It throws, with the cause alone, where the layout cannot be read. */
  static String plain(String pasted) {
    if (pasted.isBlank()) {
      throw new BadInputException("it is empty");
    }
    String line = Quantities.withoutMixedNumbers(withSigns(onOneLine(withoutLatex(pasted))));
    // A fraction before a word multiplies it. A whole number there might be its first digit.
    line = line.replaceAll("(?<![\\w.])([0-9]+/[0-9]+)(?: (?![xX] )|(?![xX]))(?=[A-Za-z])", "$1*");
    List<String> sides = List.of(line.split("=", -1));
    if (sides.size() != 2) {
      throw new BadInputException(
          sides.size() < 2 ? "it has no = and no line above a product" : "it has more than one =");
    }
    return summed(sides.get(0)) + "=" + summed(sides.get(1));
  }

  private static String withoutLatex(String pasted) {
    String text =
        pasted
            .replaceAll("\\\\\\\\(?:\\[[^\\]]*\\])?", "\n")
            .replaceAll("\\\\(?:hline|midrule|cline *\\{[^{}]*\\})", "\n---\n");
    return LAYOUT.matcher(text).replaceAll(" ");
  }

  private static String onOneLine(String text) {
    List<String> lines =
        new ArrayList<>(
            text.lines()
                .map(
                    line -> Text.normalized(line).replaceAll(" +", " ").replaceAll("[{}]|^> ?", ""))
                .filter(line -> !line.isBlank())
                .toList());
    while (!lines.isEmpty() && isRule(lines.get(lines.size() - 1))) {
      lines.remove(lines.size() - 1);
    }
    long rules = lines.stream().filter(PastedPuzzle::isRule).count();
    lines.removeIf(PastedPuzzle::isRule);
    if (rules > 1) {
      throw new BadInputException(
          "it has partial products, and only the last line can be a rearrangement; leave them out");
    }
    boolean inColumns =
        lines.size() > 2
            && lines.stream().limit(lines.size() - 1).noneMatch(line -> line.contains("="));
    if (!inColumns) {
      return rules == 1 && lines.size() == 2
          ? lines.get(0) + " = " + lines.get(1)
          : String.join(" ", lines);
    }
    String result = lines.remove(lines.size() - 1);
    return operands(lines) + " = " + result.replaceFirst("^= ?", "");
  }

  private static boolean isRule(String line) {
    return RULE.matcher(line).matches();
  }

  /** The lines above the rule. A column of terms has its + only once, or on each line. */
  private static String operands(List<String> lines) {
    if (lines.stream().anyMatch(line -> line.contains("+"))) {
      return lines.stream()
          .map(line -> line.replace("+", "").strip())
          .collect(Collectors.joining(" + "));
    }
    boolean signed =
        SIGN_FIRST.matcher(lines.get(1)).matches()
            || lines.stream().anyMatch(line -> line.matches(".*(?:\\*| x|[0-9]X)"));
    if (!signed || lines.size() > 2) {
      throw new BadInputException(
          "above its product there must be two lines, with × before the second");
    }
    return String.join(" ", lines).replaceFirst("^(.+) ([0-9A-Z?]+) ?(?:\\*| x)$", "$1 * $2");
  }

  /**
   * Signs for words, and no punctuation or brackets. Spaces stay, as 1 4 is not 14. An x may still
   * be a sign or a letter.
   */
  private static String withSigns(String line) {
    String text = line.replaceAll("[\"“”'‘]", "").replace('□', '?').strip();
    text = text.replaceFirst("(?<=[\\p{Alnum})?]) ?[.,;!]+$", "");
    // A question mark after a sign stands for the multiplier.
    text = text.replaceFirst("(?<=[\\p{Alnum})])(?<! [xX]) ?\\?+$", "");
    for (Map.Entry<String, String> sign : WORDS.entrySet()) {
      text =
          text.replaceAll(
              "(?i)(?<=[\\p{Alnum})?]) (?:" + sign.getKey() + ") (?=[\\p{Alnum}(?])",
              sign.getValue());
    }
    if (text.matches(".*(?:[*/]|[0-9 ][xX][0-9 ]).*[\\p{Alnum}&&[^xX]] \\([0-9]+\\)")) {
      throw new BadInputException("its last bracket may be a factor, a base or a label");
    }
    if (!text.matches(".*\\p{Alnum}{2}.*")) {
      // Where every symbol stands apart, so do the digits of a multiplier that follows its sign.
      text = text.replaceAll("(?<=[*xX] ?[0-9][ 0-9]{0,16}) (?=[0-9](?! ?/))", "");
    }
    return text.replaceAll("(?i)^twice ", "2*")
        .replaceAll("(?i)= ?twice ", "=2*")
        .replaceAll("=+", "=")
        .replaceAll("(?<=[\\p{Alnum})])(?<![0-9 )][xX]) ?\\(", "*(")
        .replaceAll("(\\([^()]*\\)) ?(?=[\\p{Alnum}&&[^xX]])", "$1*")
        .replaceAll("\\(\\(([^()]*)\\)\\)|\\(([^()]*)\\)", "$1$2");
  }

  /** ABCD + ABCD is 2 × ABCD. */
  private static String summed(String side) {
    List<String> terms = List.of(side.strip().split(" *\\+ *", -1));
    if (terms.size() == 1) {
      return side;
    }
    if (terms.stream().map(term -> term.toUpperCase(Locale.ROOT)).distinct().count() > 1) {
      throw new BadInputException(
          "it adds different numerals, and a permutiple is one numeral taken several times");
    }
    return terms.get(0) + "*" + terms.size();
  }
}
