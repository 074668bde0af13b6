package org.permutiple.model.condition.kind;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.permutiple.model.condition.Alphabet;
import org.permutiple.model.graph.Automaton;
import org.permutiple.support.notation.Numerals;

/**
 * Matches a pattern with runs. Its state is a set: bit i says that the first i symbols can match
 * the digits so far. For {@code *55*} the digits 7, 5 give {0, 1, 2}: the run has taken both, or
 * the first 5 has been matched.
 */
final class PatternAutomaton implements Automaton {
  /** A state is one word. */
  static final int MOST_SYMBOLS = Long.SIZE - 3;

  private final int[] symbols;
  private final Alphabet alphabet;

  /** For each i, how many more digits the symbols from i on need at least. */
  private final int[] needed;

  PatternAutomaton(int[] symbols, Alphabet alphabet) {
    this.symbols = symbols;
    this.alphabet = alphabet;
    needed = new int[symbols.length + 1];
    for (int i = symbols.length - 1; i >= 0; i--) {
      needed[i] = needed[i + 1] + (isRun(i) ? 0 : 1);
    }
  }

  private boolean isRun(int i) {
    return i < symbols.length && symbols[i] == Numerals.RUN;
  }

  /**
   * A set with one more way of matching. A run may be empty, and once it is reached no earlier way
   * can do better.
   */
  private long with(long set, int matched) {
    return isRun(matched) ? 3L << matched : set | 1L << matched;
  }

  @Override
  public long next(long state, int p, int q, int c) {
    long after = 0;
    for (long before = state == 0 ? with(0, 0) : state; before != 0; before &= before - 1) {
      int i = Long.numberOfTrailingZeros(before);
      if (i < symbols.length && (symbols[i] < 0 || symbols[i] == alphabet.subject(p, q))) {
        after = with(after, isRun(i) ? i : i + 1);
      }
    }
    return after == 0 ? DEAD : after;
  }

  @Override
  public String describe(long state) {
    List<Integer> all = IntStream.of(symbols).boxed().toList();
    return BitSet.valueOf(new long[] {state}).stream()
        .filter(i -> i > 0 && !isRun(i))
        .mapToObj(i -> Numerals.spelt(all.subList(0, i)))
        .collect(Collectors.joining(" and ", "matches ", ""));
  }

  @Override
  public boolean accepts(long state) {
    return within(state, 0) != DEAD;
  }

  @Override
  public long within(long state, int left) {
    long kept = state;
    while (kept != 0 && needed[Long.numberOfTrailingZeros(kept)] > left) {
      kept &= kept - 1;
    }
    return kept == 0 ? DEAD : kept;
  }
}
