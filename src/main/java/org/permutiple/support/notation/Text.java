package org.permutiple.support.notation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.permutiple.math.BadInputException;
import org.permutiple.support.limits.Limits;

/** Brings pasted text to one spelling, and quotes it safely in messages. */
public final class Text {
  private static final int LONGEST_QUOTE = 60;
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

  /** The LaTeX commands that notation uses, each with its plain spelling. */
  private static final String[] COMMANDS = {
    "\\cdot",
    "*",
    "\\times",
    "*",
    "\\div",
    "/",
    "\\circ",
    "*",
    "\\left",
    "",
    "\\right",
    "",
    "\\varepsilon",
    "ε",
    "\\epsilon",
    "ε",
    "\\rho",
    "ρ",
    "\\psi",
    "ψ",
    "\\,",
    " ",
    "\\;",
    " ",
    "\\ ",
    " ",
    "\\!",
    "",
    "\\(",
    "",
    "\\)",
    "",
    "\\_",
    "_",
    "{,}",
    ",",
    "{[}",
    "[",
    "{]}",
    "]"
  };

  private Text() {}

  /**
   * The text with plain spaces, ASCII signs, {@code _{12}} for a subscript and {@code ^4} for a
   * superscript, and without LaTeX's dollars and commands or Markdown's backticks.
   */
  public static String normalized(String text) {
    Limits.require("the length of the text", text.length(), Limits.TEXT);
    if (isBare(text)) {
      return text.strip();
    }
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isSubscript(text, i)) {
        plain
            .append(isSubscript(text, i - 1) ? "" : "_{")
            .append(c - '₀')
            .append(isSubscript(text, i + 1) ? "" : "}");
      } else if (SUPERSCRIPTS.indexOf(c) >= 0) {
        boolean first = i == 0 || SUPERSCRIPTS.indexOf(text.charAt(i - 1)) < 0;
        plain
            .append(first ? "^" : "")
            .append(c == '⁻' ? "-" : String.valueOf(SUPERSCRIPTS.indexOf(c)));
      } else if (c != '$' && c != '`' && Character.getType(c) != Character.FORMAT) {
        plain.append(plainChar(c));
      }
    }
    String result = plain.toString();
    for (int i = 0; i < COMMANDS.length; i += 2) {
      result = result.replace(COMMANDS[i], COMMANDS[i + 1]);
    }
    return result.strip();
  }

  /** Whether a text has only decimal digits and spaces, as each of a b-file's million lines has. */
  private static boolean isBare(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) != ' ' && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSubscript(String text, int at) {
    return at >= 0 && at < text.length() && text.charAt(at) >= '₀' && text.charAt(at) <= '₉';
  }

  private static char plainChar(char c) {
    if (c >= '！' && c <= '～') {
      // The full-width forms of East Asian keyboards follow ASCII's order.
      return plainChar((char) (c - '！' + '!'));
    }
    if (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '~') {
      return ' ';
    }
    return switch (c) {
      case '×', '·', '⋅', '∙', '•', '∗', '✕', '∘' -> '*';
      case '÷', '∕' -> '/';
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
    List<String> items = new ArrayList<>();
    boolean due = false;
    for (int at = 0; at < text.length() && items.size() <= Limits.DIGITS; at++) {
      int start = at;
      while (at < text.length() && text.charAt(at) != ',' && text.charAt(at) != ' ') {
        at++;
      }
      boolean comma = at < text.length() && text.charAt(at) == ',';
      if (at > start || (comma && (due || items.isEmpty()))) {
        items.add(text.substring(start, at));
        due = false;
      }
      due |= comma;
    }
    if (due) {
      items.add("");
    }
    Limits.require("the number of items", items.size(), Limits.DIGITS);
    return items;
  }

  /** The text in quotes, shortened, with no character that a terminal would act on. */
  public static String quoted(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
    return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
  }
}
