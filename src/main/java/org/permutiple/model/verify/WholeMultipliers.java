package org.permutiple.model.verify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.sigma.Sigma;
import org.permutiple.support.limits.Limits;

/** Where every whole multiplier counts: those few that are worth trying for one numeral. */
public final class WholeMultipliers {
  private WholeMultipliers() {}

  /**
   * Whether they can be found for numerals of this length. A given σ, or a rotation, always allows
   * it.
   */
  public static boolean reaches(Conditions conditions, int base, int length) {
    return !Sigma.of(conditions).isFree() || Math.pow(base, length) <= (double) Limits.SCANNED;
  }

  /**
   * Ascending multipliers, among which is every one that works. Zero, which they all do for, has
   * none.
   */
  public static List<Ratio> of(Problem problem, int[] digits) {
    Numeral subject = Numeral.fromPositions(problem.base(), digits);
    Side side = problem.frame().side();
    Optional<Permutation> sigma = problem.givenSigma();
    if (sigma.isPresent()) {
      return quotients(subject, side, Stream.of(side.subject(sigma.get(), sigma.get().inverse())));
    }
    if (problem.sigma().isCyclic()) {
      return quotients(
          subject,
          side,
          IntStream.range(1, digits.length).mapToObj(k -> Permutation.rotation(digits.length, k)));
    }
    long value = 0;
    long end = 1;
    for (int j = digits.length - 1; j >= 0; j--, end *= problem.base()) {
      value = value * problem.base() + digits[j];
    }
    List<Ratio> found = new ArrayList<>();
    int modulus = problem.base() - 1;
    if (value > 0 && side == Side.PRODUCT) {
      for (long n : divisors(value)) {
        if (n > 1 && (value - value / n) % modulus == 0) {
          found.add(Ratio.of(n));
        }
      }
    } else if (value > 0) {
      // Numerals with the same digits are congruent modulo b − 1.
      long step = modulus / BigInteger.valueOf(value).gcd(BigInteger.valueOf(modulus)).longValue();
      for (long n = 1 + step; n <= (end - 1) / value; n += step) {
        if (squares(n * value, problem.base()) == squares(value, problem.base())) {
          found.add(Ratio.of(n));
        }
      }
    }
    return found;
  }

  /** The sum of the squares of the digits, which anagrams share and most other numbers do not. */
  private static long squares(long value, int base) {
    long sum = 0;
    for (long rest = value; rest > 0; rest /= base) {
      sum += rest % base * (rest % base);
    }
    return sum;
  }

  private static List<Ratio> quotients(
      Numeral subject, Side side, Stream<Permutation> arrangements) {
    BigInteger own = subject.value();
    return arrangements
        .map(pi -> subject.permuted(pi).value())
        .filter(other -> other.signum() > 0 && !other.equals(own))
        .map(other -> new Ratio(side.subject(own, other), side.partner(own, other)))
        .filter(Ratio::isWhole)
        .distinct()
        .sorted()
        .toList();
  }

  private static long[] divisors(long value) {
    long[] divisors = {1};
    long rest = value;
    for (long prime = 2; rest > 1; prime += prime == 2 ? 1 : 2) {
      prime = prime * prime > rest ? rest : prime;
      for (int known = divisors.length; rest % prime == 0; rest /= prime) {
        int size = divisors.length;
        divisors = Arrays.copyOf(divisors, size + known);
        for (int i = 0; i < known; i++) {
          divisors[size + i] = divisors[size - known + i] * prime;
        }
      }
    }
    Arrays.sort(divisors);
    return divisors;
  }
}
