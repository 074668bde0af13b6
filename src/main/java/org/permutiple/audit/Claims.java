package org.permutiple.audit;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.support.notation.ColumnText;
import org.permutiple.support.notation.Labels;
import org.permutiple.support.notation.Numerals;
import org.permutiple.support.notation.Quantities;
import org.permutiple.support.notation.Text;

/** Reads equations and lone numbers. */
public final class Claims {
  private static final int FIRST_BASE_WITH_X = 34;

  private static final Pattern ADDED_TERM = Pattern.compile("[0-9A-Z)}\\]] ?[-+] ?[0-9(\\[]");

  private Claims() {}

  /** An equation in any of its orders, or a lone number. */
  public static Claim read(String source, OptionalInt stated) {
    String text = Labels.removed(Text.normalized(source));
    ColumnText columns = ColumnText.read(text, stated).orElse(null);
    if (columns != null) {
      // Columns name no multiplier, so it is the quotient.
      Ratio n = new Ratio(columns.product().value(), columns.multiplicand().value());
      return Claim.of(columns.product(), n, columns.multiplicand());
    }
    Numerals.refuseMangled(text);
    refuseAddedTerm(text);
    return withSigns(text.indexOf('*') < 0 ? withStar(text, stated) : text, stated);
  }

  private static Claim withSigns(String text, OptionalInt stated) {
    List<String> sides = split(text, '=');
    if (sides.size() == 1) {
      return withoutResult(text, stated);
    }
    if (sides.size() > 2) {
      throw shape(text);
    }
    if (text.indexOf('*') < 0 && text.indexOf('/') < 0) {
      // One number in two bases is refused as such.
      Numerals.base(sides, stated);
    }
    for (int side = 0; side < 2; side++) {
      String own = sides.get(side);
      String other = sides.get(1 - side);
      if (other.indexOf('*') >= 0) {
        continue;
      }
      List<String> factors = split(own, '*');
      if (factors.size() == 2 && other.indexOf('/') < 0) {
        return equation(other, factors.get(0), factors.get(1), stated);
      }
      List<String> quotient = split(own, '/');
      if (factors.size() == 1
          && quotient.size() == 2
          && (other.indexOf('/') < 0 || other.length() < own.length())) {
        return equation(quotient.get(0), other, quotient.get(1), stated);
      }
    }
    if (sides.stream().allMatch(side -> split(side, '*').size() == 2 && side.indexOf('/') < 0)) {
      return twoProducts(split(sides.get(0), '*'), split(sides.get(1), '*'), stated);
    }
    throw shape(text);
  }

  private static void refuseAddedTerm(String text) {
    if (text.indexOf('=') >= 0 && ADDED_TERM.matcher(text).find() && !text.contains("E+")) {
      throw new BadInputException(
          Text.quoted(text)
              + " adds or subtracts a term; a permutiple is one number times another, as in 87912 ="
              + " 4 * 21978");
    }
  }

  /** A lone number, or a product that is still to be multiplied out. */
  private static Claim withoutResult(String text, OptionalInt stated) {
    if (text.indexOf('*') < 0 && text.indexOf('/') < 0) {
      return Claim.of(Numerals.read(text, stated), List.of());
    }
    List<String> parts = split(text, '*');
    if (parts.size() != 2) {
      throw shape(text);
    }
    Factors factors = Factors.of(parts.get(0), parts.get(1), "");
    OptionalInt base = OptionalInt.of(Numerals.base(parts, stated));
    Claim unmultiplied =
        of(factors.multiplicand(), factors.multiplier(), factors.multiplicand(), base);
    if (unmultiplied.isTrivial()) {
      return unmultiplied;
    }
    Ratio n = unmultiplied.multiplier().orElseThrow();
    Numeral factor = unmultiplied.number();
    BigInteger[] product =
        factor.value().multiply(n.numerator()).divideAndRemainder(n.denominator());
    if (product[1].signum() != 0) {
      throw new BadInputException(Text.quoted(text) + " is not a whole number");
    }
    return Claim.of(Numeral.valueOf(product[0], factor.base()).padded(factor.length()), n, factor);
  }

  /** a × x = d × y says that y is a/d times x. The greater numeral is taken as the product. */
  private static Claim twoProducts(List<String> left, List<String> right, OptionalInt stated) {
    Factors x = Factors.of(left.get(0), left.get(1), "");
    Factors y = Factors.of(right.get(0), right.get(1), "");
    OptionalInt base =
        OptionalInt.of(Numerals.base(List.of(x.multiplicand(), y.multiplicand()), stated));
    long a = Text.number("a factor", x.multiplier(), Long.MAX_VALUE);
    long d = Text.number("a factor", y.multiplier(), Long.MAX_VALUE);
    return a > d
        ? of(y.multiplicand(), a + "/" + d, x.multiplicand(), base)
        : of(x.multiplicand(), a == d ? "1" : d + "/" + a, y.multiplicand(), base);
  }

  /**
   * A lone number: a numeral in the base, or else a decimal value. A base that is written on it
   * always holds.
   */
  public static Numeral lone(String text, OptionalInt stated, boolean asNumeral) {
    if (asNumeral || Numerals.writtenBase(text).isPresent()) {
      return Numerals.read(text, stated);
    }
    Numeral decimal = Numerals.read(text, OptionalInt.of(10));
    return stated.orElse(10) == 10
        ? decimal.stripped()
        : Numeral.valueOf(decimal.value(), stated.getAsInt());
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
    String spaced = text.replace(" x ", "*").replace(" X ", "*");
    if (text.indexOf('=') >= 0 && (!spaced.equals(text) || text.indexOf('/') >= 0)) {
      return spaced;
    }
    boolean isDigit = Numerals.base(split(text, '='), stated) >= FIRST_BASE_WITH_X;
    if (isDigit && text.matches("(?i)(?=.*=).*x.*x.*")) {
      throw new BadInputException(
          Text.quoted(text) + " has two readings, as x is also a digit; multiply with *");
    }
    return isDigit && text.indexOf('=') < 0 ? text : text.replaceAll("(?<=.)[xX]", "*");
  }

  private static Claim equation(String product, String one, String other, OptionalInt stated) {
    Factors factors = Factors.of(one, other, product);
    OptionalInt base = OptionalInt.of(Numerals.base(List.of(product, one, other), stated));
    return of(product, factors.multiplier(), factors.multiplicand(), base);
  }

  /** An equation from the texts of its three parts. */
  public static Claim of(String product, String multiplier, String multiplicand, OptionalInt base) {
    return of(Numerals.read(product, base), multiplier, Numerals.read(multiplicand, base));
  }

  /** An equation from its numerals, and the text of its multiplier. */
  public static Claim of(Numeral product, String multiplier, Numeral multiplicand) {
    return multiplier.equals("1")
        ? new Claim(product, Optional.empty(), Optional.of(multiplicand), List.of())
        : Claim.of(
            product, Quantities.ratio(multiplier, OptionalInt.of(product.base())), multiplicand);
  }
}
