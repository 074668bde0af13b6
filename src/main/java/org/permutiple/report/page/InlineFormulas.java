package org.permutiple.report.page;

import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the formulas in a sentence: runs of numbers, variables and signs, such as 10·X + F. */
final class InlineFormulas {
  /** A number, a word of capitals, or a small letter that is no English word. */
  private static final String ATOM =
      "(?:[0-9]++|[A-Z]++(?![a-z])|[b-zβσ](?![a-z]))[₀-₉⁰¹²³⁴-⁹ᴸ⁻]*+";

  private static final String TERM =
      "−?(?:[b-zβ]?\\([^()“”]{1,60}+\\)(?<!\\p{Ll}{2}\\))|" + ATOM + ")";

  /** What users wrote stands in quotes, and stays text. "A" before a noun is the article. */
  private static final Pattern FORMULA =
      Pattern.compile(
          "“[^”]*+”|\\bA (?=(?:num|col|carry|piece|short|base|class|mult))|(?<![\\w'-])("
              + TERM
              + "(?:(?: [=+−×] |[·/→]|(?=\\())"
              + TERM
              + ")*+)(?![\\w\\[])");

  /** Text in brackets is no formula if it has a word, or a sign that TeX would take as its own. */
  private static final Pattern PROSE =
      Pattern.compile("\\p{Ll}{2}|[^\\p{Alnum} ,()=+−×·/→βσ₀-₉⁰¹²³⁴-⁹ᴸ⁻]");

  private InlineFormulas() {}

  /**
   * A sentence with its formulas set in one way, and the rest in another. A long numeral stays
   * text, which can be broken.
   */
  static String set(
      String sentence, int longestWord, UnaryOperator<String> formula, UnaryOperator<String> text) {
    StringBuilder set = new StringBuilder();
    Matcher found = FORMULA.matcher(sentence);
    int done = 0;
    while (found.find()) {
      String run = found.group(1);
      if (run != null
          && !PROSE.matcher(run).find()
          && Stream.of(run.split(" ", -1)).allMatch(word -> word.length() <= longestWord)) {
        set.append(text.apply(sentence.substring(done, found.start()))).append(formula.apply(run));
        done = found.end();
      }
    }
    return set + text.apply(sentence.substring(done));
  }
}
