package org.permutiple.run.compare;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Permutiple;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.verify.Verifier;
import org.permutiple.question.Solution;
import org.permutiple.run.rows.Rows;

/**
 * Sorts the rows that a file lacks into their classes. A class that is lost whole points to a fault
 * in the choice of columns, and one that is lost in part to a fault in their ordering.
 */
final class LostClasses {
  private final QueryCase subject;

  /** By the key of a class; only classes with a missed row are held. */
  private final Map<String, Tally> tallies = new HashMap<>();

  private final Map<ConjugacyClass, Tally> first = new LinkedHashMap<>();

  private static final class Tally {
    int missed;
    int kept;
  }

  LostClasses(QueryCase subject) {
    this.subject = subject;
  }

  /** Whether the rows of a case fall into classes: it has one multiplier, whole and below b. */
  static boolean suits(QueryCase subject) {
    return subject.multipliers().size() == 1
        && subject.multipliers().get(0).isDigitOf(subject.base());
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

  void missed(Verifier row) {
    Tally tally = tallies.computeIfAbsent(key(row), unused -> new Tally());
    if (tally.missed++ == 0 && first.size() < Comparison.MOST_NAMED) {
      Permutiple member = row.solution(Solution::new).permutiple();
      first.put(ConjugacyClass.of(subject.digits().orElse(member.product()), member), tally);
    }
  }

  /** The losses, given the rows that the file has. */
  Comparison.Losses against(Rows kept) {
    while (!tallies.isEmpty() && kept.next()) {
      Tally tally = tallies.get(key(kept.row()));
      if (tally != null) {
        tally.kept++;
      }
    }
    long whole = tallies.values().stream().filter(tally -> tally.kept == 0).count();
    List<Comparison.LostClass> named =
        first.entrySet().stream()
            .map(
                one ->
                    new Comparison.LostClass(
                        one.getKey(),
                        one.getValue().missed + one.getValue().kept,
                        one.getValue().missed))
            .toList();
    return new Comparison.Losses(whole, tallies.size() - whole, named);
  }
}
