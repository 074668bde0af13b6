package org.permutiple.model.theory;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.math.Permutiple;
import org.permutiple.model.sigma.Sigma;
import org.permutiple.model.theory.derive.Constructions;

/** What the paper's theorems say of one permutiple. */
public final class Anatomy {
  private final Permutiple subject;
  private final Permutation sigma;

  /** Examines a permutiple with one of its σ. */
  public Anatomy(Permutiple subject, Permutation sigma) {
    this.subject = subject;
    this.sigma = sigma;
  }

  /** A true equation's σ of the kind that was asked for; where digits repeat, it has several. */
  public static Permutation sigma(Equation row, Sigma asked) {
    if (asked.isCyclic()) {
      return Permutation.rotation(row.length(), rotation(row).orElseThrow());
    }
    return asked.at(row.length()).orElseGet(row::sigma);
  }

  /** Whether the multiplicand is the product reversed. */
  public static boolean isPalintiple(Equation subject) {
    return subject
        .product()
        .permuted(Permutation.reversal(subject.length()))
        .equals(subject.multiplicand());
  }

  /** The least k for which ψᵏ is a digit permutation, if the permutiple is cyclic. */
  public static OptionalInt rotation(Equation subject) {
    int at =
        Constructions.word(subject.multiplicand().digits())
            .repeat(2)
            .indexOf(Constructions.word(subject.product().digits()));
    return at < 0 ? OptionalInt.empty() : OptionalInt.of(at);
  }

  /**
   * Theorem 4: d[j] = Σ (b·c[ψσˡ(j)] − c[σˡ(j)])·nˡ / (nᵐ − 1), over l below m. The terms repeat
   * with the cycle of j, so m is its length in place of the order of σ.
   */
  public Fraction digitFromCarries(int position) {
    List<Integer> terms = new ArrayList<>();
    int j = position;
    do {
      terms.add(subject.base() * subject.carry(j + 1) - subject.carry(j));
      j = sigma.apply(j);
    } while (j != position);
    return Fraction.of(terms, subject.multiplier());
  }

  /** Theorem 4: c[j] = Σ (n·d[σψˡ(j)] − d[ψˡ(j)])·bˡ / (bᴸ − 1), over l below L. */
  public Fraction carryFromDigits(int position) {
    Numeral d = subject.product();
    List<Integer> terms = new ArrayList<>();
    for (int l = 0; l < d.length(); l++) {
      int j = (position + l) % d.length();
      terms.add(subject.multiplier() * d.digit(sigma.apply(j)) - d.digit(j));
    }
    return Fraction.of(terms, subject.base());
  }

  /**
   * One side of Theorem 4.
   *
   * @param numerator the sum
   * @param denominator the radix to the number of terms, less 1
   */
  public record Fraction(BigInteger numerator, BigInteger denominator) {
    private static Fraction of(List<Integer> terms, int radix) {
      BigInteger r = BigInteger.valueOf(radix);
      BigInteger sum = BigInteger.ZERO;
      for (int l = terms.size() - 1; l >= 0; l--) {
        sum = sum.multiply(r).add(BigInteger.valueOf(terms.get(l)));
      }
      return new Fraction(sum, r.pow(terms.size()).subtract(BigInteger.ONE));
    }

    /** The quotient, which the theorem says is whole. */
    public int value() {
      BigInteger[] division = numerator.divideAndRemainder(denominator);
      if (division[1].signum() != 0) {
        throw new IllegalStateException(
            "Theorem 4 fails: " + numerator + "/" + denominator + " is not whole");
      }
      return division[0].intValueExact();
    }
  }

  /** The permutiples in base n that the carries make: c_k … c_1, or failing that c_k … c_0. */
  public static List<Permutiple> ofCarries(Permutiple subject) {
    List<Integer> carries = subject.carries();
    int past = Collections.max(carries) > 0 ? subject.multiplier() : 2;
    Set<Permutiple> found = new LinkedHashSet<>();
    for (int end = Math.max(1, carries.size() - 1);
        found.isEmpty() && end <= carries.size();
        end++) {
      Numeral number = Numeral.of(subject.multiplier(), carries.subList(0, end));
      IntStream.range(2, past).forEach(n -> Permutiple.ofProduct(number, n).ifPresent(found::add));
      IntStream.range(2, past).forEach(n -> Permutiple.of(n, number).ifPresent(found::add));
      found.removeIf(one -> !number.hasLeadingZero() && one.multiplicand().hasLeadingZero());
    }
    return List.copyOf(found);
  }
}
