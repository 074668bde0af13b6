package org.permutiple.audit.list;

import java.math.BigInteger;
import java.util.Optional;
import org.permutiple.audit.ClassClaims;
import org.permutiple.math.BadInputException;
import org.permutiple.math.ConjugacyClass;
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

  private static <T> T required(String name, Optional<T> value) {
    return value.orElseThrow(() -> new BadInputException("the field " + name + " is missing"));
  }
}
