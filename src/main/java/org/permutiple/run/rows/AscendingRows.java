package org.permutiple.run.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
import org.permutiple.run.state.GivenLengths;
import org.permutiple.run.state.Lengths;
import org.permutiple.run.state.Run;
import org.permutiple.solve.engine.Goal;

/**
 * The rows of all the cases of one base by the value of their subject, each value once: a sequence.
 */
public final class AscendingRows implements Rows {
  private final Run run;
  private final Map<QueryCase, Lengths> cases = new LinkedHashMap<>();
  private final Iterable<Case> asked;

  /**
   * Whether a longer numeral may have a smaller value, so that all lengths must be merged at once.
   */
  private final boolean padded;

  private final PriorityQueue<CaseRows> waiting = new PriorityQueue<>(AscendingRows::compare);
  private final List<CaseRows> due = new ArrayList<>();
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

  private static int compare(CaseRows one, CaseRows other) {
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
          each ->
              cases.put(
                  QueryCase.of(each),
                  run.guarded(() -> Lengths.of(QueryCase.of(each), run, wanted))));
      method = run.takeMethod();
    }
    boolean goesOn = true;
    while (goesOn && (padded || due.isEmpty())) {
      length++;
      goesOn = false;
      for (Map.Entry<QueryCase, Lengths> each : cases.entrySet()) {
        Lengths lengths = each.getValue();
        boolean reached =
            length < lengths.first()
                ? !lengths.all() || lengths.proof().isEmpty()
                : lengths.reaches(length);
        if (!reached && !lengths.all()) {
          // Its longer rows are not known, so no later value could be given its true index.
          throw new StoppedException(lengths.shortfall(found));
        }
        if (reached && length >= lengths.first()) {
          due.add(
              new CaseRows(
                  run, each.getKey(), GivenLengths.only(length, lengths), Goal.ROWS, wanted));
        }
        goesOn |= reached;
      }
    }
    method = method.and(run.takeMethod());
    return !due.isEmpty();
  }

  @Override
  public boolean next() {
    do {
      for (CaseRows rows : due) {
        if (rows.next()) {
          waiting.add(rows);
        }
        method = method.and(rows.method());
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
    return method;
  }

  @Override
  public void close() {
    due.forEach(CaseRows::close);
    waiting.forEach(CaseRows::close);
  }
}
