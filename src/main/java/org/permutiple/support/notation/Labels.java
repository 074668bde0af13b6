package org.permutiple.support.notation;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A name before {@code =}, as programs print one: {@code numX = 109989}, {@code a(3) = 1035}. Or as
 * papers name the digits: {@code (d_4,\ldots,d_0) = (4,3,5,1,2)_6}.
 */
public final class Labels {
  /** These names state a part of the question, and so label no number. */
  private static final Pattern LABEL =
      Pattern.compile(
          "(?!(?i:n|b|base|multiplier|length) ?:?=)\\p{Alpha}\\w{0,60}(?:[(\\[][0-9]{1,9}[)\\]])?"
              + " ?:?= *+(?=[0-9\\[{(])");

  private static final Pattern SIGN = Pattern.compile("[=*/xX]");

  /** One or more tuples of letters with subscripts, each before =. The last may have the base. */
  private static final Pattern DIGIT_NAMES =
      Pattern.compile(
          "(?:(?:[a-z]|\\\\hat ?\\{[a-z]\\}) ?= ?)?(?:\\( ?(?:\\\\hat ?\\{?)?[a-z]\\}?_[^=]*\\)"
              + "(?:(_[0-9]+|_\\{[0-9]+\\})|_b)? *= *){1,9}");

  private Labels() {}

  /**
   * Where the label of a text ends; 0 if it has none. Before a multiplication, letters are a
   * numeral.
   */
  public static int end(String text) {
    if (text.isEmpty() || !Character.isLetter(text.charAt(0))) {
      return 0;
    }
    Matcher label = LABEL.matcher(text);
    return label.lookingAt()
            && !SIGN.matcher(text).find(label.end())
            && !text.matches("[0-9A-Z]+_[0-9]+ ?=.*")
        ? label.end()
        : 0;
  }

  /** The text without its label. */
  public static String removed(String text) {
    String named = withoutDigitNames(text);
    return named.substring(end(named));
  }

  /** What follows the names of digits. A base that only the names had goes with it. */
  static String withoutDigitNames(String text) {
    if (text.indexOf('=') < 0 || text.indexOf('(') < 0) {
      return text;
    }
    Matcher names = DIGIT_NAMES.matcher(text);
    if (!names.lookingAt()) {
      return text;
    }
    String rest = text.substring(names.end());
    return names.group(1) == null || rest.contains("_") ? rest : rest + names.group(1);
  }
}
