package org.permutiple.solve.count.join;

import org.permutiple.model.problem.Problem;
import org.permutiple.solve.engine.NodeCounter;
import org.permutiple.solve.engine.SearchBudget;

/**
 * Gives some of the digits their carries, in every way that uses no product digit too often, leaves
 * none that no other digit could give, and enters no carry more often than it can be left. For n =
 * 3 in base 10, the digit 4 may take carry 0, 1 or 2, and so the product digit 2, 3 or 4. Equal
 * digits take theirs in ascending order, so that each multiset comes once.
 *
 * <p>Each way has a key, the sum of what its columns do to the product digits and to the balance of
 * the carries. Its <em>stock</em> is the product digits that it leaves, with a field of bits that
 * counts each. A node costs O(1).
 */
abstract class CarryChoices {

  private static final int NODE_WORK = 15;

  final int multiplier;
  final int[] digits;

  /** The carry of each digit so far, by its place in {@link #digits}. */
  final int[] carries;

  /** The key of a whole class. Other sets of columns may share it, so a match must be confirmed. */
  final long wholeKey;

  final long wholeStock;

  private final NodeCounter meter;
  private final int base;
  private final int first;
  private final int end;
  private final long digitSet;
  private final long[][] keys;
  private final int[] shifts;
  private final int[] floors;

  /** For each digit: the lowest bit of its field in a stock, and the whole field. */
  private final long[] units;

  private final long[] fields;

  /** For each place, the product digits that must be used up once it is filled. */
  private final long[] due;

  /** For each carry: how often it can still be left, less how often it is entered. */
  private final int[] room;

  private int[] given = {};

  /**
   * For the places from {@code first} to before {@code end}. No product digit is due before place
   * {@code cut}, as a stored checkpoint knows its parts by the ways that there are up to there.
   */
  CarryChoices(Problem problem, int[] digits, int first, int cut, int end, SearchBudget effort) {
    meter = new NodeCounter(effort, NODE_WORK);
    this.digits = digits;
    this.first = first;
    this.end = end;
    base = problem.base();
    multiplier = problem.multiplier();
    carries = new int[digits.length];
    keys = new long[digits.length][multiplier];
    shifts = new int[digits.length];
    floors = new int[digits.length];
    room = new int[multiplier + 1];
    units = new long[base];
    fields = new long[base];
    int[] supply = problem.supply();
    for (int digit = 0, bit = 0; digit < base; digit++) {
      int width = Integer.SIZE - Integer.numberOfLeadingZeros(supply[digit]);
      units[digit] = 1L << bit;
      fields[digit] = ((1L << width) - 1) << bit;
      bit += width;
    }
    long set = 0;
    long key = 0;
    long stock = 0;
    for (int i = 0; i < digits.length; i++) {
      set |= 1L << digits[i];
      key += scatter(digits[i]);
      stock += units[digits[i]];
      shifts[i] = multiplier * digits[i] % base;
      floors[i] = multiplier * digits[i] / base;
      room[floors[i]]++;
      room[floors[i] + 1] += shifts[i] + multiplier > base ? 1 : 0;
      for (int carry = 0; carry < multiplier; carry++) {
        int column = multiplier * digits[i] + carry;
        keys[i][carry] =
            scatter(column % base) + scatter(base + carry) - scatter(base + column / base);
      }
    }
    digitSet = set;
    wholeKey = key;
    wholeStock = stock;
    due = new long[digits.length];
    long reachable = 0;
    for (int i = 1; i <= digits.length; i++) {
      // First the places before this half, and then all the others from the last one back.
      int place = Math.floorMod(first - i, digits.length);
      due[place] = place < cut ? 0 : ~reachable;
      for (int carry = 0; carry < multiplier; carry++) {
        reachable |= 1L << (shifts[place] + carry) % base;
      }
    }
  }

  /** A fixed word that looks random. */
  private static long scatter(int value) {
    long word = (value + 1) * 0x9E3779B97F4A7C15L;
    word = (word ^ (word >>> 31)) * 0xD6E8FEB86659FD93L;
    return word ^ (word >>> 29);
  }

  /** Called with each way. */
  abstract void reached(long key, long stock);

  /** Visits the ways whose first places have these carries. */
  public final void visit(int... prefix) {
    given = prefix;
    visit(first, 0, digitSet, wholeStock);
    meter.flush();
  }

  /** {@code free} has a bit for each digit of which some is in stock. */
  private void visit(int place, long key, long free, long stock) {
    int shift = shifts[place];
    long options = ((free >>> shift) | (free << (base - shift))) & ((1L << multiplier) - 1);
    options &= place < given.length ? 1L << given[place] : -1L;
    options &=
        place > first && digits[place - 1] == digits[place] ? -1L << carries[place - 1] : -1L;
    int either = shift + multiplier > base ? 1 : 0;
    for (; options != 0; options &= options - 1) {
      int carry = Long.numberOfTrailingZeros(options);
      int over = shift + carry >= base ? 1 : 0;
      int product = shift + carry - over * base;
      long rest = stock - units[product];
      long left = (rest & fields[product]) == 0 ? free ^ (1L << product) : free;
      int spurned = floors[place] + 1 - over;
      room[carry]--;
      room[spurned] -= either;
      if ((room[carry] | room[spurned]) >= 0 && (left & due[place]) == 0) {
        meter.node();
        carries[place] = carry;
        if (place + 1 == end) {
          reached(key + keys[place][carry], rest);
        } else {
          visit(place + 1, key + keys[place][carry], left, rest);
        }
      }
      room[carry]++;
      room[spurned] += either;
    }
  }
}
