package org.permutiple.run.compare;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Permutiple;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.verify.Verifier;
import org.permutiple.question.Solution;

/**
 * The classes of the rows that a file lacks. A class that is lost whole points to a fault in the
 * choice of columns, and one that is lost in part to a fault in their ordering.
 *
 * @param first the first of both kinds, with their tallies
 */
public record LostClasses(long whole, long inPart, Map<ConjugacyClass, Tally> first) {
  /** How many members a class has in the answer, and how many of them the file lacks. */
  public static final class Tally {
    public int size;
    public int missed;
  }

  /** Sorts the rows, if they fall into classes: there is one multiplier, whole and below b. */
  static Optional<LostClasses> of(HeldRows answer, BitSet lacking) {
    QueryCase subject = answer.subject;
    if (subject.multipliers().size() != 1
        || !subject.multipliers().get(0).isDigitOf(subject.base())) {
      return Optional.empty();
    }
    Map<String, Tally> tallies = new HashMap<>();
    Map<ConjugacyClass, Tally> first = new LinkedHashMap<>();
    for (int i = lacking.nextSetBit(0); i >= 0; i = lacking.nextSetBit(i + 1)) {
      Verifier row = answer.row(i);
      Tally tally = tallies.computeIfAbsent(key(row), unused -> new Tally());
      if (tally.missed++ == 0 && first.size() < Comparison.MOST_NAMED) {
        Permutiple member = row.solution(Solution::new).permutiple();
        first.put(ConjugacyClass.of(subject.digits().orElse(member.product()), member), tally);
      }
    }
    for (int i = 0; i < answer.size && !tallies.isEmpty(); i++) {
      Tally tally = tallies.get(key(answer.row(i)));
      if (tally != null) {
        tally.size++;
      }
    }
    long whole = tallies.values().stream().filter(tally -> tally.missed == tally.size).count();
    return Optional.of(new LostClasses(whole, tallies.size() - whole, first));
  }

  /** A row's sorted columns, a character for each digit, as millions of keys may be held. */
  private static String key(Verifier row) {
    int[] product = row.product(0);
    int[] multiplicand = row.multiplicand(0);
    int[] columns = new int[product.length];
    Arrays.setAll(columns, j -> product[j] * row.base() + multiplicand[j]);
    Arrays.sort(columns);
    StringBuilder key = new StringBuilder(2 * columns.length);
    for (int column : columns) {
      key.append((char) (column / row.base())).append((char) (column % row.base()));
    }
    return key.toString();
  }
}
