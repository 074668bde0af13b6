package org.permutiple.explain.working;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.question.Solution;

/** Lists, numbers and columns, as a sentence has them. */
public final class Words {
  private static final List<String> PLACES = List.of("units", "tens", "hundreds", "thousands");

  private Words() {}

  /** "1, 2 and 3". */
  public static String all(Collection<?> items) {
    return joined(items, "and");
  }

  /** "1, 2 or 3". */
  public static String any(Collection<?> items) {
    return joined(items, "or");
  }

  private static String joined(Collection<?> items, String last) {
    List<String> texts =
        items.stream()
            .map(item -> item instanceof Number ? number(item) : item.toString())
            .toList();
    return texts.size() < 2
        ? String.join("", texts)
        : String.join(", ", texts.subList(0, texts.size() - 1))
            + " "
            + last
            + " "
            + texts.get(texts.size() - 1);
  }

  /** Clauses of a sentence: "A = 2, and E is 3 or 8". */
  public static String clauses(List<String> clauses) {
    return clauses.size() < 2
        ? String.join("", clauses)
        : String.join(", ", clauses.subList(0, clauses.size() - 1))
            + ", and "
            + clauses.get(clauses.size() - 1);
  }

  /** A number, with a true minus sign. */
  public static String number(Object value) {
    return value.toString().replace('-', '−');
  }

  /** Ascending values: "4 to 7", or "3 or 8". */
  public static String values(List<Integer> values) {
    int first = values.get(0);
    int last = values.get(values.size() - 1);
    return values.size() > 3 && last - first + 1 == values.size()
        ? number(first) + " to " + number(last)
        : any(values);
  }

  /** "1 digit", "2 digits". */
  public static String counted(Object count, String noun) {
    return count + " " + noun + (count.toString().equals("1") ? "" : "s");
  }

  /** The same text, with a capital. */
  public static String capital(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** The column at a position: "the tens column". */
  public static String place(int position, int length, int base) {
    if (position == length - 1 && position > 0) {
      return "the leftmost column";
    }
    return position == 0 || (base == 10 && position < PLACES.size())
        ? "the " + PLACES.get(position) + " column"
        : "column " + (position + 1) + " from the right";
  }

  /** "21978 × 4 = 87912". */
  public static String equation(Solution row) {
    return all(
        row.equations().stream()
            .map(
                one ->
                    numeral(one.multiplicand())
                        + " × "
                        + one.multiplier()
                        + " = "
                        + numeral(one.product()))
            .toList());
  }

  /** Whether the usual numerals of a base have letters, which a reader would take for unknowns. */
  public static boolean hasLetterDigits(int base) {
    return base > 10 && base <= Numeral.LARGEST_LETTER_BASE;
  }

  /** A numeral with no letter in it: in base 12, (5,1,10)₁₂. */
  public static String numeral(Numeral numeral) {
    String usual = numeral.display();
    return hasLetterDigits(numeral.base())
        ? numeral.digits().stream().map(String::valueOf).collect(Collectors.joining(",", "(", ")"))
            + usual.substring(numeral.length())
        : usual;
  }

  /** How to read sums in a base other than 10. */
  public static String aboutBase(int base) {
    return "The numerals are in base "
        + base
        + ", but the sums are written in the usual way. So a column whose total is "
        + (base + 1)
        + " writes 1 and carries 1.";
  }

  /** What a carry is, under a fraction. */
  public static String aboutFraction(Ratio n) {
    return "Multiplying by "
        + n
        + " means that "
        + n.numerator()
        + " × the number equals "
        + n.denominator()
        + " × the product. Do both of these multiplications side by side. The carry below is that"
        + " of the first, less that of the second; so it lies from "
        + number(BigInteger.ONE.subtract(n.denominator()))
        + " to "
        + n.numerator().subtract(BigInteger.ONE)
        + ".";
  }
}
