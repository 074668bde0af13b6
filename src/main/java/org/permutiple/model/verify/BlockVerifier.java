package org.permutiple.model.verify;

import java.util.Arrays;
import java.util.IdentityHashMap;
import org.permutiple.model.columns.RowBlocks;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.problem.Trait;

/**
 * Verifies rows in pieces, for a problem with one whole multiplier and no condition: each list of
 * tails once, each head once, and their fit. Like the {@link Verifier} it multiplies and compares
 * digits, and takes nothing from the engine on trust.
 */
public final class BlockVerifier {
  private static final int MOST_KEPT = 4_000_000;
  private static final int DIGIT = (1 << RowBlocks.BITS) - 1;

  private final Problem problem;
  private final int base;
  private final int multiplier;
  private final int[] given;
  private final int[] product;
  private final int[] effect;
  private final IdentityHashMap<long[], CheckedTails> known = new IdentityHashMap<>();
  private long kept;

  /** Tails that all pass on one carry, and all do the same to the digits. */
  public static final class CheckedTails {
    /** The tails, a byte a digit. This is a copy, so the engine cannot change what was verified. */
    public final long[] multiplicands;

    /** The low digits of their products. */
    public final long[] products;

    private int carry;
    private int[] effect = {};

    private CheckedTails(long[] tails) {
      multiplicands = tails.clone();
      products = new long[tails.length];
    }
  }

  /** For a problem that it {@link #takes}. */
  public BlockVerifier(Problem problem) {
    this.problem = problem;
    base = problem.base();
    multiplier = problem.multiplier();
    given = problem.digits() == null ? new int[0] : problem.givenDigits().histogram();
    product = new int[problem.length()];
    effect = new int[2 * base];
  }

  /** Whether the digits and the multiplication are all that a problem asks. */
  public static boolean takes(Problem problem) {
    return problem.conditions().isEmpty()
        && problem.multipliers().size() == 1
        && problem.beta() == null
        && !problem.has(Trait.WIDE)
        && !problem.has(Trait.BY_PRODUCT);
  }

  /**
   * Accepts a head, which is the digits above the tails' length, with each of these tails; or
   * throws.
   */
  public CheckedTails confirm(int[] head, int length, long[] tails) {
    CheckedTails checked = known.get(tails);
    if (checked == null) {
      checked = check(length, tails);
      kept += tails.length + base;
      if (kept < MOST_KEPT) {
        known.put(tails, checked);
      }
    }
    System.arraycopy(checked.effect, 0, effect, 0, effect.length);
    int carry = checked.carry;
    for (int j = length; j < product.length; j++) {
      carry = multiply(head[j], carry, j);
    }
    boolean fits =
        carry == 0
            && head.length == product.length
            && (problem.leadingZeros() || head[head.length - 1] != 0);
    for (int digit = 0; digit < base; digit++) {
      fits &= effect[digit] == 0 && (given.length == 0 || effect[base + digit] == given[digit]);
    }
    require(fits);
    return checked;
  }

  private CheckedTails check(int length, long[] tails) {
    CheckedTails checked = new CheckedTails(tails);
    for (int i = 0; i < tails.length; i++) {
      long tail = checked.multiplicands[i];
      int carry = 0;
      Arrays.fill(effect, 0);
      for (int j = 0; j < length; j++) {
        carry = multiply((int) (tail >>> (RowBlocks.BITS * j)) & DIGIT, carry, j);
        checked.products[i] |= (long) product[j] << (RowBlocks.BITS * j);
      }
      checked.carry = i == 0 ? carry : checked.carry;
      checked.effect = i == 0 ? effect.clone() : checked.effect;
      require(
          tail >>> (RowBlocks.BITS * length) == 0
              && carry == checked.carry
              && Arrays.equals(effect, checked.effect));
    }
    return checked;
  }

  /**
   * One column. Its effect is on each digit's surplus and, where digits are given, on its count.
   */
  private int multiply(int digit, int carry, int position) {
    require(digit >= 0 && digit < base);
    int total = multiplier * digit + carry;
    product[position] = total % base;
    effect[digit]++;
    effect[product[position]]--;
    effect[base + digit] += given.length > 0 ? 1 : 0;
    return total / base;
  }

  private void require(boolean holds) {
    if (!holds) {
      throw new IllegalStateException("a block of rows fails verification for " + problem);
    }
  }

  /**
   * The product's digits by position, of which those above the tails' length are the last head's.
   */
  public int[] product() {
    return product;
  }
}
