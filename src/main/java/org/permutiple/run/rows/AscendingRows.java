package org.permutiple.run.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.permutiple.math.BadInputException;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.columns.Side;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.verify.Verifier;
import org.permutiple.question.Case;
import org.permutiple.question.Method;
import org.permutiple.question.Question;
import org.permutiple.question.StoppedException;
import org.permutiple.run.state.Lengths;
import org.permutiple.run.state.Run;
import org.permutiple.solve.engine.Goal;

/**
 * The rows of all the cases of one base by the value of their subject, each value once: a sequence.
 */
public final class AscendingRows implements Rows {
  private final Run run;
  private final List<Lengths> cases = new ArrayList<>();
  private final Iterable<Case> asked;

  /**
   * Whether a longer numeral may have a smaller value, so that all lengths must be merged at once.
   */
  private final boolean padded;

  private final PriorityQueue<LengthRows> waiting = new PriorityQueue<>(AscendingRows::compare);
  private final List<LengthRows> due = new ArrayList<>();
  private Method method = Method.NONE;
  private int length;
  private final Lengths.Wanted wanted;
  private boolean found;

  /** Lists a question within one run. */
  public AscendingRows(Run run, Question question, Lengths.Wanted wanted) {
    this.wanted = wanted;
    this.run = run;
    asked = run.cases(question);
    Query query = Query.of(question);
    padded = query.leadingZeros() && query.side() == Side.MULTIPLICAND;
    if (padded && query.first().longest().isEmpty()) {
      throw new BadInputException(
          "a b-file ascends, but with leading zeros a longer numeral may be smaller; add --to or"
              + " --length");
    }
  }

  private static int compare(LengthRows one, LengthRows other) {
    int[] own = one.row().subject();
    int[] theirs = other.row().subject();
    int length = Math.max(own.length, theirs.length);
    return Cursor.compare(Arrays.copyOf(own, length), Arrays.copyOf(theirs, length));
  }

  /**
   * Opens the next length of every case, or all lengths if they are padded; false after the last.
   */
  private boolean open() {
    if (cases.isEmpty()) {
      asked.forEach(
          each -> cases.add(run.guarded(() -> Lengths.of(QueryCase.of(each), run, wanted))));
    }
    boolean goesOn = true;
    while (goesOn && (padded || due.isEmpty())) {
      length++;
      goesOn = false;
      run.settings().watcher().waiting();
      for (Lengths lengths : cases) {
        method = method.and(run.takeMethod());
        if (length < lengths.first()) {
          goesOn |= lengths.proof().isEmpty();
        } else if (lengths.reaches(length)) {
          goesOn = true;
          LengthRows.of(run, lengths, length, Goal.ROWS, wanted).ifPresent(due::add);
        } else if (lengths.shortfall(found).isPresent()) {
          // Its longer rows are not known, so no later value could be given its true index.
          throw new StoppedException(lengths.shortfall(found).get());
        }
      }
    }
    return !due.isEmpty();
  }

  @Override
  public boolean next() {
    do {
      for (LengthRows rows : due) {
        if (rows.next()) {
          waiting.add(rows);
        }
      }
      due.clear();
    } while (waiting.isEmpty() && open());
    while (!waiting.isEmpty() && (due.isEmpty() || compare(waiting.element(), due.get(0)) == 0)) {
      due.add(waiting.remove());
      found = true;
    }
    return !due.isEmpty();
  }

  @Override
  public Verifier row() {
    return due.get(0).row();
  }

  @Override
  public Method method() {
    return method.and(run.method());
  }

  @Override
  public void close() {
    due.forEach(LengthRows::close);
    waiting.forEach(LengthRows::close);
  }
}
