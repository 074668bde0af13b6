package org.permutiple.support.notation;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Ratio;
import org.permutiple.support.limits.Limits;

/** Reads lists of numbers, and durations. */
public final class Quantities {
  private static final Pattern DURATION =
      Pattern.compile("([0-9]{1,9}(?:\\.[0-9]{1,9})?) ?(ms|s|m|min|h|d)?");

  private static final Pattern POWER =
      Pattern.compile("(?:([0-9]{1,5}) ?(?:\\^|\\*\\*) ?|([0-9]{1,9})[eE])([0-9]{1,18})");

  private static final Pattern FORMULA =
      Pattern.compile("(?=.*[A-Za-z]).*[0-9A-Za-z)] ?[-+*^/] ?[0-9A-Za-z(].*");

  private static final Pattern RATIO =
      Pattern.compile("([0-9]{1,1000}(?:\\.[0-9]{1,18}$)?)(?: ?/ ?([0-9]{1,1000}))?");

  /** Two numbers and a third, as in 1 1/2, unless they end a numeral with spaces in it. */
  private static final Pattern MIXED =
      Pattern.compile(
          "(?<![\\w.&&[^xX]] ?)([0-9]{1,9}) +([1-9][0-9]{0,8}) ?/ ?([0-9]{1,9})(?![\\w.&&[^xX]])");

  /** A number with a point, and a few digits on each side of it. */
  private static final Pattern DECIMAL =
      Pattern.compile("(?<![0-9.])[0-9]{1,18}\\.[0-9]{1,18}(?![0-9])");

  /** The greatest denominator of a fraction that a decimal is suspected to be rounded from. */
  private static final int LARGEST_ROUNDED = 100;

  private Quantities() {}

  /**
   * The value of a power such as {@code 10^9}, if the text is one.
   *
   * @param decimal whether {@code 1e9} is one too; in other bases it is a numeral
   */
  public static Optional<BigInteger> power(String text, boolean decimal) {
    Matcher power = POWER.matcher(Text.normalized(text).replaceFirst("\\{([0-9]+)\\}$", "$1"));
    if (!power.matches() || (power.group(1) == null && !decimal)) {
      return Optional.empty();
    }
    long exponent = Long.parseLong(power.group(3));
    Limits.require("the exponent of " + Text.quoted(text), exponent, Limits.DIGITS - 1);
    return Optional.of(
        power.group(1) != null
            ? new BigInteger(power.group(1)).pow((int) exponent)
            : new BigInteger(power.group(2)).multiply(BigInteger.TEN.pow((int) exponent)));
  }

  /** The items of a list of numbers and ranges. */
  static List<String> items(String what, String text) {
    List<String> items =
        Text.items(
            Text.unbracketed(Text.normalized(text)).replace(" ..", "..").replace(".. ", ".."));
    for (String item : items) {
      if (item.matches("[0-9]{1,9}[-:…][0-9]{1,9}|[0-9]{1,9}\\.{3}[0-9]{1,9}")) {
        throw new BadInputException(
            what
                + ": write the range "
                + Text.quoted(item)
                + " as "
                + item.replaceAll("[^0-9]+", ".."));
      }
    }
    if (items.stream().allMatch(Text::isDecimal)
        && Numerals.isGrouped(items)
        && items.stream().skip(1).anyMatch(Numerals::isPadded)) {
      throw new BadInputException(
          what
              + ": "
              + Text.quoted(text)
              + " has two readings, as a list and as one number; write the number without"
              + " separators");
    }
    return items;
  }

  /** Numbers and ranges such as {@code 2,5..9}, each number once, in the order written. */
  public static int[] list(String what, String text, int limit) {
    Set<Integer> values = new LinkedHashSet<>();
    long named = 0;
    for (String item : items(what, text)) {
      int dots = item.indexOf("..");
      int first = (int) Text.number(what, dots < 0 ? item : item.substring(0, dots), limit);
      int last = dots < 0 ? first : (int) Text.number(what, item.substring(dots + 2), limit);
      if (last < first) {
        throw new BadInputException(
            what + ": the range " + item + " is empty; write " + last + ".." + first);
      }
      named += last - first + 1;
      Limits.require("the number of values of " + what, named, Limits.DIGITS);
      IntStream.rangeClosed(first, last).forEach(values::add);
    }
    if (values.isEmpty()) {
      throw new BadInputException(
          what + " needs a number, a list such as 2,3 or a range such as 2..9");
    }
    return values.stream().mapToInt(Integer::intValue).toArray();
  }

  /** A duration such as {@code 500ms}, {@code 30s}, {@code 10m}, {@code 2h} or {@code 1d}. */
  public static Duration duration(String text) {
    Matcher parts = DURATION.matcher(Text.normalized(text).toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new BadInputException(
          Text.quoted(text) + " is not a duration; write it like 500ms, 30s, 10m, 2h or 1d");
    }
    long millis =
        switch (Objects.requireNonNullElse(parts.group(2), "s")) {
          case "ms" -> 1;
          case "s" -> 1_000;
          case "h" -> 3_600_000;
          case "d" -> 86_400_000;
          default -> 60_000;
        };
    return Duration.ofMillis(
        (long) Math.ceil(Double.parseDouble(parts.group(1)) * (double) millis));
  }

