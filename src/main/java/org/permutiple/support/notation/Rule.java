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
 * inside of the public {@code PermutationRule}.
 */
public final class Rule implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Rule REVERSE = new Rule(List.of(new Reversal()));

  @SuppressWarnings("serial") // It is one of the JDK's lists.
  private final List<Factor> factors;

  /** How the user named it, if by a word. That is no part of what it is. */
  private final @Nullable String word;

  private sealed interface Factor extends Serializable {}

  private record Reversal() implements Factor {
    @Override
    public String toString() {
      return "rho";
    }
  }

  private record Rotation(long power) implements Factor {
    @Override
    public String toString() {
      return "psi^" + power;
    }
  }

  private record Cycle(List<Integer> points) implements Factor {
    @Override
    public String toString() {
      return points.stream().map(String::valueOf).collect(Collectors.joining(",", "(", ")"));
    }
  }

  private record Images(Permutation permutation) implements Factor {
    @Override
    public String toString() {
      return Arrays.toString(permutation.images()).replace(" ", "");
    }
  }

  private record Power(Rule root, long exponent) implements Factor {
    @Override
    public String toString() {
      return (root.isInCycles() && root.factors.size() == 1 ? root : "(" + root + ")")
          + "^"
          + exponent;
    }

    /** Each position moves so many steps along its cycle. */
    Permutation at(int length) {
      int[] images = Permutation.identity(length).images();
      for (List<Integer> cycle : root.at(length).cycles()) {
        int steps = Math.floorMod(exponent, cycle.size());
        for (int i = 0; i < cycle.size(); i++) {
          images[cycle.get(i)] = cycle.get((i + steps) % cycle.size());
        }
      }
      return Permutation.of(images);
    }
  }

  private Rule(List<Factor> factors) {
    this(factors, null);
  }

  private Rule(List<Factor> factors, @Nullable String word) {
    this.factors = List.copyOf(factors);
    this.word = word;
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
    return new Rule(List.of(new Rotation(power)));
  }

  /** One cycle, at every length that has its positions. */
  public static Rule cycle(List<Integer> points) {
    Set<Integer> seen = new HashSet<>();
    for (int point : points) {
      if (point < 0) {
        throw new BadInputException("positions start at 0, so " + point + " is not one");
      }
      if (!seen.add(point)) {
        throw new BadInputException("the cycle repeats " + point + "; name each position once");
      }
    }
    return new Rule(List.of(new Cycle(List.copyOf(points))));
  }

  /** One permutation, at its own length only. */
  public static Rule of(Permutation permutation) {
    return new Rule(List.of(new Images(permutation)));
  }

  /** The product of rules, composed right to left; of no rules, the identity. */
  public static Rule product(List<Rule> rules) {
    return new Rule(rules.stream().flatMap(rule -> rule.factors.stream()).toList());
  }

  /** A whole power of it. That of ψ stays a rotation, as those have methods for every length. */
  Rule power(long exponent) {
    return equals(rotation(1)) ? rotation(exponent) : new Rule(List.of(new Power(this, exponent)));
  }

  /** Whether it is written in cycles alone. */
  public boolean isInCycles() {
    return factors.stream().allMatch(Cycle.class::isInstance);
  }

  /** The only length the rule applies at, if it has one. */
  public OptionalInt fixedLength() {
    for (Factor factor : factors) {
      if (factor instanceof Images images) {
        return OptionalInt.of(images.permutation.size());
      }
      OptionalInt inner =
          factor instanceof Power power ? power.root.fixedLength() : OptionalInt.empty();
      if (inner.isPresent()) {
        return inner;
      }
    }
    return OptionalInt.empty();
  }

  /** The least length that has every position the rule names. */
  public int leastLength() {
    long least = fixedLength().orElse(1);
    for (Factor factor : factors) {
      if (factor instanceof Cycle cycle) {
        for (int point : cycle.points) {
          least = Math.max(least, point + 1L);
        }
      } else if (factor instanceof Power power) {
        least = Math.max(least, power.root.leastLength());
      }
    }
    return (int) Math.min(least, Integer.MAX_VALUE);
  }

  /** Whether it names a permutation of so many positions. */
  public boolean appliesAt(int length) {
    return length >= leastLength() && length == fixedLength().orElse(length);
  }

  /** The permutation at one length. */
  public Permutation at(int length) {
    int[] images = Permutation.identity(length).images();
    for (Factor factor : factors) {
      if (factor instanceof Cycle cycle) {
        turn(images, cycle.points);
      } else {
        images = Permutation.of(images).after(whole(factor, length)).images();
      }
    }
    return Permutation.of(images);
  }

  /** Multiplies by a cycle on the right, in time proportional to the cycle alone. */
  private static void turn(int[] images, List<Integer> points) {
    for (int point : points) {
      if (point >= images.length) {
        throw new BadInputException(
            "the permutation names position "
                + point
                + ", but "
                + images.length
                + " digits have positions 0 to "
                + (images.length - 1));
      }
    }
    for (int i = 1; i < points.size(); i++) {
      int image = images[points.get(i)];
      images[points.get(i)] = images[points.get(i - 1)];
      images[points.get(i - 1)] = image;
    }
  }

  private static Permutation whole(Factor factor, int length) {
    if (factor instanceof Images images) {
      if (images.permutation.size() != length) {
        throw new BadInputException(
            "the permutation has size "
                + images.permutation.size()
                + ", but there are "
                + length
                + " digits; give one image for each position");
      }
      return images.permutation;
    }
    if (factor instanceof Power power) {
      return power.at(length);
    }
    return factor instanceof Rotation rotation
        ? Permutation.rotation(length, rotation.power)
        : Permutation.reversal(length);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rule that && factors.equals(that.factors);
  }

  @Override
  public int hashCode() {
    return factors.hashCode();
  }

  /** The rule as the command line reads it. */
  @Override
  public String toString() {
    return factors.isEmpty()
        ? "id"
        : factors.stream().map(Object::toString).collect(Collectors.joining());
  }

  /** The k for which the rule is ψᵏ at every length, if it is a product of rotations alone. */
  public OptionalLong rotationPower() {
    long power = 0;
    for (Factor factor : factors) {
      if (!(factor instanceof Rotation rotation)
          || Math.abs((double) power + (double) rotation.power) >= Long.MAX_VALUE / 2.0) {
        return OptionalLong.empty();
      }
      power += rotation.power;
    }
    return OptionalLong.of(power);
  }
}
