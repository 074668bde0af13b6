package org.permutiple.support.notation;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A name before {@code =}, as programs print one: {@code numX = 109989}, {@code a(3) = 1035}. */
public final class Labels {
  /** These names state a part of the question, and so label no number. */
  private static final Pattern LABEL =
      Pattern.compile(
          "(?!(?i:n|b|base|multiplier|length) ?:?=)\\p{Alpha}\\w{0,60}(?:[(\\[][0-9]{1,9}[)\\]])?"
              + " ?:?= *+(?=[0-9\\[{(])");

  private static final Pattern SIGN = Pattern.compile("[=*/xX]");

  private Labels() {}

  /**
   * Where the label of a text ends; 0 if it has none. Before a multiplication, letters are a
   * numeral.
   */
  public static int end(String text) {
    Matcher label = LABEL.matcher(text);
    return label.lookingAt()
            && !SIGN.matcher(text).find(label.end())
            && !text.matches("[0-9A-Z]+_[0-9]+ ?=.*")
        ? label.end()
        : 0;
  }

  /** The text without its label. */
  public static String removed(String text) {
    return text.substring(end(text));
  }
}
