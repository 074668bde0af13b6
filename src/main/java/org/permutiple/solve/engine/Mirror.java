package org.permutiple.solve.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.permutiple.model.problem.Problem;

/**
 * Reflection, d → b − 1 − d and c → n − 1 − c, as a way to halve a search that gives each of some
 * given digits its carry.
 */
public final class Mirror {
  private Mirror() {}

  /**
   * The digits from both ends inwards, equal ones together: in a symmetric set, each is followed by
   * its reflection.
   */
  public static int[] inwards(Problem problem) {
    int[] supply = problem.supply();
    int[] kinds = IntStream.range(0, supply.length).filter(digit -> supply[digit] > 0).toArray();
    return IntStream.range(0, kinds.length)
        .map(i -> kinds[i % 2 == 0 ? i / 2 : kinds.length - 1 - i / 2])
        .flatMap(digit -> IntStream.range(0, supply[digit]).map(copy -> digit))
        .toArray();
  }

  /**
   * Whether reflection maps the classes onto themselves. It does when the digits are symmetric and
   * hold 0, as then carries 0 and n − 1 both occur in every class.
   */
  public static boolean applies(Problem problem) {
    int[] supply = problem.supply();
    return supply[0] > 0
        && IntStream.range(0, supply.length)
            .allMatch(d -> supply[d] == supply[supply.length - 1 - d]);
  }

  /**
   * Keeps one of each two parts that reflect each other, where that {@link #applies}.
   *
   * @param parts the carries of the first digits, taken inwards, and ascending for equal digits
   */
  public static List<Part> halved(Problem problem, List<Part> parts) {
    if (!applies(problem)) {
      return parts;
    }
    int[] supply = problem.supply();
    int[] digits = inwards(problem);
    List<Part> kept = new ArrayList<>();
    for (Part part : parts) {
      int[] own = part.toArray();
      int order = 0;
      // The carries of a digit and of its reflection are adjacent, and reflection reverses them.
      for (int first = 0, end; order == 0 && first < own.length; first = end) {
        end = first + 2 * supply[digits[first]];
        for (int i = first; order == 0 && end <= own.length && i < end; i++) {
          order = own[i] - (problem.multiplier() - 1 - own[first + end - 1 - i]);
        }
      }
      if (order <= 0) {
        kept.add(new Part(part.choices(), order < 0));
      }
    }
    return kept;
  }
}
