package org.permutiple.audit.list;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.permutiple.audit.Falsehood;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;

/** Tests what a row of CSV or JSON states beside its equation. */
final class RowDetails {
  private RowDetails() {}

  /** Tests each field that is there, and names those that cannot be tested without another. */
  static void check(
      Equation row, Optional<List<BigInteger>> carries, Fields fields, Consumer<String> leftAlone) {
    int length = fields.integer("length").orElse(row.length());
    Numeral reference = fields.numeral("reference").orElse(null);
    Permutation beta = fields.permutation("beta", row.length()).orElse(null);
    Permutation pi = fields.permutation("pi", row.length()).orElse(null);
    Permutation tau = fields.permutation("tau", row.length()).orElse(null);
    Permutation sigma = fields.permutation("sigma", row.length()).orElse(null);
    Numeral product = row.product();

    Falsehood.unless(
        carries.map(stated -> stated.equals(row.carries())).orElse(true), "the carries are wrong");
    Falsehood.unless(length == row.length(), "the length is " + row.length());
    Falsehood.unless(
        !fields.says("leading_zeros", "false")
            || !(row.multiplicand().hasLeadingZero() || product.hasLeadingZero()),
        "it has a leading zero, which it says is barred");
    Falsehood.unless(
        sigma == null || product.permuted(sigma).equals(row.multiplicand()),
        "σ does not arrange the product into the multiplicand");
    Falsehood.unless(
        tau == null || product.permuted(tau).equals(row.multiplicand()),
        "τ does not arrange the product into the multiplicand");
    Falsehood.unless(
        pi == null || tau == null || beta == null || pi.after(tau).after(pi.inverse()).equals(beta),
        "πτπ⁻¹ is not β");
    if (reference != null) {
      Falsehood.unless(
          Arrays.equals(reference.histogram(), product.histogram()),
          "its digits are not those of the reference");
      Falsehood.unless(
          pi == null || reference.permuted(pi).equals(product),
          "π does not arrange the reference into the product");
      Falsehood.unless(
          beta == null || isInClass(row, reference, beta), "it is not in the class of β");
    } else if (pi == null || tau == null || beta == null) {
      Stream.of("pi", "beta")
          .filter(name -> fields.permutation(name, row.length()).isPresent())
          .forEach(leftAlone);
    }
  }

  private static boolean isInClass(Equation row, Numeral reference, Permutation beta) {
    return row.permutiple()
        .filter(
            member ->
                ConjugacyClass.of(reference, member)
                    .equals(new ConjugacyClass(reference, member.multiplier(), beta)))
        .isPresent();
  }
}
