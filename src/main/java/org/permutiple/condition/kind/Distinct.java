package org.permutiple.condition.kind;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.permutiple.condition.Automaton;
import org.permutiple.condition.ColumnTest;
import org.permutiple.condition.Condition;
import org.permutiple.condition.Frame;
import org.permutiple.condition.MiniZincText;
import org.permutiple.condition.Row;
import org.permutiple.condition.choco.PositionVariables;
import org.permutiple.math.Ratio;

/** No digit repeats. */
public record Distinct() implements Condition {
  /** One for the seeded tests, which a planted row often meets. */
  public static Distinct near(Row planted, Random random) {
    return new Distinct();
  }

  @Override
  public String name() {
    return "distinct";
  }

  @Override
  public String key() {
    return name();
  }

  @Override
  public String words(Function<List<Integer>, String> numeral) {
    return "distinct digits";
  }

  @Override
  public boolean holds(Row row) {
    BitSet seen = new BitSet();
    for (int digit : row.subject()) {
      seen.set(digit);
    }
    return seen.cardinality() == row.subject().length;
  }

  @Override
  public Scope scope() {
    return Scope.SUPPLY;
  }

  @Override
  public int longest(int base) {
    return base;
  }

  @Override
  public int room(int digit) {
    return 1;
  }

  /** The state is the set of digits so far. */
  @Override
  public Optional<Automaton> automaton(Frame frame, Ratio multiplier) {
    return frame.base() >= Long.SIZE
        ? Optional.empty()
        : Optional.of(
            (seen, position, p, q, c) -> {
              long digit = 1L << frame.subject(p, q);
              return (seen & digit) == 0 ? seen | digit : Automaton.DEAD;
            });
  }

  /** Neither numeral repeats a digit, in any base. */
  @Override
  public ColumnTest test(Frame frame, Ratio multiplier) {
    int[][] digits = new int[2][frame.length()];
    int[][] lastAt = new int[2][frame.base()];
    return (position, p, q, c) ->
        isNew(q, position, digits[0], lastAt[0]) && isNew(p, position, digits[1], lastAt[1]);
  }

  /** {@code lastAt} may be stale, so an entry counts only if the prefix bears it out. */
  private static boolean isNew(int digit, int position, int[] digits, int[] lastAt) {
    digits[position] = digit;
    if (lastAt[digit] > position && digits[lastAt[digit]] == digit) {
      return false;
    }
    lastAt[digit] = position;
    return true;
  }

  @Override
  public void post(PositionVariables variables) {
    variables.model().allDifferent(variables.subject(), "NEQS").post();
  }

  @Override
  public String miniZinc(MiniZincText text) {
    return "forall(i, j in POSITION where i < j)(X[i] != X[j])".replace("X", text.frame().letter());
  }
}
