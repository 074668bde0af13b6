package org.permutiple.solve.choco.families;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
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
    static final Share NONE = new Share(BigInteger.ZERO, BigInteger.ONE);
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
    return all.stream()
        .filter(
            one ->
                moduli.stream()
                    .noneMatch(
                        other ->
                            other < one.modulus()
                                && one.modulus() % other == 0
                                && all.contains(one.modulo(other))))
        .sorted()
        .toList();
  }

  /**
   * The share of the bases that lie in none of some classes. By the Chinese remainder theorem the
   * primes are independent, so it takes one at a time.
   */
  static Share outside(Collection<BaseClass> classes) {
    StopCheck.poll();
    Map<Long, List<BaseClass>> byModulus =
        widest(classes).stream()
            .collect(Collectors.groupingBy(BaseClass::modulus, TreeMap::new, Collectors.toList()));
    if (byModulus.size() <= 1) {
      return byModulus.entrySet().stream()
          .map(only -> fraction(only.getKey() - only.getValue().size(), only.getKey()))
          .findFirst()
          .orElse(Share.ALL);
    }
    // Moduli that share no factor with the others can be taken apart from them.
    Set<Long> tied = new HashSet<>(List.of(byModulus.keySet().iterator().next()));
    for (int round = 0; round < byModulus.size(); round++) {
      tied.addAll(
          byModulus.keySet().stream()
              .filter(modulus -> tied.stream().anyMatch(other -> BaseClass.gcd(modulus, other) > 1))
              .toList());
    }
    List<BaseClass> all = byModulus.values().stream().flatMap(List::stream).toList();
    if (tied.size() < byModulus.size()) {
      Map<Boolean, List<BaseClass>> apart =
          all.stream().collect(Collectors.partitioningBy(one -> tied.contains(one.modulus())));
      return apart.values().stream().map(BaseClasses::outside).reduce(Share.ALL, Share::times);
    }
    long power = commonestPower(tied);
    Map<List<BaseClass>, Share> known = new HashMap<>();
    Map<BaseClass, List<BaseClass>> byPart =
        all.stream()
            .collect(Collectors.groupingBy(one -> one.modulo(BaseClass.gcd(one.modulus(), power))));
    List<Long> parts = byPart.keySet().stream().map(BaseClass::modulus).distinct().toList();
    Share sum = Share.NONE;
    for (long rest = 0; rest < power; rest++) {
      List<BaseClass> matching =
          parts.stream()
              .map(new BaseClass(power, rest)::modulo)
              .filter(byPart::containsKey)
              .toList();
      sum =
          sum.plus(
              known.computeIfAbsent(
                  matching,
                  unused ->
                      outside(
                          matching.stream()
                              .flatMap(
                                  part ->
                                      byPart.getOrDefault(part, List.of()).stream()
                                          .map(one -> one.modulo(one.modulus() / part.modulus())))
                              .toList())));
    }
    return sum.times(fraction(1, power));
  }

  private static Share fraction(long numerator, long denominator) {
    return new Share(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  /** The greatest power, in any of some moduli, of the prime that divides the most of them. */
  private static long commonestPower(Set<Long> moduli) {
    Map<Long, Integer> times = new TreeMap<>();
    Map<Long, Long> powers = new HashMap<>();
    for (long modulus : moduli) {
      long rest = modulus;
      for (long trial = 2; rest > 1; trial++) {
        long prime = trial * trial > rest ? rest : trial;
        long power = 1;
        for (; rest % prime == 0; rest /= prime) {
          power *= prime;
        }
        if (power > 1) {
          times.merge(prime, 1, Integer::sum);
          powers.merge(prime, power, Math::max);
        }
      }
    }
    return powers.getOrDefault(
        Collections.max(times.entrySet(), Map.Entry.comparingByValue()).getKey(), 1L);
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
    List<BaseClass> inside = new ArrayList<>();
    List<BaseClass> left = whole;
    for (Map.Entry<Long, Set<BaseClass>> group :
        by.stream()
            .collect(Collectors.groupingBy(BaseClass::modulus, TreeMap::new, Collectors.toSet()))
            .entrySet()) {
      long modulus = group.getKey();
      List<BaseClass> next = new ArrayList<>();
      for (BaseClass one : left) {
        StopCheck.poll();
        long pieces = modulus / BaseClass.gcd(modulus, one.modulus());
        if (pieces + inside.size() + next.size() > most
            || one.modulus() > Long.MAX_VALUE / 2 / pieces) {
          return Optional.empty();
        }
        Map<Boolean, List<BaseClass>> split =
            LongStream.range(0, pieces)
                .mapToObj(
                    t -> new BaseClass(one.modulus() * pieces, one.residue() + t * one.modulus()))
                .collect(
                    Collectors.partitioningBy(
                        piece -> group.getValue().contains(piece.modulo(modulus))));
        List<BaseClass> met = split.getOrDefault(true, List.of());
        inside.addAll(met.size() == pieces ? List.of(one) : met);
        next.addAll(met.isEmpty() ? List.of(one) : split.getOrDefault(false, List.of()));
      }
      left = next;
    }
    return Optional.of(
        new Partition(inside.stream().sorted().toList(), left.stream().sorted().toList()));
  }
}