  /**
   * One multiplier: a decimal number such as 4 or 1.5, a fraction such as 3/2 or 1 1/2, or one
   * digit of a base.
   */
  public static Ratio ratio(String source, OptionalInt base) {
    if (source.length() < 10 && Text.isDecimal(source)) {
      return Ratio.of(Long.parseLong(source));
    }
    String text = withoutMixedNumbers(Text.normalized(source));
    Numerals.refuseMangled(text);
    refuseFormula(text);
    Matcher parts = RATIO.matcher(text.replaceFirst("^\\( *(.*/.*?) *\\)$", "$1"));
    if (parts.matches()) {
      BigDecimal up = new BigDecimal(parts.group(1));
      return new Ratio(
          up.unscaledValue(),
          parts.group(2) == null ? BigInteger.TEN.pow(up.scale()) : new BigInteger(parts.group(2)));
    }
    if (Numerals.writtenBase(text).isPresent()) {
      return new Ratio(Numerals.read(text, OptionalInt.empty()).value(), BigInteger.ONE);
    }
    if (text.matches("-.*|.*[/.].*") || Numerals.read(text, base).length() > 1) {
      throw new BadInputException(
          "the multiplier must be a decimal number, a fraction such as 3/2 or one digit, not "
              + Text.quoted(source));
    }
    return Ratio.of(Numerals.read(text, base).digit(0));
  }

  /** The text with 3/2 for 1 1/2. Only a fraction below 1 belongs to the number before it. */
  static String withoutMixedNumbers(String text) {
    return MIXED
        .matcher(text)
        .replaceAll(
            mixed -> {
              long whole = Long.parseLong(mixed.group(1));
              long up = Long.parseLong(mixed.group(2));
              long down = Long.parseLong(mixed.group(3));
              return up < down ? (whole * down + up) + "/" + down : mixed.group();
            });
  }

  /** A remark on the first decimal of a text that looks like a rounded fraction, as 1.333 does. */
  public static Optional<String> roundingRemark(String text) {
    return DECIMAL
        .matcher(Text.normalized(text))
        .results()
        .flatMap(number -> roundingRemark(new BigDecimal(number.group())).stream())
        .findFirst();
  }

  /**
   * A decimal of k places looks rounded if a fraction a/d differs from it by less than its last
   * place. About d² in 10ᵏ decimals do so by chance, so 10·d² may be at most 10ᵏ.
   */
  private static Optional<String> roundingRemark(BigDecimal number) {
    for (int d = 2; d <= LARGEST_ROUNDED && 10 * d * d <= Math.pow(10, number.scale()); d++) {
      BigDecimal times = number.multiply(BigDecimal.valueOf(d));
      BigDecimal a = times.setScale(0, RoundingMode.HALF_UP);
      BigDecimal error = times.subtract(a).abs();
      if (error.signum() > 0 && error.compareTo(BigDecimal.valueOf(d, number.scale())) < 0) {
        return Optional.of(
            "The multiplier %s is taken as exact. If it is %s/%s rounded, write that fraction."
                .formatted(number, a, d));
      }
    }
    return Optional.empty();
  }

  private static void refuseFormula(String text) {
    if (text.length() < Limits.EXPRESSION && FORMULA.matcher(text).matches()) {
      throw new BadInputException(
          Text.quoted(text)
              + " is a formula, and a multiplier must be a number; to choose multipliers by a"
              + " formula, leave out -n and write --where 'n = b-1'");
    }
  }

  /**
   * Multipliers and ranges of whole ones, such as {@code 1/2,2..9}, each once, in the order
   * written.
   */
  public static List<Ratio> ratios(String source, OptionalInt base) {
    String text = withoutMixedNumbers(Text.normalized(source));
    refuseFormula(text.replaceAll("[A-Za-z0-9]+ ?/ ?[0-9]+", "1"));
    Set<Ratio> values = new LinkedHashSet<>();
    for (String item : items("a multiplier", text.replaceAll(" ?/ ?", "/"))) {
      int dots = item.indexOf("..");
      if (dots < 0) {
        values.add(ratio(item, base));
      } else {
        String decimal =
            ratio(item.substring(0, dots), base) + ".." + ratio(item.substring(dots + 2), base);
        Arrays.stream(list("a multiplier", decimal, Limits.MULTIPLIER))
            .mapToObj(Ratio::of)
            .forEach(values::add);
      }
      Limits.require("the number of multipliers", values.size(), Limits.DIGITS);
    }
    if (values.isEmpty()) {
      throw new BadInputException(
          "a multiplier is needed: a number, a list such as 2,3 or a range such as 2..9");
    }
    return List.copyOf(values);
  }

  /** Digits and ranges of them, each in decimal or as its letter. */
  public static int[] digits(String text) {
    String decimal =
        Pattern.compile("\\b[A-Za-z]\\b")
            .matcher(Text.normalized(text))
            .replaceAll(letter -> String.valueOf(Integer.parseInt(letter.group(), 36)));
    if (items("a digit", decimal).stream()
        .anyMatch(item -> Numerals.isPadded(item) && Text.isDecimal(item))) {
      throw new BadInputException(
          Text.quoted(text) + " is not a list of digits; put commas between them, as in 0,9");
    }
    return list("a digit", decimal, Limits.BASE);
  }
}
