package org.permutiple.explain.working;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.query.Query;
import org.permutiple.question.Solution;
import org.permutiple.support.notation.English;
import org.permutiple.support.notation.Numerals;

/** Numerals, columns and carries, as an explanation speaks of them. */
public final class Words {
  private static final List<String> PLACES = List.of("units", "tens", "hundreds", "thousands");

  private Words() {}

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
    return English.all(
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

  /** Digits, or the symbols of a pattern, as the sentences about one base spell them. */
  public static Function<List<Integer>, String> digitsIn(int base) {
    return digits ->
        Collections.min(digits) < 0 || Collections.max(digits) >= base
            ? Numerals.spelt(digits)
            : numeral(Numeral.of(base, digits));
  }

  /** "The number must end in 7". */
  public static String demand(Query query, List<Condition> conditions) {
    Function<List<Integer>, String> digits =
        query.bases().size() == 1 ? digitsIn(query.bases().get(0)) : Numerals::spelt;
    List<String> demands = conditions.stream().map(one -> one.demand(digits)).toList();
    return query.side().subject("the product", "the number") + " must " + English.clauses(demands);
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
        + English.number(BigInteger.ONE.subtract(n.denominator()))
        + " to "
        + n.numerator().subtract(BigInteger.ONE)
        + ".";
  }
}
