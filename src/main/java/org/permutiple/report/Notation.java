package org.permutiple.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.math.Permutiple;
import org.permutiple.question.Solution;
import org.permutiple.support.notation.English;

/** How a page writes numerals and permutations. */
public enum Notation {
  /** 5186A3₁₂, and cycles. */
  USUAL,
  /** As the paper does: (5,1,8,6,10,3)₁₂, and ε, ρ or ψ⁵ where a permutation is one. */
  PAPER;

  public String numeral(Numeral numeral) {
    return this == USUAL
        ? numeral.display()
        : "(" + English.joined(numeral.digits(), ",") + ")" + English.subscript(numeral.base());
  }

  /**
   * What the letters of numerals in some bases mean, if they have any. A page needs it where digits
   * also stand alone, and so as numbers.
   */
  public Optional<String> letters(List<Integer> bases) {
    return bases.stream()
        .filter(base -> this == USUAL && base > 10 && base <= Numeral.LARGEST_LETTER_BASE)
        .max(Comparator.naturalOrder())
        .map(
            base ->
                "In a numeral, A is the digit 10"
                    + (base == 11 ? "" : base == 12 ? " and B is 11" : ", B is 11, and so on")
                    + ". A digit that stands alone is written as that number.");
  }

  public String permutation(Permutation permutation) {
    int shift = permutation.apply(0);
    if (this == PAPER && permutation.equals(Permutation.rotation(permutation.size(), shift))) {
      return shift == 0 ? "ε" : shift == 1 ? "ψ" : "ψ" + English.superscript(shift);
    }
    return this == PAPER && permutation.equals(Permutation.reversal(permutation.size()))
        ? "ρ"
        : permutation.toString();
  }

  public String equation(Permutiple row) {
    return equation(Equation.of(row));
  }

  public String equation(Equation row) {
    return numeral(row.product()) + " = " + row.multiplier() + " × " + numeral(row.multiplicand());
  }

  public String equations(Solution solution) {
    return solution.equations().stream().map(this::equation).collect(Collectors.joining("; "));
  }
}
