package org.permutiple.audit;

import java.util.Comparator;
import org.permutiple.support.notation.Text;

/**
 * The two factors of a product, which people write in either order.
 *
 * @param multiplier the text of the multiplier
 * @param multiplicand that of the numeral
 */
record Factors(String multiplier, String multiplicand) {
  /**
   * Tells them apart. The multiplicand is a 0, or the one with the product's digits; else the one
   * with a base, a list of digits or a leading zero; else the longer.
   */
  static Factors of(String one, String other, String product) {
    Comparator<String> likeANumeral =
        Comparator.<String, Boolean>comparing(factor -> factor.matches("\\(?0\\)?(_.*)?"))
            .thenComparing(factor -> Text.areAnagrams(digits(factor), digits(product)))
            .thenComparing(Factors::rank)
            .thenComparing(String::length);
    return likeANumeral.compare(one, other) > 0 ? new Factors(other, one) : new Factors(one, other);
  }

  /** It without a base. */
  private static String digits(String numeral) {
    return numeral.replaceFirst("_\\{?[0-9]{1,5}\\}?$", "");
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
