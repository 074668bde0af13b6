package org.permutiple.model.condition.term;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.condition.Frame;
import org.permutiple.model.graph.Automaton;
import org.permutiple.model.graph.Numbering;
import org.permutiple.support.limits.StopCheck;

/**
 * A truth over the positions of one length, as an automaton. A state is a <em>residue</em>: what is
 * left of the truth once the columns so far are filled in. After a leading 7, {@code sum(q) = 20}
 * leaves the other digits to sum to 13.
 *
 * <p>It serves one length, and there it follows any expression whose residues are few. The window
 * automaton serves every length, but only expressions that look a few columns back or at the ends:
 * for {@code q[5] = 3} it would remember six digits, a million states, where this has two for each
 * position.
 *
 * <p>Rebuilding a term is slow, so all steps are taken once, and then looked up. A <em>letter</em>
 * is what the truth reads of a column at one position, so columns that it cannot tell apart are one
 * step. The high half of a state is the number of columns read, and its low half the number of a
 * residue after so many.
 */
final class Residues implements Automaton {
  /**
   * It is given up after so many nodes have been rebuilt, or once trying every numeral would be
   * quicker.
   */
  private static final double MOST_WORK = 3_000_000;

  private static final double LEAST_WORK = 20_000;
  private static final int MOST_COLUMNS = 100_000;

  /** For each position, which of p, q and c it reads, as three bits. */
  private final int[] masks;

  private final int base;

  /** For each mask that occurs, its letters, ascending. */
  private final int[][] letters = new int[8][];

  /** For each position, residue and letter, the number of the next residue, or −1. */
  private final int[][][] targets;

  private Residues(Term truth, int length, Columns columns) {
    targets = new int[length][][];
    base = columns.base();
    masks = new int[length];
    Arrays.stream(truth.variables()).forEach(number -> masks[number / 3] |= 1 << (number % 3));
    for (int mask : Arrays.stream(masks).distinct().toArray()) {
      IntUnaryOperator letterOf =
          x -> letter(mask, columns.product(x, 0), columns.multiplicand(x, 0), columns.carry(x, 0));
      letters[mask] =
          IntStream.range(0, columns.count()).map(letterOf).distinct().sorted().toArray();
    }
  }

  /** The automaton, unless the residues are too many. */
  static Optional<Automaton> of(Term truth, Frame frame, Ratio multiplier) {
    if (multiplier.numerator().add(multiplier.denominator()).doubleValue() * frame.base()
        > MOST_COLUMNS) {
      return Optional.empty();
    }
    Columns columns = new Columns(frame.base(), List.of(multiplier), frame.side());
    Residues residues = new Residues(truth, frame.length(), columns);
    long most = (long) Math.min(MOST_WORK, LEAST_WORK + Math.pow(frame.base(), frame.length()));

    return residues.tabulate(truth, most) ? Optional.of(residues) : Optional.empty();
  }

  /**
   * Takes every step, unless that is more work than so much. A residue is paid for as soon as it is
   * reached, so that no layer is built only to be refused.
   */
  private boolean tabulate(Term truth, long most) {
    Numbering<Term> residues = new Numbering<>(truth);
    long work = cost(truth, masks.length - 1);
    for (int position = masks.length - 1; position >= 0; position--) {
      int[] own = letters[masks[position]];
      Numbering<Term> below = new Numbering<>();
      targets[position] = new int[residues.size()][own.length];
      for (int r = 0; r < residues.size(); r++) {
        StopCheck.poll();
        for (int k = 0; k < own.length; k++) {
          if (work > most) {
            return false;
          }
          Term next = after(residues.get(r), position, column(own[k]));
          int known = below.size();
          targets[position][r][k] = next.isFalse() ? -1 : below.number(next);
          work += position > 0 && below.size() > known ? cost(next, position - 1) : 0;
        }
      }
      residues = below;
    }
    return true;
  }

  private long cost(Term residue, int position) {
    return letters[masks[position]].length * (4L + residue.size);
  }

  /** The residue after the p, q and c of a position, where those above are filled in already. */
  static Term after(Term truth, int position, int... column) {
    return truth.with(3 * position, variable -> Terms.constant(column[variable.top % 3]));
  }

  /** The number c·b² + q·b + p, with 0 for what is not read. */
  private int letter(int mask, int p, int q, int c) {
    return ((mask & 4) == 0 ? 0 : c * base * base)
        + ((mask & 2) == 0 ? 0 : q * base)
        + ((mask & 1) == 0 ? 0 : p);
  }

  private int[] column(int letter) {
    int digits = Math.floorMod(letter, base * base);
    return new int[] {digits % base, digits / base, Math.floorDiv(letter, base * base)};
  }

  @Override
  public long next(long state, int p, int q, int c) {
    long read = state >>> Integer.SIZE;
    int position = masks.length - 1 - (int) read;
    if (position < 0) {
      return DEAD;
    }
    int mask = masks[position];
    int target =
        targets[position][(int) state][Arrays.binarySearch(letters[mask], letter(mask, p, q, c))];
    return target < 0 ? DEAD : ((read + 1) << Integer.SIZE) + target;
  }

  @Override
  public boolean accepts(long state) {
    return state >>> Integer.SIZE == masks.length;
  }
}
