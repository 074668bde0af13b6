package org.permutiple.audit.list;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.permutiple.audit.Auditor;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;

/** What a row of CSV or JSON may state beside its equation. Whatever is set is tested. */
final class RowDetails {
  @Nullable List<BigInteger> carries;
  @Nullable Integer length;
  @Nullable Numeral reference;
  @Nullable Permutation beta;
  @Nullable Permutation pi;
  @Nullable Permutation tau;
  @Nullable Permutation sigma;
  boolean zerosBarred;

  /** Tests them, and names those that cannot be tested without another. */
  void check(Equation row, Consumer<String> leftAlone) {
    Auditor.require(carries == null || carries.equals(row.carries()), "the carries are wrong");
    Auditor.require(length == null || length == row.length(), "the length is " + row.length());
    Auditor.require(
        !zerosBarred || !(row.multiplicand().hasLeadingZero() || row.product().hasLeadingZero()),
        "it has a leading zero, which it says is barred");
    Auditor.require(
        sigma == null || row.product().permuted(sigma).equals(row.multiplicand()),
        "σ does not arrange the product into the multiplicand");
    Auditor.require(
        tau == null || row.product().permuted(tau).equals(row.multiplicand()),
        "τ does not arrange the product into the multiplicand");
    Auditor.require(
        pi == null || tau == null || beta == null || pi.after(tau).after(pi.inverse()).equals(beta),
        "πτπ⁻¹ is not β");
    Numeral digits = reference;
    if (digits != null) {
      Auditor.require(
          Arrays.equals(digits.histogram(), row.product().histogram()),
          "its digits are not those of the reference");
      Auditor.require(
          pi == null || digits.permuted(pi).equals(row.product()),
          "π does not arrange the reference into the product");
      Permutation named = beta;
      Auditor.require(
          named == null
              || row.permutiple()
                  .filter(
                      member ->
                          ConjugacyClass.of(digits, member)
                              .equals(new ConjugacyClass(digits, member.multiplier(), named)))
                  .isPresent(),
          "it is not in the class of β");
    } else if (pi == null || tau == null || beta == null) {
      Stream.of(pi == null ? "" : "pi", beta == null ? "" : "beta")
          .filter(name -> !name.isEmpty())
          .forEach(leftAlone);
    }
  }
}
