package org.permutiple.notation;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Numeral;
import org.permutiple.question.Limits;
import org.permutiple.theory.Claim;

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
    if (text.indexOf('*') < 0 && text.indexOf('/') < 0) {
      sides = split(withStar(text, stated), '=');
    }
    for (int side = 0; side < 2; side++) {
      String other = sides.get(1 - side);
      List<String> factors = split(sides.get(side), '*');
      List<String> quotient = split(sides.get(side), '/');
      if (factors.size() + quotient.size() == 3
          && other.indexOf('*') < 0
          && other.indexOf('/') < 0) {
        return factors.size() == 2
            ? equation(other, factors.get(0), factors.get(1), stated)
            : equation(quotient.get(0), other, quotient.get(1), stated);
      }
    }
    throw shape(source);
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

  /** The multiplicand is the factor with a base or a list of digits, or else the longer one. */
  private static Claim equation(String product, String one, String other, OptionalInt stated) {
    boolean swap =
        isBare(one) == isBare(other)
            ? one.length() > other.length() || "0".equals(one)
            : isBare(other);
    String multiplier = swap ? other : one;
    String multiplicand = swap ? one : other;
    int base = Numerals.base(List.of(product, multiplicand, multiplier), stated);
    OptionalInt known = OptionalInt.of(base);
    int n;
    if (Text.isDecimal(multiplier)) {
      n = (int) Text.number("the multiplier", multiplier, Limits.BASE);
    } else {
      Numeral digit = Numerals.read(multiplier, known);
      if (digit.length() > 1) {
        throw new BadInputException(
            "the multiplier must be one digit or a decimal number, not " + Text.quoted(multiplier));
      }
      n = digit.digit(0);
    }
    return Claim.of(Numerals.read(product, known), n, Numerals.read(multiplicand, known));
  }

  private static boolean isBare(String factor) {
    return factor.chars().allMatch(Character::isLetterOrDigit);
  }
}
