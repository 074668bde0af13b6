package org.permutiple.audit.list;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.permutiple.audit.ClassClaims;
import org.permutiple.audit.Falsehood;
import org.permutiple.math.BadInputException;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;

/**
 * The named values of an entry, whatever its format. Each throws if its value is there and cannot
 * be read.
 */
interface Fields {
  /** A whole number that is not negative. */
  Optional<Integer> integer(String name);

  Optional<Numeral> numeral(String name);

  /** A permutation of so many positions. */
  Optional<Permutation> permutation(String name, int length);

  /** Whether a field is there, and is this word. */
  boolean says(String name, String word);

  /** Reports a field that cannot be tested, if it is there. */
  void leaveAlone(String name);

  /** The class that the fields reference, multiplier and beta name. */
  default ConjugacyClass conjugacyClass() {
    Numeral reference = required("reference", numeral("reference"));
    return new ConjugacyClass(
        reference,
        required("multiplier", integer("multiplier")),
        required("beta", permutation("beta", reference.length())));
  }

  /** What is said of a class, under the rules that the fields state. */
  default ClassClaims.Stated claim(ConjugacyClass subject, BigInteger size, String reason) {
    return new ClassClaims.Stated(
        subject, !says("leading_zeros", "false"), says("restricted", "true"), size, reason);
  }

  /** Tests what a row states beside its equation, and leaves alone what needs a missing field. */
  default void checkDetails(Equation row, Optional<List<BigInteger>> carries) {
    int length = integer("length").orElse(row.length());
    Numeral reference = numeral("reference").orElse(null);
    Permutation beta = permutation("beta", row.length()).orElse(null);
    Permutation pi = permutation("pi", row.length()).orElse(null);
    Permutation tau = permutation("tau", row.length()).orElse(null);
    Permutation sigma = permutation("sigma", row.length()).orElse(null);
    Numeral product = row.product();

    Falsehood.unless(
        carries.map(stated -> stated.equals(row.carries())).orElse(true), "the carries are wrong");
    if (length != row.length()) {
      throw new Falsehood("the length is " + row.length());
    }
    Falsehood.unless(
        !says("leading_zeros", "false")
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
    } else if ((pi != null || beta != null) && (pi == null || tau == null || beta == null)) {
      leaveAlone("pi");
      leaveAlone("beta");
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

  private static <T> T required(String name, Optional<T> value) {
    return value.orElseThrow(() -> new BadInputException("the field " + name + " is missing"));
  }
}
