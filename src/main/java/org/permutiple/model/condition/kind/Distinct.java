package org.permutiple.model.condition.kind;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.permutiple.math.Ratio;
import org.permutiple.model.condition.Alphabet;
import org.permutiple.model.condition.ColumnTest;
import org.permutiple.model.condition.Frame;
import org.permutiple.model.condition.Limiting;
import org.permutiple.model.condition.Provable;
import org.permutiple.model.condition.Row;
import org.permutiple.model.condition.choco.MiniZincText;
import org.permutiple.model.condition.choco.PositionVariables;
import org.permutiple.model.condition.choco.Stated;
import org.permutiple.model.graph.Automaton;

/** No digit repeats. */
public record Distinct() implements Limiting, Stated, Provable {
  @Override
  public Scope scope() {
    return Scope.SUPPLY;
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
  public String demand(Function<List<Integer>, String> numeral) {
    return "have no digit twice";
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
  public List<?> claim(int base) {
    return List.of();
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
  public Optional<Automaton> automaton(Alphabet alphabet) {
    Automaton sets =
        (seen, p, q, c) -> {
          long digit = 1L << alphabet.subject(p, q);
          return (seen & digit) == 0 ? seen | digit : Automaton.DEAD;
        };
    return alphabet.base() < Long.SIZE ? Optional.of(sets) : Optional.empty();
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
    return "all_different(" + text.frame().letter() + ")";
  }
}
