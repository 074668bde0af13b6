package org.permutiple.support.notation;

import java.math.BigInteger;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.permutiple.math.BadInputException;
import org.permutiple.support.limits.Limits;

/** Brings pasted text to one spelling, and quotes it safely in messages. */
public final class Text {
  private static final int LONGEST_QUOTE = 60;
  private static final Pattern BETWEEN = Pattern.compile(" *+, *+| ++");

  /**
   * What Unicode spells in plain characters: scripts, fractions, and East Asian full-width forms.
   */
  private static final Pattern COMPOSED =
      Pattern.compile("([₀-₉]+)|([⁰¹²³⁴-⁹⁻]+)|([¼-¾⅐-⅞])|[！-～]");

  private Text() {}

  /** The LaTeX that notation uses. It is a class of its own so that plain text never loads it. */
  private static final class Latex {
    /** The commands that only dress their argument. A bar after a point would repeat digits. */
    private static final Pattern DRESSED =
        Pattern.compile(
            "(?<!\\.[0-9]{0,18})\\\\(?:overline|underline|bar|text(?:bf|it|tt|rm)?"
                + "|math(?:bf|it|tt|rm|sf)|mbox|boxed) *\\{([^{}]*)\\}");

    private static final Pattern FRACTION =
        Pattern.compile("\\\\[dt]?frac *(?:\\{([^{}]*)\\}|([0-9])) *(?:\\{([^{}]*)\\}|([0-9]))");

    /** Each plain spelling, with the commands that it stands for. */
    private static final Map<String, List<String>> COMMANDS =
        Map.of(
            "*", List.of("\\cdot", "\\times", "\\circ"),
            "/", List.of("\\div"),
            "ε", List.of("\\varepsilon", "\\epsilon"),
            "ρ", List.of("\\varrho", "\\rho"),
            "ψ", List.of("\\psi"),
            " ", List.of("\\,", "\\;", "\\ "),
            "", List.of("\\left", "\\right", "\\!", "\\(", "\\)", "\\[", "\\]"),
            "_", List.of("\\_"));

    static String removed(String latex) {
      String text = latex.replace("{,}", ",").replace("{[}", "[").replace("{]}", "]");
      // A bold word under a bar is dressed twice.
      text = DRESSED.matcher(DRESSED.matcher(text).replaceAll("$1")).replaceAll("$1");
      text = FRACTION.matcher(text).replaceAll(" $1$2/$3$4");
      for (Map.Entry<String, List<String>> spelling : COMMANDS.entrySet()) {
        for (String command : spelling.getValue()) {
          text = text.replace(command, spelling.getKey());
        }
      }
      return text;
    }
  }

  /**
   * The text with plain spaces, ASCII signs, {@code _{12}} for a subscript and {@code ^4} for a
   * superscript, {@code 1 1/2} for 1½, and without LaTeX's dollars and commands or Markdown's
   * backticks.
   */
  public static String normalized(String text) {
    Limits.require("the length of the text", text.length(), Limits.TEXT);
    if (isPlain(text)) {
      return text.strip();
    }
    StringBuilder plain = new StringBuilder(text.length());
    for (char c : COMPOSED.matcher(text).replaceAll(Text::spelt).toCharArray()) {
      if (c != '$' && c != '`' && Character.getType(c) != Character.FORMAT) {
        plain.append(plainChar(c));
      }
    }
    String result = plain.toString();
    return (result.contains("\\") || result.contains("{") ? Latex.removed(result) : result).strip();
  }

  private static String spelt(MatchResult composed) {
    String plain =
        Matcher.quoteReplacement(Normalizer.normalize(composed.group(), Normalizer.Form.NFKD));
    if (composed.group(1) != null) {
      return "_{" + plain + "}";
    }
    return (composed.group(2) != null ? "^" : composed.group(3) != null ? " " : "") + plain;
  }

  /** Whether a text is in that spelling already, as each of a list's million lines is. */
  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > 'z' || c == '$' || c == '`' || c == '\\') {
        return false;
      }
    }
    return true;
  }

  private static char plainChar(char c) {
    if (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '~') {
      return ' ';
    }
    return switch (c) {
      case '×', '·', '⋅', '∙', '•', '∗', '✕', '∘' -> '*';
      case '÷', '∕', '⁄' -> '/';
      case '−', '–' -> '-';
      case '’' -> '\'';
      default -> c;
    };
  }

  /** Whether the text is one or more ASCII digits. */
  public static boolean isDecimal(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** What a reading of some text gives; nothing if it refuses the text. */
  public static <T> Optional<T> tried(Supplier<T> reading) {
    try {
      return Optional.of(reading.get());
    } catch (BadInputException refused) {
      return Optional.empty();
    }
  }

  /** Whether two texts have the same characters, in any order. */
  public static boolean areAnagrams(String one, String other) {
    return Arrays.equals(one.chars().sorted().toArray(), other.chars().sorted().toArray());
  }

  /** A whole number written in decimal, from 0 up to a limit. */
  public static long number(String what, String text, long limit) {
    // A long permutation has many thousands of these.
    if (text.length() < 10 && isDecimal(text) && Long.parseLong(text) <= limit) {
      return Long.parseLong(text);
    }
    String digits = normalized(text);
    Numerals.refuseMangled(digits);
    List<String> groups = items(digits.replace('_', ','));
    digits = limit > Limits.DIGITS && Numerals.isGrouped(groups) ? String.join("", groups) : digits;
    digits = Quantities.power(digits, true).map(BigInteger::toString).orElse(digits);
    if (!isDecimal(digits)) {
      throw new BadInputException(what + " must be a whole number in decimal, not " + quoted(text));
    }
    if (digits.length() > String.valueOf(Long.MAX_VALUE).length()
        || new BigInteger(digits).compareTo(BigInteger.valueOf(limit)) > 0) {
      throw new BadInputException(what + " is " + quoted(text) + ", past the limit of " + limit);
    }
    return Long.parseLong(digits);
  }

  /**
   * The items between commas or spaces, at most one more than a numeral may have digits. Two commas
   * with nothing between them give an empty item.
   */
  public static List<String> items(String text) {
    List<String> items =
        text.isBlank() ? List.of() : List.of(BETWEEN.split(text.strip(), Limits.DIGITS + 1));
    Limits.require("the number of items", items.size(), Limits.DIGITS);
    return items;
  }

  /** What stands between the square brackets of an array; any other text as it is. */
  public static String unbracketed(String text) {
    return text.startsWith("[") && text.indexOf(']') == text.length() - 1
        ? text.substring(1, text.length() - 1).strip()
        : text;
  }

  /** The text in quotes, shortened, with no character that a terminal would act on. */
  public static String quoted(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
    return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
  }
}
