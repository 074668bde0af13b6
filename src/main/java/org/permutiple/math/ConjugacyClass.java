package org.permutiple.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * A multiset of columns, (d[j], d[β(j)]) for reference digits d. Its members, if it has any, are
 * the permutiples made of just those columns.
 *
 * <p>With repeated digits several β give the same columns. The constructor takes any of them and
 * keeps one whose cycles are those that {@link ColumnCycles} cuts. So equal classes are equal
 * records, and the cycle type of β is the same for every order of the reference's digits.
 *
 * @param reference the digits d that β and π refer to
 * @param multiplier n
 * @param beta the base permutation
 */
public record ConjugacyClass(Numeral reference, int multiplier, Permutation beta) {

  /** Replaces β by the one that its columns decide. */
  public ConjugacyClass {
    if (multiplier < 2 || multiplier >= reference.base()) {
      throw new BadInputException(
          "the multiplier must satisfy 1 < n < " + reference.base() + ", not " + multiplier);
    }
    beta = ColumnCycles.sigma(reference, placed(reference, multiplier, reference.permuted(beta)));
  }

  /** The class with these columns, whose digits must be those of the reference. */
  public static ConjugacyClass of(Numeral reference, int multiplier, List<Column> columns) {
    long[] pairs =
        sorted(columns.size(), j -> columns.get(j).product(), j -> columns.get(j).multiplicand());
    Numeral multiplicand = ascending(reference, pairs);
    return new ConjugacyClass(reference, multiplier, ColumnCycles.sigma(reference, multiplicand));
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
    Numeral moved = reference.permuted(beta);
    List<Column> columns = new ArrayList<>(reference.length());
    for (int j = 0; j < reference.length(); j++) {
      columns.add(new Column(reference.digit(j), moved.digit(j)));
    }
    return List.copyOf(columns);
  }

  /** The digit cycles of its columns, which are the cycles of β with digits for positions. */
  public List<List<Integer>> cycles() {
    return ColumnCycles.of(reference, beta);
  }

  /** The least π that puts the reference's column π(j) at position j of a member. */
  public Permutation pi(Permutiple member) {
    int[] pi = new int[member.length()];
    new Renaming(this)
        .fill(
            member.product().positions(),
            member.multiplicand().positions(),
            pi,
            new int[member.length()]);
    return Permutation.of(pi);
  }

  /** The digit permutation τ = π⁻¹βπ of a member. It is the member's own σ. */
  public Permutation tau(Permutiple member) {
    Permutation pi = pi(member);
    return pi.inverse().after(beta).after(pi);
  }

  /**
   * The multiplicand digits, placed with the reference's in a way that the columns alone decide. If
   * the reference is the product of a member, they are that member's, so that its π is the
   * identity. Otherwise those of one product digit ascend.
   */
  private static Numeral placed(Numeral reference, int multiplier, Numeral multiplicand) {
    int length = reference.length();
    long[] columns = sorted(length, reference::digit, multiplicand::digit);
    return Permutiple.quotient(reference, multiplier)
        .filter(own -> Arrays.equals(columns, sorted(length, reference::digit, own::digit)))
        .orElseGet(() -> ascending(reference, columns));
  }

  private static Numeral ascending(Numeral reference, long[] columns) {
    long[] positions = sorted(reference.length(), reference::digit, j -> j);
    int[] digits = new int[positions.length];
    for (int i = 0; i < digits.length; i++) {
      if (columns.length != digits.length || (columns[i] ^ positions[i]) >> Integer.SIZE != 0) {
        throw new BadInputException("the columns do not have the digits of " + reference);
      }
      digits[(int) positions[i]] = (int) columns[i];
    }
    return Numeral.fromPositions(reference.base(), digits);
  }

  /** So many pairs, ascending, each in the two halves of a word. */
  private static long[] sorted(int count, IntUnaryOperator high, IntUnaryOperator low) {
    long[] pairs = new long[count];
    Arrays.setAll(pairs, j -> (long) high.applyAsInt(j) << Integer.SIZE | low.applyAsInt(j));
    Arrays.sort(pairs);
    return pairs;
  }
}
