package org.permutiple.support.notation;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Numeral;
import org.permutiple.support.limits.Limits;

/** Reads numerals in every form of docs/notation.md. Text with two readings is refused. */
public final class Numerals {

  /** In a pattern, a position that may hold any digit. */
  public static final int ANY = -1;

  /** In a pattern, any run of digits, also an empty one. */
  public static final int RUN = -2;

  /** Ends the refusal of a bound that is no numeral of its base. */
  public static final String DECIMAL_HINT =
      "; a bound is a numeral in the base, so write a decimal value as 432_10 or 10^9";

  private static final int DECIMAL = 10;

  /** What a spreadsheet shows for a formula that failed. It looks like a comment, and is none. */
  public static final Pattern FAILED_CELL =
      Pattern.compile("#(?:N/[AD]|NV|[¡¿]?[A-Z][A-Z/0]{1,12}[!?])(?![A-Za-z0-9])");

  private static final Pattern MANGLED =
      Pattern.compile("[0-9]{1,20}(?:[.,][0-9]{1,20}[eE][+-]?|[eE][+-])[0-9]{1,6}");

  private Numerals() {}

  /** A numeral's text, and the base written on it or 0. */
  private record Marked(String body, int base) {
    static Marked of(String source) {
      String text = Labels.withoutDigitNames(Text.normalized(source));
      int mark = text.lastIndexOf('_');
      String suffix = mark < 0 ? "" : text.substring(mark + 1).strip();
      boolean braced = suffix.startsWith("{") && suffix.endsWith("}");
      String written = braced ? suffix.substring(1, suffix.length() - 1).strip() : suffix;
      if (!Text.isDecimal(written)) {
        return new Marked(text, 0);
      }
      String body = text.substring(0, mark).strip();
      if (!braced && written.length() > 2 && !body.endsWith(")") && !body.endsWith("]")) {
        if (written.length() == 4 && !written.startsWith("0") && body.matches("[^_]{1,4}")) {
          throw twoReadings(
              text,
              "groups of four",
              "base " + written,
              body + written + " or " + body + "_{" + written + "}");
        }
        if (written.length() == 3 || isGrouped(Text.items(text.replace('_', ',')))) {
          return new Marked(text, 0);
        }
      }
      int base = (int) Text.number("the base", written, Limits.BASE);
      if (base < 2) {
        throw new BadInputException("a base must be at least 2, not " + base);
      }
      return new Marked(body, base);
    }
  }

  /** The base written on a numeral, if there is one. */
  public static OptionalInt writtenBase(String text) {
    int base = Marked.of(text).base;
    return base == 0 ? OptionalInt.empty() : OptionalInt.of(base);
  }

  /** The base of some numerals: the one written on them, else the one stated, else 10. */
  public static int base(List<String> texts, OptionalInt stated) {
    OptionalInt base = stated;
    for (String text : texts) {
      OptionalInt written = writtenBase(text);
      if (written.isPresent() && base.isPresent() && !written.equals(base)) {
        throw new BadInputException(
            "there are two bases, %s and %s: %s contradicts the first"
                .formatted(base.getAsInt(), written.getAsInt(), Text.quoted(text.strip())));
      }
      base = written.isPresent() ? written : base;
    }
    return base.orElse(DECIMAL);
  }

  /** A numeral, in the base written on it, else the one stated, else 10. */
  public static Numeral read(String text, OptionalInt stated) {
    Marked marked = Marked.of(text);
    int base = marked.base == 0 ? stated.orElse(DECIMAL) : base(List.of(text), stated);
    // The usual numeral is one character for each digit, and is read without a list of texts.
    int[] positions = new int[marked.body.length()];
    boolean isRun = base <= Numeral.LARGEST_LETTER_BASE && positions.length <= Limits.DIGITS;
    for (int j = 0; isRun && j < positions.length; j++) {
      char symbol = marked.body.charAt(positions.length - 1 - j);
      positions[j] = symbol < 128 ? Character.digit(symbol, base) : -1;
      isRun = positions[j] >= 0;
    }
    return isRun && positions.length > 0
        ? Numeral.fromPositions(base, positions)
        : Numeral.of(base, digits(text, base, false));
  }

  /**
   * The digits of a numeral in a known base, leading digit first.
   *
   * @param wildcards whether {@code ?} may stand for any digit, and {@code *} for any run
   */
  public static List<Integer> digits(String text, int base, boolean wildcards) {
    String body = Marked.of(text).body;
    refuseMangled(body);
    boolean bracketed = body.startsWith("[") && body.endsWith("]");
    List<String> items;
    if (bracketed || (body.startsWith("(") && body.endsWith(")"))) {
      String inner = body.substring(1, body.length() - 1);
      items = Text.items(bracketed ? inner.replace("] [", ",").replace("][", ",") : inner);
      // Parentheses round a run of characters, as in (43512)_6, are a common way to mark a base.
      if (!bracketed && items.size() == 1 && !isDigit(items.get(0), base)) {
        items = unbracketed(items.get(0), base, wildcards);
      } else if (items.stream().anyMatch(Numerals::isPadded)
          && (base <= DECIMAL || items.stream().map(String::length).distinct().count() > 1)) {
        items = unbracketed(inner, base, wildcards);
      }
    } else {
      items = unbracketed(body, base, wildcards);
    }
    if (items.isEmpty()) {
      throw new BadInputException("a numeral needs at least one digit");
    }
    return items.stream()
        .map(
            item ->
                wildcards && item.equals("?")
                    ? Numerals.ANY
                    : wildcards && item.equals("*") ? Numerals.RUN : digit(item, base, text))
        .toList();
  }

