package org.permutiple.run.rows;

import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.Reason;
import org.permutiple.model.columns.RowWriter;
import org.permutiple.model.problem.Problem;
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
 * The rows of every case of a question, one case after another. A case that has no bound on its
 * length is listed to the greatest one, and the stop comes last.
 */
public final class SweepRows implements Rows {
  private final Run run;
  private final Iterator<Case> cases;
  private Method earlier = Method.NONE;
  private @Nullable String shortfall;
  private @Nullable CaseRows listing;
  private final Lengths.Wanted wanted;
  private @Nullable Lengths lengths;
  private @Nullable Reason emptiness;
  private boolean found;
  private int emptyCases;
  private int begunCases;

  /** Lists a question within one run. */
  public SweepRows(Run run, Question question, Lengths.Wanted wanted) {
    this.wanted = wanted;
    this.run = run;
    cases = run.cases(question).iterator();
  }

  private @Nullable CaseRows nextCase() {
    earlier = method();
    listing = null;
    if (lengths != null && !lengths.all()) {
      shortfall = lengths.shortfall(found);
    }
    if (lengths != null && lengths.proof().isPresent()) {
      emptiness = lengths.proof().get();
      emptyCases++;
    }
    lengths = null;
    if (cases.hasNext()) {
      QueryCase thisCase = QueryCase.of(cases.next());
      lengths = run.guarded(() -> Lengths.of(thisCase, run, wanted));
      listing = new CaseRows(run, thisCase, lengths, Goal.ROWS, wanted);
      begunCases++;
      found = false;
    } else if (shortfall != null) {
      throw new StoppedException(shortfall);
    }
    return listing;
  }

  @Override
  public Optional<Reason> reason() {
    return begunCases == 1 && emptyCases == 1 ? Optional.ofNullable(emptiness) : Optional.empty();
  }

  @Override
  public boolean next() {
    while (listing == null || !listing.next()) {
      if (nextCase() == null) {
        return false;
      }
    }
    found = true;
    return true;
  }

  /**
   * Writes every row as text, through writers that verify what they spell. It does not
   * double-check.
   */
  public void copy(
      BiFunction<Problem, ObjIntConsumer<byte[]>, RowWriter> writers, ObjIntConsumer<byte[]> out) {
    for (CaseRows rows = nextCase(); rows != null; rows = nextCase()) {
      rows.copy(
          writers,
          (bytes, size) -> {
            found = true;
            out.accept(bytes, size);
          });
    }
  }

  @Override
  public Verifier row() {
    return Objects.requireNonNull(listing).row();
  }

  @Override
  public Method method() {
    return listing == null ? earlier : earlier.and(listing.method());
  }

  @Override
  public void close() {
    if (listing != null) {
      listing.close();
    }
  }
}
