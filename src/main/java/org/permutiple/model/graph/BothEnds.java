package org.permutiple.model.graph;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A reversal built from both ends at once: each step adds a column at the front, and its mirror
 * image at the back. A state is what the two ends need of the columns between them.
 *
 * @param <S> a state
 */
public interface BothEnds<S> {
  /** The states after one more column at each end. */
  List<S> inward(S state);

  /**
   * Whether the ends fit together: directly where the length is even, and else by one middle
   * column.
   */
  boolean closes(S state, int length);

  /**
   * The least length of a reversal, by a breadth-first search; nothing if there is none.
   *
   * @param seen the states after so many columns, to which all that are met are added
   */
  default OptionalInt shortest(Numbering<S> seen, int columns) {
    int next = 0;
    for (int even = columns; next < seen.size(); even += 2) {
      List<S> layer = IntStream.range(next, seen.size()).mapToObj(seen::get).toList();
      next = seen.size();
      OptionalInt found =
          IntStream.of(even, even + 1)
              .filter(length -> layer.stream().anyMatch(state -> closes(state, length)))
              .findFirst();
      if (found.isPresent()) {
        return found;
      }
      layer.forEach(state -> inward(state).forEach(seen::number));
    }
    return OptionalInt.empty();
  }
}
