package org.permutiple.model.condition;

import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.graph.Automaton;
import org.permutiple.model.graph.Trellis;
import org.permutiple.model.graph.Walks;

/**
 * One condition alone, as a graph over what it can read at a position. Choco gets its trellis as
 * tables.
 */
public final class Letters implements Walks<Long> {
  private static final int MOST_STEPS = 300_000;

  private final Optional<Automaton> automaton;
  private final int length;
  private final List<int[]> letters;

  /** The letters of a condition. One on the subject reads a digit, and any other a column. */
  public Letters(Condition condition, Frame frame, Ratio multiplier) {
    automaton = condition.automaton(frame.alphabet(multiplier));
    length = frame.length();
    if (condition.readsSubjectOnly()) {
      letters = IntStream.range(0, frame.base()).mapToObj(d -> new int[] {d, d, 0}).toList();
    } else {
      Columns columns = new Columns(frame.base(), List.of(multiplier), frame.side());
      letters =
          IntStream.range(0, Math.min(columns.count(), MOST_STEPS + 1))
              .mapToObj(
                  x ->
                      new int[] {
                        columns.product(x, 0), columns.multiplicand(x, 0), columns.carry(x, 0)
                      })
              .toList();
    }
  }

  /** Each letter as {p, q, c}; its label is its index. */
  public List<int[]> all() {
    return letters;
  }

  /** The condition's trellis, unless it has no automaton or too many steps. */
  public Optional<Trellis> trellis() {
    return automaton.flatMap(unused -> Trellis.of(this, length, MOST_STEPS)).map(Trellis::reduced);
  }

  @Override
  public Long start() {
    return 0L;
  }

  @Override
  public void arcs(Long state, int position, ObjIntConsumer<Long> targetAndLabel) {
    for (int label = 0; label < letters.size(); label++) {
      int[] letter = letters.get(label);
      long next = automaton.orElseThrow().nextAt(position, state, letter[0], letter[1], letter[2]);
      if (next != Automaton.DEAD) {
        targetAndLabel.accept(next, label);
      }
    }
  }

  @Override
  public long cost(Long state, int position) {
    return letters.size();
  }
}
