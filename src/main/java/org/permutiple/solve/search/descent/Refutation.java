package org.permutiple.solve.search.descent;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.engine.SearchBudget;

/**
 * The search from the leading column, written out as the steps of a proof: each prefix that it
 * opens, and each that it refutes by more than a plain test. docs/proofs.md has the format.
 */
public final class Refutation {
  /** Shorter numerals have smaller proofs without weights. */
  private static final int SHORTEST_WEIGHED = 6;

  private static final int STEP_WORK = 200;

  private final Problem problem;
  private final Columns columns;
  private final SearchBudget effort;
  private final Prefix prefix;
  private final @Nullable Relaxation relaxation;

  private final long[][] written = new long[Relaxation.KEPT][];
  private final Consumer<int[]> finished;
  private final Consumer<String> out;

  /** Writes lines to one sink, and hands each numeral that reaches its last digit to another. */
  public Refutation(
      Problem problem, SearchBudget effort, Consumer<String> out, Consumer<int[]> finished) {
    this.problem = problem;
    this.effort = effort;
    this.out = out;
    this.finished = finished;
    columns = problem.columns();
    prefix = new Prefix(problem, columns, true, null);

    relaxation =
        problem.length() >= SHORTEST_WEIGHED
                && Relaxation.fits(problem, columns, Relaxation.Size.LARGE)
            ? new Relaxation(
                problem, columns, ConditionTrellis.occurring(problem, columns, null), null, effort)
            : null;
  }

  /** Writes the steps for every column that may follow the prefix. */
  public void write() {
    for (int x = prefix.nextColumn(0); x >= 0; x = prefix.nextColumn(x + 1)) {
      effort.spend(STEP_WORK);
      prefix.push(x);
      String step = prefix.depth() + " " + columns.digit(x) + " " + columns.in(x);
      if (prefix.depth() == problem.length()) {
        finished.accept(prefix.digits());
      } else if (relaxation == null) {
        out.accept(step + "\n");
        write();
      } else if (relaxation.admits(x)) {
        out.accept(step + "\n");
        relaxation.push(x);
        write();
        relaxation.pop();
      } else {
        out.accept(weights(relaxation) + step + " by " + relaxation.refuter() + "\n");
      }
      prefix.pop();
    }
  }

  /**
   * The line of the weights that have just refuted a column, unless their slot holds them already.
   */
  private String weights(Relaxation source) {
    int slot = source.refuter();
    long[] own = source.weights(slot);
    if (Arrays.equals(written[slot], own)) {
      return "";
    }
    written[slot] = own;
    StringBuilder line = new StringBuilder("weights ").append(slot);
    // Open digits have no weights for counts. The row that counts columns moves both sides alike,
    // so it is left out.
    for (int row = 0;
        row < columns.states() + columns.base() * (columns.multipliers().size() + 1);
        row++) {
      line.append(' ').append(row < own.length ? own[row] : 0);
    }
    return line.append('\n').toString();
  }
}
