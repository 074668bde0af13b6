package org.permutiple.math;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;

/**
 * A multiset of columns, (d[j], d[β(j)]) for reference digits d. Its members, if it has any, are
 * the permutiples made of just those columns.
 *
 * <p>With repeated digits several β give the same columns. The constructor takes any of them and
 * keeps the one whose array of images is least, so equal classes are equal records.
 *
 * @param reference the digits d that β and π refer to
 * @param multiplier n
 * @param beta the base permutation
 */
public record ConjugacyClass(Numeral reference, int multiplier, Permutation beta) {

  /** Replaces β by the least one with the same columns. */
  public ConjugacyClass {
    if (multiplier < 2 || multiplier >= reference.base()) {
      throw new BadInputException(
          "the multiplier must satisfy 1 < n < " + reference.base() + ", not " + multiplier);
    }
    beta = leastBeta(reference, columns(reference, beta));
  }

  /** The class with these columns, whose digits must be those of the reference. */
  public static ConjugacyClass of(Numeral reference, int multiplier, List<Column> columns) {
    return new ConjugacyClass(reference, multiplier, leastBeta(reference, columns));
  }

  /** The class that a permutiple with the reference's digits belongs to. */
  public static ConjugacyClass of(Numeral reference, Permutiple member) {
    List<Column> columns = new ArrayList<>();
    for (int j = 0; j < member.length(); j++) {
      columns.add(member.column(j));
    }
    return of(reference, member.multiplier(), columns);
  }

  /** The base, b. */
  public int base() {
    return reference.base();
  }

  /** The column of each position of the reference. */
  public List<Column> columns() {
    return columns(reference, beta);
  }

  private static List<Column> columns(Numeral reference, Permutation beta) {
    Numeral moved = reference.permuted(beta);
    List<Column> columns = new ArrayList<>(reference.length());
    for (int j = 0; j < reference.length(); j++) {
      columns.add(new Column(reference.digit(j), moved.digit(j)));
    }
    return List.copyOf(columns);
  }

  /** The least π that puts the reference's column π(j) at position j of a member. */
  public Permutation pi(Permutiple member) {
    return Permutation.matching(reference.length(), columns()::get, member::column);
  }

  /** The digit permutation τ = π⁻¹βπ of a member. */
  public Permutation tau(Permutiple member) {
    Permutation pi = pi(member);
    return pi.inverse().after(beta).after(pi);
  }

  /** Greedy choice is safe: whatever columns are left still match the digits that are left. */
  private static Permutation leastBeta(Numeral reference, List<Column> columns) {
    Map<Integer, Queue<Integer>> free = new HashMap<>();
    for (int j = 0; j < reference.length(); j++) {
      free.computeIfAbsent(reference.digit(j), digit -> new ArrayDeque<>()).add(j);
    }
    Map<Integer, Map<Integer, Integer>> left = new HashMap<>();
    for (Column column : columns) {
      left.computeIfAbsent(column.product(), digit -> new HashMap<>())
          .merge(column.multiplicand(), 1, Integer::sum);
    }
    int[] images = new int[reference.length()];
    for (int j = 0; j < images.length; j++) {
      Map<Integer, Integer> partners = left.getOrDefault(reference.digit(j), Map.of());
      int least = images.length;
      for (int digit : partners.keySet()) {
        Queue<Integer> places = free.get(digit);
        if (places != null && !places.isEmpty()) {
          least = Math.min(least, places.element());
        }
      }
      if (least == images.length || columns.size() != images.length) {
        throw new BadInputException("the columns do not have the digits of " + reference);
      }
      images[j] = Objects.requireNonNull(free.get(reference.digit(least))).remove();
      partners.computeIfPresent(reference.digit(least), (q, uses) -> uses == 1 ? null : uses - 1);
    }
    return Permutation.of(images);
  }
}
