package org.permutiple.solve.families;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.permutiple.math.Permutation;
import org.permutiple.question.Family;

/**
 * Verifies a family for every t at once, from the definition. It shares no code with the search.
 */
final class FamilyVerifier {
  private FamilyVerifier() {}

  /** Returns a family of a problem, or throws: one that fails here is a fault of the tool. */
  static Family confirm(FamilyProblem problem, Family family) {
    boolean isTrue =
        family.multiplicand().size() == problem.length()
            && hasTrueColumns(family)
            && hasSameDigits(family)
            && meetsConditions(problem, family);
    long first = family.from() / family.modulus();
    // A digit is linear in t, so it is one between two values of t at which it is one.
    boolean isExample =
        family.has(family.from())
            && family.from() >= problem.leastBase()
            && hasDigitsAt(problem, family, first)
            && (family.to().isPresent()
                ? hasDigitsAt(problem, family, family.to().getAsLong() / family.modulus())
                : staysInRange(family));
    boolean isLeast =
        problem.base().isPresent()
            || family.from() - family.modulus() < problem.leastBase()
            || !hasDigitsAt(problem, family, first - 1);
    if (!isTrue || !isExample || !isLeast) {
      throw new IllegalStateException(family + " fails its verification");
    }
    return family;
  }

  /** Theorem 1 in each column, as an equation of polynomials in t. */
  private static boolean hasTrueColumns(Family family) {
    long a = family.multiplier().numerator().longValue();
    long d = family.multiplier().denominator().longValue();
    long out = 0;
    for (int k = 0; k < family.carries().size(); k++) {
      Family.Digit q = family.multiplicand().get(k);
      Family.Digit p = family.product().get(k);
      long in = family.carries().get(k);
      if (a * q.u() != family.modulus() * out + d * p.u()
          || a * q.v() + in != family.residue() * out + d * p.v()) {
        return false;
      }
      out = in;
    }
    return out == 0;
  }

  private static boolean hasSameDigits(Family family) {
    List<Family.Digit> unmatched = new ArrayList<>(family.product());
    return family.multiplicand().stream().allMatch(unmatched::remove) && unmatched.isEmpty();
  }

  private static boolean meetsConditions(FamilyProblem problem, Family family) {
    return (problem.carries().isEmpty() || problem.carries().equals(family.carries()))
        && (problem.sigmas().isEmpty()
            || problem.sigmas().stream().anyMatch(sigma -> hasSigma(family, sigma)));
  }

  /** Whether q[j] = p[σ(j)] at every position, for every t. */
  static boolean hasSigma(Family family, Permutation sigma) {
    int top = sigma.size() - 1;
    return IntStream.rangeClosed(0, top)
        .allMatch(
            j ->
                family
                    .multiplicand()
                    .get(top - j)
                    .equals(family.product().get(top - sigma.apply(j))));
  }

  private static boolean hasDigitsAt(FamilyProblem problem, Family family, long t) {
    long base = family.modulus() * t + family.residue();
    for (Family.Digit digit : family.multiplicand()) {
      if (at(digit, t) < 0 || at(digit, t) >= base) {
        return false;
      }
    }
    return problem.leadingZeros()
        || (at(family.multiplicand().get(0), t) > 0 && at(family.product().get(0), t) > 0);
  }

  private static long at(Family.Digit digit, long t) {
    return Math.addExact(Math.multiplyExact(digit.u(), t), digit.v());
  }

  /** Whether no digit falls as t grows, and none grows faster than the base. */
  private static boolean staysInRange(Family family) {
    return family.multiplicand().stream()
        .allMatch(digit -> digit.u() >= 0 && digit.u() <= family.modulus());
  }
}