  /** Refuses what a spreadsheet leaves of a number it has failed on or rounded. */
  public static void refuseMangled(String text) {
    if (text.startsWith("#") && FAILED_CELL.matcher(text).lookingAt()) {
      throw new BadInputException(Text.quoted(text) + " is a spreadsheet's error, not a number");
    }
    if ((text.contains("E") || text.contains("e")) && MANGLED.matcher(text).matches()) {
      throw new BadInputException(
          Text.quoted(text)
              + " is scientific notation: a spreadsheet has mangled the number and lost digits;"
              + " store it as text");
    }
  }

  private static List<String> unbracketed(String body, int base, boolean wildcards) {
    if (body.indexOf('_') >= 0 || body.indexOf('\'') >= 0) {
      List<String> groups = Text.items(body.replace('_', ',').replace('\'', ','));
      if (!isGrouped(groups)) {
        throw new BadInputException(
            Text.quoted(body)
                + " has a mark that neither groups digits nor gives the base; write the digits"
                + " alone");
      }
      return characters(String.join("", groups), base);
    }
    List<String> items = Text.items(body);
    if (items.size() == 1) {
      return characters(body, base);
    }
    boolean listed =
        items.stream().allMatch(item -> isDigit(item, base) || (wildcards && item.matches("[?*]")));
    boolean padded = items.stream().anyMatch(Numerals::isPadded);
    if (padded && !isGrouped(items)) {
      throw new BadInputException(
          Text.quoted(body)
              + " is neither a list of digits nor in regular groups; write it without separators,"
              + " or the digits without padding");
    }
    if (listed && padded && isGrouped(items) && base > Numeral.LARGEST_LETTER_BASE) {
      throw twoReadings(body, "a list of digits", "groups", "(1,35) or (1,0,3,5)");
    }
    return (!listed || padded) && isGrouped(items)
        ? characters(String.join("", items), base)
        : items;
  }

  static boolean isPadded(String item) {
    return item.length() > 1 && item.startsWith("0");
  }

  /** Whether the items are groups of three, of four, or Indian ones: twos before a last three. */
  public static boolean isGrouped(List<String> items) {
    if (items.size() < 2 || items.get(0).isEmpty()) {
      return false;
    }
    int last = items.get(items.size() - 1).length();
    int inner = items.size() > 2 ? items.get(1).length() : last;
    return (last == 3 ? inner == 2 || inner == 3 : last == 4 && inner == 4)
        && items.get(0).length() <= inner
        && items.subList(1, items.size() - 1).stream().allMatch(item -> item.length() == inner);
  }

  private static List<String> characters(String run, int base) {
    Limits.require("the length of the numeral", run.length(), Limits.DIGITS);
    if (base > Numeral.LARGEST_LETTER_BASE && run.length() > 1 && isDigit(run, base)) {
      throw twoReadings(
          run, "one digit of base " + base, "several", "(" + run + ") or separate the digits");
    }
    if (run.indexOf('.') >= 0) {
      throw twoReadings(run, "a fraction", "groups of three", "the digits without a point");
    }
    return run.chars().mapToObj(Character::toString).toList();
  }

  static BadInputException twoReadings(String text, String one, String other, String mend) {
    return new BadInputException(
        Text.quoted(text)
            + " has two readings, as "
            + one
            + " and as "
            + other
            + "; write "
            + mend);
  }

  /** The value of an item as a digit of any base, or −1. */
  private static int value(String item) {
    if (Text.isDecimal(item)) {
      return item.length() > String.valueOf(Limits.MULTIPLIER).length()
          ? Integer.MAX_VALUE
          : Integer.parseInt(item);
    }
    return item.length() == 1 && item.charAt(0) < 128
        ? Character.digit(item.charAt(0), Character.MAX_RADIX)
        : -1;
  }

  private static boolean isDigit(String item, int base) {
    return value(item) >= 0 && value(item) < base;
  }

  private static int digit(String item, int base, String text) {
    if (value(item) < 0) {
      throw new BadInputException(
          Text.quoted(text.strip())
              + " is not a numeral: "
              + (item.isEmpty() ? "a digit is missing" : Text.quoted(item) + " is not a digit"));
    }
    if (value(item) >= base) {
      throw new BadInputException(
          "digit "
              + Text.quoted(item)
              + " of "
              + Text.quoted(text.strip())
              + " is outside base "
              + base
              + ", whose digits are 0 to "
              + (base - 1));
    }
    return value(item);
  }

  /**
   * Carries, c_k first: one character each, or a list. A base written on them is theirs, and is
   * dropped.
   */
  public static List<Integer> carries(String text) {
    String body = Marked.of(text).body;
    if (body.indexOf('-') >= 0) {
      // The carries of a fraction may be negative.
      return Text.items(body.replaceAll("^[(\\[]|[)\\]]$", "")).stream()
          .map(
              item ->
                  (item.startsWith("-") ? -1 : 1)
                      * (int)
                          Text.number("a carry", item.replaceFirst("^-", ""), Limits.MULTIPLIER))
          .toList();
    }
    boolean listed = body.chars().anyMatch(c -> ",([ ".indexOf(c) >= 0);
    return digits(body, listed ? Limits.MULTIPLIER : Numeral.LARGEST_LETTER_BASE, false);
  }

  /** Digits, or the symbols of a pattern, with no base. */
  public static String spelt(List<Integer> symbols) {
    Map<Integer, String> wildcards = Map.of(ANY, "?", RUN, "*");
    return symbols.stream()
        .map(symbol -> wildcards.getOrDefault(symbol, symbol.toString()))
        .collect(Collectors.joining(Collections.max(symbols) > 9 ? "," : ""));
  }
}
