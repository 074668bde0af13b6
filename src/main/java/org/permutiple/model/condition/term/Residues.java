package org.permutiple.model.condition.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.condition.Frame;
import org.permutiple.model.graph.Automaton;
import org.permutiple.model.graph.Trellis;
import org.permutiple.model.graph.Walks;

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
 * <p>Rebuilding a term is slow, so all steps are taken once, in a {@link Trellis}, and then looked
 * up. A <em>letter</em> is what the truth reads of a column at one position, so columns that it
 * cannot tell apart are one step.
 */
final class Residues implements Walks<Term> {
  /**
   * It is given up after so many nodes have been rebuilt, or once trying every numeral would be
   * quicker.
   */
  private static final double MOST_WORK = 3_000_000;

  private static final double LEAST_WORK = 20_000;
  private static final int MOST_COLUMNS = 100_000;

  private final Term truth;

  /** For each position, which of p, q and c it reads, as three bits. */
  private final int[] masks;

  /** For each mask, the number of each letter. */
  private final List<Map<List<Integer>, Integer>> letters = new ArrayList<>();

  private Residues(Term truth, Frame frame, Columns columns) {
    this.truth = truth;
    masks = new int[frame.length()];
    Arrays.stream(truth.variables()).forEach(number -> masks[number / 3] |= 1 << (number % 3));
    Set<Integer> used = Arrays.stream(masks).boxed().collect(Collectors.toSet());
    for (int mask = 0; mask < 8; mask++) {
      Map<List<Integer>, Integer> numbers = new LinkedHashMap<>();
      for (int x = 0; used.contains(mask) && x < columns.count(); x++) {
        numbers.putIfAbsent(
            letter(mask, columns.product(x, 0), columns.multiplicand(x, 0), columns.carry(x, 0)),
            numbers.size());
      }
      letters.add(numbers);
    }
  }

  /** The automaton, unless the residues are too many. */
  static Optional<Automaton> of(Term truth, Frame frame, Ratio multiplier) {
    if (multiplier.numerator().add(multiplier.denominator()).doubleValue() * frame.base()
        > MOST_COLUMNS) {
      return Optional.empty();
    }
    Residues residues =
        new Residues(truth, frame, new Columns(frame.base(), List.of(multiplier), frame.side()));
    long most = (long) Math.min(MOST_WORK, LEAST_WORK + Math.pow(frame.base(), frame.length()));

    return Trellis.of(residues, frame.length(), most)
        .map(trellis -> residues.new Tabulated(trellis));
  }

  /** The residue after the column at a position, where those above are filled in already. */
  static Term after(Term truth, int position, int p, int q, int c) {
    return truth.with(
        3 * position,
        variable ->
            Terms.constant(
                switch (variable.top % 3) {
                  case 0 -> p;
                  case 1 -> q;
                  default -> c;
                }));
  }

  private static List<Integer> letter(int mask, int p, int q, int c) {
    return List.of((mask & 1) == 0 ? 0 : p, (mask & 2) == 0 ? 0 : q, (mask & 4) == 0 ? 0 : c);
  }

  @Override
  public Term start() {
    return truth;
  }

  @Override
  public void arcs(Term residue, int position, ObjIntConsumer<Term> targetAndLabel) {
    letters
        .get(masks[position])
        .forEach(
            (letter, label) -> {
              Term next = after(residue, position, letter.get(0), letter.get(1), letter.get(2));
              if (!next.isFalse()) {
                targetAndLabel.accept(next, label);
              }
            });
  }

  @Override
  public long cost(Term residue, int position) {
    return letters.get(masks[position]).size() * (4L + residue.size);
  }

  /**
   * The steps, to be looked up. A state's high half is the number of columns read, and its low half
   * a node of that layer.
   */
  private final class Tabulated implements Automaton {
    private final int[][][] targets = new int[masks.length][][];

    Tabulated(Trellis trellis) {
      for (int position = 0; position < masks.length; position++) {
        targets[position] =
            new int[trellis.nodes(position + 1)][letters.get(masks[position]).size()];
        for (int node = 0; node < targets[position].length; node++) {
          int[] arcs = trellis.arcs(position + 1, node);
          Arrays.fill(targets[position][node], -1);
          for (int a = 0; a < arcs.length; a += 2) {
            targets[position][node][arcs[a]] = arcs[a + 1];
          }
        }
      }
    }

    @Override
    public long next(long state, int p, int q, int c) {
      long read = state >>> Integer.SIZE;
      int position = masks.length - 1 - (int) read;
      if (position < 0) {
        return DEAD;
      }
      int mask = masks[position];
      int label =
          mask == 0 ? 0 : Objects.requireNonNull(letters.get(mask).get(letter(mask, p, q, c)));
      int target = targets[position][(int) state][label];
      return target < 0 ? DEAD : ((read + 1) << Integer.SIZE) + target;
    }

    @Override
    public boolean accepts(long state) {
      return state >>> Integer.SIZE == masks.length;
    }
  }
}
