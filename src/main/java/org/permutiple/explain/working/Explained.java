package org.permutiple.explain.working;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.permutiple.question.Solution;
import org.permutiple.support.prose.Sentence;

/**
 * An answer with its argument.
 *
 * @param working the argument
 * @param rows the solutions that the answer names
 * @param conclusion the answer in words
 * @param unique whether there is just one solution, where that is known
 */
public record Explained(
    Working working, List<Solution> rows, Sentence conclusion, Optional<Boolean> unique) {
  /** The solution to show. Zeros alone are that only where there is no other. */
  public static Optional<Solution> example(List<Solution> rows) {
    return rows.stream().min(Comparator.comparing(row -> row.product().value().signum() == 0));
  }
}
