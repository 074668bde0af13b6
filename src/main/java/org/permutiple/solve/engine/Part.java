package org.permutiple.solve.engine;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * One of the disjoint pieces of a search, as plain data.
 *
 * @param choices the values of the search's first decisions
 * @param mirrored whether the piece also stands for its reflection, which is then not searched
 */
public record Part(List<Integer> choices, boolean mirrored) implements Serializable {

  /** The part that is the whole search. */
  public static final Part WHOLE = new Part(List.of(), false);

  /** Copies the choices. */
  public Part {
    choices = List.copyOf(choices);
  }

  /** The part that begins with these choices. */
  public static Part of(int... choices) {
    return new Part(Arrays.stream(choices).boxed().toList(), false);
  }

  /** The part of this one that makes one more choice. */
  public Part then(int choice) {
    int[] longer = Arrays.copyOf(toArray(), choices.size() + 1);
    longer[choices.size()] = choice;
    return of(longer);
  }

  /** The choices. */
  public int[] toArray() {
    return choices.stream().mapToInt(Integer::intValue).toArray();
  }
}
