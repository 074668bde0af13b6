package org.permutiple.run.rows;

import java.util.stream.Stream;
import org.permutiple.model.query.QueryCase;
import org.permutiple.run.state.GivenLengths;
import org.permutiple.run.state.Lengths;
import org.permutiple.run.state.Run;
import org.permutiple.solve.engine.Goal;

/** The rows of one case. */
public final class CaseRows extends SweepRows {
  /** Lists a case. */
  public CaseRows(Run run, QueryCase thisCase, GivenLengths unused) {
    super(run, Stream.of(thisCase), Goal.ROWS, Lengths.Wanted.ALL_ROWS);
  }
}
