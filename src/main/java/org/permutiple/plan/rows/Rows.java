package org.permutiple.plan.rows;

import org.permutiple.question.Method;
import org.permutiple.question.StoppedException;
import org.permutiple.verify.Verifier;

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

  @Override
  void close();
}
