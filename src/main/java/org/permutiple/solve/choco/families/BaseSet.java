package org.permutiple.solve.choco.families;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.permutiple.question.Family;

/**
 * The bases that have an example: some residue classes, less a few small bases, and for a fraction
 * a few more.
 */
public final class BaseSet {
  /** For each class that has a family, the least base from which one is an example. */
  private final Map<BaseClass, Long> from = new HashMap<>();

  /** The bases of the families that have only so many. */
  private final NavigableSet<Long> sporadic = new TreeSet<>();

  private final NavigableSet<Long> moduli = new TreeSet<>();
  private long families;

  /** Adds a family's bases. */
  public void add(Family family) {
    families++;
    if (family.to().isPresent()) {
      LongStream.iterate(
              family.from(),
              base -> base <= family.to().getAsLong(),
              base -> base + family.modulus())
          .forEach(sporadic::add);
    } else {
      add(new BaseClass(family.modulus(), family.residue()), family.from());
    }
  }

  private void add(BaseClass bases, long least) {
    if (from.merge(bases, least, Math::min) == least) {
      moduli.add(bases.modulus());
    }
  }

  /** Adds those of another set. */
  public synchronized void addAll(BaseSet other) {
    families += other.families;
    sporadic.addAll(other.sporadic);
    other.from.forEach(this::add);
  }

  /** The number of families. */
  public long families() {
    return families;
  }

  /** Whether a base has an example. */
  public boolean has(long base) {
    return sporadic.contains(base)
        || moduli.stream()
            .anyMatch(
                modulus ->
                    from.getOrDefault(new BaseClass(modulus, base % modulus), Long.MAX_VALUE)
                        <= base);
  }

  /** The classes, of which none holds another. */
  public List<BaseClass> classes() {
    return BaseClasses.widest(from.keySet());
  }

  /** Every base at which the classes may not tell the truth. */
  public NavigableSet<Long> doubtful() {
    NavigableSet<Long> small = new TreeSet<>(sporadic);
    for (BaseClass bases : classes()) {
      LongStream.iterate(
              bases.firstFrom(2),
              base -> base < from.getOrDefault(bases, 0L),
              base -> base + bases.modulus())
          .forEach(small::add);
    }
    return small;
  }
}
