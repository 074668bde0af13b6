package org.permutiple.solve.families;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.permutiple.support.limits.StopCheck;

/** Unions of residue classes. */
public final class BaseClasses {
  private BaseClasses() {}

  /**
   * A share of all bases, in lowest terms.
   *
   * @param numerator from 0
   * @param denominator from 1
   */
  public record Share(BigInteger numerator, BigInteger denominator) {

    static final Share ALL = new Share(BigInteger.ONE, BigInteger.ONE);

    /** Reduces it. */
    public Share {
      BigInteger common = numerator.gcd(denominator);
      numerator = numerator.divide(common);
      denominator = denominator.divide(common);
    }

    Share plus(Share other) {
      return new Share(
          numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
          denominator.multiply(other.denominator));
    }

    Share times(Share other) {
      return new Share(
          numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    Share minus(Share other) {
      return plus(new Share(other.numerator.negate(), other.denominator));
    }

    @Override
    public String toString() {
      return denominator.equals(BigInteger.ONE)
          ? numerator.toString()
          : numerator + "/" + denominator;
    }
  }

  /** Those that no other holds, in order. */
  static List<BaseClass> widest(Collection<BaseClass> classes) {
    Set<BaseClass> all = new HashSet<>(classes);
    List<Long> moduli = all.stream().map(BaseClass::modulus).distinct().toList();
    List<BaseClass> widest = new ArrayList<>(all);
    for (long modulus : moduli) {
      widest.removeIf(
          one ->
              modulus < one.modulus()
                  && one.modulus() % modulus == 0
                  && all.contains(one.modulo(modulus)));
    }
    return widest.stream().sorted().toList();
  }

  /**
   * The share of the bases that lie in none of some classes. By the Chinese remainder theorem the
   * primes are independent, so it takes one at a time: each remainder by a power of that prime
   * leaves some of the classes, with smaller moduli.
   *
   * @param known the shares that have been worked out, as many remainders leave the same classes
   */
  static Share outside(Collection<BaseClass> classes, Map<List<BaseClass>, Share> known) {
    StopCheck.poll();
    List<BaseClass> all = widest(classes);
    long modulus = all.isEmpty() ? 1 : all.get(0).modulus();
    if (all.stream().allMatch(one -> one.modulus() == modulus)) {
      return fraction(modulus - all.size(), modulus);
    }
    if (known.containsKey(all)) {
      return known.get(all);
    }
    long power = leastPrimePower(all);
    Map<BaseClass, List<BaseClass>> byPart = new HashMap<>();
    for (BaseClass one : all) {
      long part = BaseClass.gcd(one.modulus(), power);
      byPart
          .computeIfAbsent(one.modulo(part), unused -> new ArrayList<>())
          .add(one.modulo(one.modulus() / part));
    }
    List<Long> parts = byPart.keySet().stream().map(BaseClass::modulus).distinct().toList();
    Map<List<BaseClass>, Long> times = new HashMap<>();
    for (long rest = 0; rest < power; rest++) {
      times.merge(
          parts.stream()
              .map(new BaseClass(power, rest)::modulo)
              .filter(byPart::containsKey)
              .toList(),
          1L,
          Long::sum);
    }
    Share sum = fraction(0, 1);
    for (Map.Entry<List<BaseClass>, Long> met : times.entrySet()) {
      List<BaseClass> left =
          met.getKey().stream()
              .flatMap(part -> byPart.getOrDefault(part, List.of()).stream())
              .toList();
      sum = sum.plus(outside(left, known).times(fraction(met.getValue(), power)));
    }
    known.put(all, sum);
    return sum;
  }

  private static Share fraction(long numerator, long denominator) {
    return new Share(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  /** The greatest power, in any of their moduli, of the least prime in the first. */
  private static long leastPrimePower(List<BaseClass> classes) {
    long prime = 2;
    while (classes.get(0).modulus() % prime != 0) {
      prime++;
    }
    long power = prime;
    for (BaseClass one : classes) {
      while (one.modulus() % (power * prime) == 0) {
        power *= prime;
      }
    }
    return power;
  }

  /**
   * Some classes, cut into those that lie within some others and those that lie outside them.
   *
   * @param inside the first
   * @param outside the second
   */
  record Partition(List<BaseClass> inside, List<BaseClass> outside) {}

  /** Cuts some disjoint classes by others, unless that takes more than so many pieces. */
  static Optional<Partition> cut(List<BaseClass> whole, List<BaseClass> by, int most) {
    Set<BaseClass> others = Set.copyOf(by);
    List<BaseClass> inside = new ArrayList<>();
    List<BaseClass> left = whole;
    for (long modulus : by.stream().map(BaseClass::modulus).distinct().sorted().toList()) {
      List<BaseClass> next = new ArrayList<>();
      for (BaseClass one : left) {
        StopCheck.poll();
        long pieces = modulus / BaseClass.gcd(modulus, one.modulus());
        if (pieces + inside.size() + next.size() > most
            || one.modulus() > Long.MAX_VALUE / 2 / pieces) {
          return Optional.empty();
        }
        List<BaseClass> met = new ArrayList<>();
        List<BaseClass> missed = new ArrayList<>();
        for (long t = 0; t < pieces; t++) {
          BaseClass piece =
              new BaseClass(one.modulus() * pieces, one.residue() + t * one.modulus());
          (others.contains(piece.modulo(modulus)) ? met : missed).add(piece);
        }
        inside.addAll(missed.isEmpty() ? List.of(one) : met);
        next.addAll(met.isEmpty() ? List.of(one) : missed);
      }
      left = next;
    }
    return Optional.of(
        new Partition(inside.stream().sorted().toList(), left.stream().sorted().toList()));
  }
}
