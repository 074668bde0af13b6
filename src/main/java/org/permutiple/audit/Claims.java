package org.permutiple.audit;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.notation.Numerals;
import org.permutiple.notation.Quantities;
import org.permutiple.notation.Text;

/** Reads equations and lone numbers. */
public final class Claims {
  private static final int FIRST_BASE_WITH_X = 34;

  private Claims() {}

  /** An equation in any of its orders, or a lone number. */
  public static Claim read(String source, OptionalInt stated) {
    String text = Text.normalized(source);
    Numerals.refuseMangled(text);
    List<String> sides = split(text, '=');
    if (sides.size() == 1 && text.indexOf('*') < 0 && text.indexOf('/') < 0) {
      return Claim.of(Numerals.read(text, stated));
    }
    if (sides.size() != 2) {
      throw shape(source);
    }
    if (text.indexOf('*') < 0
        && (text.indexOf('/') < 0 || text.toLowerCase(Locale.ROOT).contains(" x "))) {
      sides = split(withStar(text, stated), '=');
    }
    for (int side = 0; side < 2; side++) {
      String other = sides.get(1 - side);
      List<String> factors = split(sides.get(side), '*');
      List<String> quotient = split(sides.get(side), '/');
      if (other.indexOf('*') < 0 && factors.size() == 2 && other.indexOf('/') < 0) {
        return equation(other, factors.get(0), factors.get(1), stated);
      }
      if (other.indexOf('*') < 0
          && factors.size() == 1
          && quotient.size() == 2
          && (other.indexOf('/') < 0 || other.length() < sides.get(side).length())) {
        return equation(quotient.get(0), other, quotient.get(1), stated);
      }
    }
    throw shape(source);
  }

  /**
   * A lone number: a numeral in the base, or else a decimal value. A base that is written on it
   * always holds.
   */
  public static Numeral lone(String text, OptionalInt stated, boolean asNumeral) {
    if (asNumeral || Numerals.writtenBase(text).isPresent()) {
      return Numerals.read(text, stated);
    }
    return Numeral.valueOf(Numerals.read(text, OptionalInt.of(10)).value(), stated.orElse(10));
  }

  private static BadInputException shape(String text) {
    return new BadInputException(Text.quoted(text) + " is not an equation like 87912 = 4 * 21978");
  }

  /** At most three pieces: any more is as wrong as three. */
  private static List<String> split(String text, char sign) {
    return Arrays.stream(text.split(Pattern.quote(String.valueOf(sign)), 3))
        .map(String::strip)
        .toList();
  }

  /** Turns the letter x into a sign. From base 34 it is also a digit. */
  private static String withStar(String text, OptionalInt stated) {
    String lower = text.replace('X', 'x');
    int at = lower.indexOf('x');
    if (at != lower.lastIndexOf('x')) {
      at = lower.indexOf(" x ") == lower.lastIndexOf(" x ") ? lower.indexOf(" x ") + 1 : 0;
      if (at == 0 && Numerals.base(split(text, '='), stated) >= FIRST_BASE_WITH_X) {
        throw new BadInputException(
            Text.quoted(text) + " has two readings, as x is also a digit; multiply with *");
      }
    }
    return at <= 0 ? text : text.substring(0, at) + "*" + text.substring(at + 1);
  }

  /**
   * The multiplicand is the factor with a base, a list of digits or a leading zero, or else the
   * longer one.
   */
  private static Claim equation(String product, String one, String other, OptionalInt stated) {
    boolean swap =
        rank(one) == rank(other)
            ? one.length() > other.length() || "0".equals(one)
            : rank(one) > rank(other);
    String multiplier = swap ? other : one;
    String multiplicand = swap ? one : other;
    return of(
        product,
        multiplier,
        multiplicand,
        OptionalInt.of(Numerals.base(List.of(product, multiplicand, multiplier), stated)));
  }

  /** An equation from the texts of its three parts. */
  public static Claim of(String product, String multiplier, String multiplicand, OptionalInt base) {
    Optional<Ratio> n =
        multiplier.equals("1") ? Optional.empty() : Optional.of(Quantities.ratio(multiplier, base));
    return new Claim(
        Numerals.read(product, base), n, Optional.of(Numerals.read(multiplicand, base)));
  }

  /** How much a factor looks like a numeral, and not like a multiplier. */
  private static int rank(String factor) {
    if (factor.indexOf('/') >= 0 || factor.matches("[0-9]{1,2}\\.(?![0-9]{3}$)[0-9]{1,9}")) {
      return 0;
    }
    return factor.chars().allMatch(Character::isLetterOrDigit)
            && (factor.length() == 1 || !factor.startsWith("0"))
        ? 1
        : 2;
  }
}
