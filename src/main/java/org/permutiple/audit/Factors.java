package org.permutiple.audit;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The two factors of a product, which people write in either order.
 *
 * @param multiplier the text of the multiplier
 * @param multiplicand that of the numeral
 */
record Factors(String multiplier, String multiplicand) {
  private static final Pattern ZERO = Pattern.compile("\\(?0\\)?(_.*)?");

  /**
   * Tells them apart. The multiplicand is a 0, or the one as long as the product, or the one with
   * its digits; else the one with a base, a list of digits or a leading zero; else the longer.
   */
  static Factors of(String one, String other, String product) {
    int order = Boolean.compare(isZero(one), isZero(other));
    order = order != 0 ? order : Boolean.compare(isAsLong(one, product), isAsLong(other, product));
    if (order == 0) {
      order =
          Comparator.<String, Boolean>comparing(factor -> digits(factor).equals(digits(product)))
              .thenComparing(Factors::rank)
              .thenComparing(String::length)
              .compare(one, other);
    }
    return order > 0 ? new Factors(other, one) : new Factors(one, other);
  }

  private static boolean isZero(String factor) {
    return (factor.startsWith("0") || factor.startsWith("(0")) && ZERO.matcher(factor).matches();
  }

  private static boolean isAsLong(String factor, String product) {
    return factor.length() == product.length()
        && factor.indexOf('_') == product.indexOf('_')
        && factor.indexOf('/') < 0
        && factor.indexOf('.') < 0;
  }

  /** Its characters in order, without a base. */
  private static List<Integer> digits(String numeral) {
    return numeral.replaceFirst("_\\{?[0-9]{1,5}\\}?$", "").chars().sorted().boxed().toList();
  }

  /** How much a factor looks like a numeral, and not like a multiplier. */
  private static int rank(String factor) {
    if (factor.indexOf('/') >= 0 || factor.matches("[0-9]{1,2}\\.(?![0-9]{3}$)[0-9]{1,9}")) {
      return 0;
    }
    if (factor.length() > 1 && factor.startsWith("0")) {
      return 3;
    }
    return factor.chars().allMatch(Character::isLetterOrDigit) ? 1 : 2;
  }
}
