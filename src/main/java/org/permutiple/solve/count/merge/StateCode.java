package org.permutiple.solve.count.merge;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.problem.Problem;

/**
 * Packs what some columns do to the digits into a key of one or more words, so that adding a column
 * is an addition in each word.
 *
 * <p>For given digits a key has a field for each digit of each numeral: how many are left. For open
 * digits it holds each digit's surplus in the subject over a partner, in a balanced radix. After
 * the column (2,8), for one, the surplus of 8 is 1 and that of 2 is −1. Bit 62 of every word is
 * set, so that no key is 0.
 */
final class StateCode {
  private static final int BITS = 61;
  private static final long MARK = 1L << 62;

  /** The key before any column. */
  final long[] start;

  /** The sum of the keys of two halves that make a whole permutiple. It may wrap around. */
  final long[] whole;

  private final boolean given;

  /**
   * For each numeral and digit: its word, what it adds there, and the field that must not be empty.
   */
  private final int[][] words;

  private final long[][] steps;
  private final long[][] fields;

  /**
   * What one column does.
   *
   * @param step what it adds to each word
   * @param words for each numeral, the word with its digit's field
   * @param fields those fields, none of which may be empty
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Move(long[] step, int[] words, long[] fields) {}

  StateCode(Problem problem) {
    given = problem.digits() != null;
    int[] supply = problem.supply();
    int numerals = problem.multipliers().size() + 1;
    words = new int[numerals][supply.length];
    steps = new long[numerals][supply.length];
    fields = new long[numerals][supply.length];
    List<Long> totals = new ArrayList<>(List.of(0L));
    long weight = 1;
    for (int numeral = given ? 0 : 1; numeral < numerals; numeral++) {
      for (int digit = given ? 0 : 1; digit < supply.length; digit++) {
        long radix =
            given
                ? Math.max(1, 2L * Integer.highestOneBit(supply[digit]))
                : (problem.length() + 1) / 2 * 2 + 1;
        if (weight > (1L << BITS) / radix) {
          totals.add(0L);
          weight = 1;
        }
        int word = totals.size() - 1;
        words[numeral][digit] = word;
        steps[numeral][digit] = -weight;
        fields[numeral][digit] = (radix - 1) * weight;
        totals.set(word, totals.get(word) + (given ? supply[digit] * weight : 0));
        weight *= radix;
      }
    }
    start = totals.stream().mapToLong(total -> MARK + (given ? total : MARK / 2)).toArray();
    whole = IntStream.range(0, start.length).mapToLong(w -> 2 * start[w] - totals.get(w)).toArray();
  }

  Move move(Columns columns, int column) {
    int numerals = words.length;
    Move move = new Move(new long[start.length], new int[numerals], new long[numerals]);
    int subject = columns.digit(column);
    for (int numeral = 0; numeral < numerals; numeral++) {
      int digit = numeral == 0 ? subject : columns.partner(column, numeral - 1);
      move.step[words[numeral][digit]] += steps[numeral][digit];
      move.step[words[numeral][subject]] -= given ? 0 : steps[numeral][subject];
      move.words[numeral] = words[numeral][digit];
      move.fields[numeral] = given ? fields[numeral][digit] : MARK;
    }
    return move;
  }

  /** The residue of a key or a step. Residues add as keys do. */
  static int residue(long[] key, int prime) {
    long sum = 0;
    for (long word : key) {
      sum += Math.floorMod(word, prime);
    }
    return (int) (sum % prime);
  }

  /** The residue of {@link #whole}, which is taken by halves, as it has wrapped around. */
  int wholeResidue(int prime) {
    return (residue(start, prime)
            + residue(
                IntStream.range(0, start.length).mapToLong(w -> whole[w] - start[w]).toArray(),
                prime))
        % prime;
  }
}
