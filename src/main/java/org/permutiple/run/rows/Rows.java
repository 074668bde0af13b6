package org.permutiple.run.rows;

import java.util.Optional;
import org.permutiple.math.Reason;
import org.permutiple.model.verify.Verifier;
import org.permutiple.question.Method;
import org.permutiple.question.StoppedException;

/**
 * The rows of a list, one at a time and without allocation. Each is verified before it is shown.
 */
public interface Rows extends AutoCloseable {
  /** Moves to the next row; false at the end. Throws {@link StoppedException} if cut short. */
  boolean next();

  /** The current row, which changes with the next move. */
  Verifier row();

  /** How the rows so far were found. */
  Method method();

  /** Why a list of one case that has ended is empty, where that was known without a search. */
  default Optional<Reason> reason() {
    return Optional.empty();
  }

  @Override
  void close();
}
