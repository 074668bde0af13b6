package org.permutiple.solve.count.join;

import org.permutiple.model.problem.Problem;
import org.permutiple.solve.engine.Mirror;
import org.permutiple.solve.engine.SearchBudget;

/**
 * Gives some of the distinct digits their carries in every way that uses no product digit twice and
 * enters no carry more often than it can be left. Each way has a key, the sum of what its columns
 * do to the product digits and to the balance of the carries. For n = 3 in base 10, the digit 4 may
 * take carry 0, 1 or 2, and so the product digit 2, 3 or 4. Each node costs O(1).
 */
abstract class CarryChoices {
  private static final int POLL_MASK = (1 << 14) - 1;

  final SearchBudget effort;
  final int base;
  final int multiplier;
  final int[] digits;
  final long digitSet;

  /** The carry of each digit so far, by its place in {@link #digits}. */
  final int[] carries;

  /** The key of a whole class. Other sets of columns may share it, so a match must be confirmed. */
  final long wholeKey;

  private final long[][] keys;
  private final int[] shifts;
  private final int[] floors;

  /** For each carry: how often it can still be left, less how often it is entered. */
  private final int[] room;

  long nodes;

  CarryChoices(Problem problem, SearchBudget effort) {
    this.effort = effort;
    base = problem.base();
    multiplier = problem.multiplier();
    digits = Mirror.inwards(problem);
    carries = new int[digits.length];
    keys = new long[digits.length][multiplier];
    shifts = new int[digits.length];
    floors = new int[digits.length];
    room = new int[multiplier + 1];
    long set = 0;
    long whole = 0;
    for (int i = 0; i < digits.length; i++) {
      set |= 1L << digits[i];
      whole += scatter(digits[i]);
      shifts[i] = multiplier * digits[i] % base;
      floors[i] = multiplier * digits[i] / base;
      room[floors[i]]++;
      room[floors[i] + 1]++;
      for (int carry = 0; carry < multiplier; carry++) {
        int column = multiplier * digits[i] + carry;
        keys[i][carry] =
            scatter(column % base) + scatter(base + carry) - scatter(base + column / base);
      }
    }
    for (int i = 0; i < digits.length; i++) {
      room[floors[i] + 1] -= shifts[i] + multiplier > base ? 0 : 1;
    }
    digitSet = set;
    wholeKey = whole;
  }

  /** A fixed word that looks random. */
  private static long scatter(int value) {
    long word = (value + 1) * 0x9E3779B97F4A7C15L;
    word = (word ^ (word >>> 31)) * 0xD6E8FEB86659FD93L;
    return word ^ (word >>> 29);
  }

  /** Called with each way; {@code free} holds the product digits it leaves. */
  abstract void reached(long key, long free);

  /** Visits the ways to fill some places; the first of them take the carries given. */
  final void visit(int place, int end, int[] given, long key, long free) {
    int shift = shifts[place];
    long options = ((free >>> shift) | (free << (base - shift))) & ((1L << multiplier) - 1);
    options &= place < given.length ? 1L << given[place] : -1L;
    int either = shift + multiplier > base ? 1 : 0;
    for (; options != 0; options &= options - 1) {
      int carry = Long.numberOfTrailingZeros(options);
      int over = shift + carry >= base ? 1 : 0;
      int spurned = floors[place] + 1 - over;
      room[carry]--;
      room[spurned] -= either;
      if ((room[carry] | room[spurned]) >= 0) {
        if ((++nodes & POLL_MASK) == 0) {
          effort.poll();
        }
        carries[place] = carry;
        long left = free ^ (1L << (shift + carry - over * base));
        if (place + 1 == end) {
          reached(key + keys[place][carry], left);
        } else {
          visit(place + 1, end, given, key + keys[place][carry], left);
        }
      }
      room[carry]++;
      room[spurned] += either;
    }
  }
}
