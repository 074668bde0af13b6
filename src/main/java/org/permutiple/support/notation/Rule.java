package org.permutiple.support.notation;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Permutation;

/**
 * A permutation that may apply at many lengths: "reverse" is one rule, at every length. It is the
 * inside of the public {@code PermutationRule}. Two rules are equal if they are written alike.
 */
public final class Rule implements Serializable {
  private static final long serialVersionUID = 2L;

  private static final Rule REVERSE =
      of("rho", 1, 0, images -> times(images, Permutation.reversal(images.length)));

  @SuppressWarnings("serial") // It is one of the JDK's lists.
  private final List<Factor> factors;

  /** How the user named it, if by a word. That is no part of what it is. */
  private final @Nullable String word;

  /**
   * One factor of the product.
   *
   * @param least the least length that has its positions
   * @param fixed its only length, or else 0
   */
  private record Factor(String text, int least, int fixed, Action action) implements Serializable {}

  /** What a factor does. */
  private interface Action extends Serializable {
    /** The images of a permutation times the factor, on the right. It may use the same array. */
    int[] multiply(int[] images);
  }

  private record Rotation(long power) implements Action {
    @Override
    public int[] multiply(int[] images) {
      return times(images, Permutation.rotation(images.length, power));
    }
  }

  /** It takes time proportional to the cycle alone, as a rule may have thousands. */
  private record Cycle(List<Integer> points) implements Action {
    @Override
    public int[] multiply(int[] images) {
      for (int i = 1; i < points.size(); i++) {
        int image = images[points.get(i)];
        images[points.get(i)] = images[points.get(i - 1)];
        images[points.get(i - 1)] = image;
      }
      return images;
    }
  }

  private Rule(List<Factor> factors, @Nullable String word) {
    this.factors = factors;
    this.word = word;
  }

  private static Rule of(String text, int least, int fixed, Action action) {
    return new Rule(List.of(new Factor(text, least, fixed, action)), null);
  }

  /** One permutation, at its own length only. */
  public static Rule of(Permutation permutation) {
    String text = Arrays.toString(permutation.images()).replace(" ", "");
    return of(text, permutation.size(), permutation.size(), images -> times(images, permutation));
  }

  private static int[] times(int[] images, Permutation right) {
    return Permutation.of(images).after(right).images();
  }

  /** This rule, under the user's word for it. */
  Rule called(String typed) {
    return new Rule(factors, typed);
  }

  /** It, in a report. */
  public String words() {
    return word == null ? toString() : word;
  }

  /** The paper's ρ. */
  public static Rule reverse() {
    return REVERSE;
  }

  /** A power of the paper's ψ: −1 moves the multiplicand's last digit to the front. */
  public static Rule rotation(long power) {
    return of("psi^" + power, 1, 0, new Rotation(power));
  }

  /** One cycle, at every length that has its positions. */
  public static Rule cycle(List<Integer> points) {
    Set<Integer> seen = new HashSet<>();
    int least = 1;
    for (int point : points) {
      if (point < 0) {
        throw new BadInputException("positions start at 0, so " + point + " is not one");
      }
      if (!seen.add(point)) {
        throw new BadInputException("the cycle repeats " + point + "; name each position once");
      }
      least = Math.max(least, Math.min(point, Integer.MAX_VALUE - 1) + 1);
    }
    return of("(" + English.joined(points, ",") + ")", least, 0, new Cycle(List.copyOf(points)));
  }

  /** The product of rules, composed right to left; of no rules, the identity. */
  public static Rule product(List<Rule> rules) {
    return new Rule(rules.stream().flatMap(rule -> rule.factors.stream()).toList(), null);
  }

  /** A whole power of it. That of ψ stays a rotation, as those have methods for every length. */
  Rule power(long exponent) {
    if (equals(rotation(1))) {
      return rotation(exponent);
    }
    String root = isInCycles() && factors.size() == 1 ? toString() : "(" + this + ")";
    return of(
        root + "^" + exponent,
        leastLength(),
        fixedLength().orElse(0),
        images -> timesPower(images, exponent));
  }

  /** Under a power, each position moves so many steps along its cycle. */
  private int[] timesPower(int[] images, long exponent) {
    int[] product = new int[images.length];
    for (List<Integer> cycle : at(images.length).cycles()) {
      int steps = Math.floorMod(exponent, cycle.size());
      for (int i = 0; i < cycle.size(); i++) {
        product[cycle.get(i)] = images[cycle.get((i + steps) % cycle.size())];
      }
    }
    return product;
  }

  /** Whether it is written in cycles alone. */
  public boolean isInCycles() {
    return factors.stream().allMatch(factor -> factor.action instanceof Cycle);
  }

  /** The only length the rule applies at, if it has one. */
  public OptionalInt fixedLength() {
    return factors.stream().mapToInt(Factor::fixed).filter(length -> length > 0).findFirst();
  }

  /** The least length that has every position the rule names. */
  public int leastLength() {
    return factors.stream().mapToInt(Factor::least).max().orElse(1);
  }

  /** Whether it names a permutation of so many positions. */
  public boolean appliesAt(int length) {
    return length >= leastLength() && length == fixedLength().orElse(length);
  }

  /** The permutation at one length. */
  public Permutation at(int length) {
    int[] images = Permutation.identity(length).images();
    for (Factor factor : factors) {
      if (factor.fixed > 0 && factor.fixed != length) {
        throw new BadInputException(
            "the permutation has size "
                + factor.fixed
                + ", but there are "
                + length
                + " digits; give one image for each position");
      }
      if (factor.least > length) {
        throw new BadInputException(
            "the permutation names position "
                + (factor.least - 1)
                + ", but "
                + length
                + " digits have positions 0 to "
                + (length - 1));
      }
      images = factor.action.multiply(images);
    }
    return Permutation.of(images);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rule && toString().equals(other.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** The rule as the command line reads it. */
  @Override
  public String toString() {
    return factors.isEmpty()
        ? "id"
        : factors.stream().map(Factor::text).collect(Collectors.joining());
  }

  /** The k for which the rule is ψᵏ at every length, if it is a product of rotations alone. */
  public OptionalLong rotationPower() {
    long power = 0;
    for (Factor factor : factors) {
      if (!(factor.action instanceof Rotation rotation)
          || Math.abs((double) power + (double) rotation.power) >= Long.MAX_VALUE / 2.0) {
        return OptionalLong.empty();
      }
      power += rotation.power;
    }
    return OptionalLong.of(power);
  }
}
