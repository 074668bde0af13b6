package org.permutiple.solve.families;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.permutiple.question.Family;

/**
 * The bases that have an example: some residue classes, less a few small bases, and for a fraction
 * a few more.
 */
public final class BaseSet {
  /** For each class that has a family, the least base from which one is an example. */
  private final Map<BaseClass, Long> from = new HashMap<>();

  /** The bases of the families that have only so many. */
  private final Set<Long> sporadic = new HashSet<>();

  private final Set<Long> moduli = new HashSet<>();
  private long families;

  /** Adds a family's bases. */
  synchronized void add(Family family) {
    families++;
    if (family.to().isPresent()) {
      for (long base = family.from(); family.has(base); base += family.modulus()) {
        sporadic.add(base);
      }
    } else {
      add(new BaseClass(family.modulus(), family.residue()), family.from());
    }
  }

  private void add(BaseClass bases, long least) {
    from.merge(bases, least, Math::min);
    moduli.add(bases.modulus());
  }

  /** Adds those of another set. */
  void addAll(BaseSet other) {
    families += other.families;
    sporadic.addAll(other.sporadic);
    other.from.forEach(this::add);
  }

  /** The number of families. */
  long families() {
    return families;
  }

  /** Those of its classes that hold a base. */
  private Stream<BaseClass> around(long base) {
    return moduli.stream()
        .map(modulus -> new BaseClass(modulus, base % modulus))
        .filter(from::containsKey);
  }

  /** Whether a base lies in one of its classes. */
  boolean covers(long base) {
    return around(base).findAny().isPresent();
  }

  /** Whether a base has an example. */
  boolean has(long base) {
    return sporadic.contains(base)
        || around(base).anyMatch(bases -> from.getOrDefault(bases, 0L) <= base);
  }

  /** The classes, of which none holds another. */
  List<BaseClass> classes() {
    return BaseClasses.widest(from.keySet());
  }

  /** Every base at which the classes may not tell the truth. */
  NavigableSet<Long> doubtful() {
    NavigableSet<Long> small = new TreeSet<>(sporadic);
    for (BaseClass bases : classes()) {
      for (long base = bases.firstFrom(2);
          base < from.getOrDefault(bases, 0L);
          base += bases.modulus()) {
        small.add(base);
      }
    }
    return small;
  }
}
