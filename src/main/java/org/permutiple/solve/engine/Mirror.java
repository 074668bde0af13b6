package org.permutiple.solve.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.permutiple.model.problem.Problem;

/**
 * Reflection, d → b − 1 − d and c → n − 1 − c, as a way to halve a search that gives each of some
 * distinct digits its carry.
 */
public final class Mirror {
  private Mirror() {}

  /** The digits from both ends inwards: in a symmetric set, each is followed by its reflection. */
  public static int[] inwards(Problem problem) {
    int[] sorted = problem.givenDigits().positions();
    Arrays.sort(sorted);
    int[] digits = new int[sorted.length];
    Arrays.setAll(digits, i -> sorted[rank(i, sorted.length)]);
    return digits;
  }

  /** Where a place of {@link #inwards} stands among the digits in ascending order. */
  public static int rank(int place, int length) {
    return place % 2 == 0 ? place / 2 : length - 1 - place / 2;
  }

  /**
   * Keeps one of each two parts that reflect each other, if reflection maps the classes onto
   * themselves. It does when the digits are symmetric and hold 0, as then carries 0 and n − 1 both
   * occur in every class.
   *
   * @param parts the carries of the first digits, taken inwards
   */
  public static List<Part> halved(Problem problem, List<Part> parts) {
    int[] supply = problem.supply();
    if (supply[0] == 0
        || IntStream.range(0, supply.length)
            .anyMatch(d -> supply[d] != supply[supply.length - 1 - d])) {
      return parts;
    }
    List<Part> kept = new ArrayList<>();
    for (Part part : parts) {
      int[] own = Arrays.copyOf(part.toArray(), part.choices().size() / 2 * 2);
      int[] mirrored = new int[own.length];
      for (int i = 0; i < own.length; i++) {
        mirrored[i] = problem.multiplier() - 1 - own[i ^ 1];
      }
      int order = Arrays.compare(own, mirrored);
      if (order <= 0) {
        kept.add(new Part(part.choices(), order < 0));
      }
    }
    return kept;
  }
}
