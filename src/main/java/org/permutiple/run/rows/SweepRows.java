package org.permutiple.run.rows;

import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.Reason;
import org.permutiple.model.columns.RowWriter;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.verify.Verifier;
import org.permutiple.question.Method;
import org.permutiple.question.StoppedException;
import org.permutiple.run.state.Lengths;
import org.permutiple.run.state.Run;
import org.permutiple.solve.engine.Goal;

/**
 * The rows of some cases, one case and one length after another. A case that has no bound on its
 * length is listed to the greatest one, and the stop comes last.
 */
public final class SweepRows implements Rows {
  private final Run run;
  private final Iterator<QueryCase> cases;
  private final Goal purpose;
  private final Lengths.Wanted wanted;

  // What the cases that have ended leave to be said.
  private Method earlier = Method.NONE;
  private Optional<String> shortfall = Optional.empty();
  private Optional<Reason> reason = Optional.empty();
  private int ended;

  // The present case.
  private @Nullable Lengths lengths;
  private int length;
  private @Nullable LengthRows rows;
  private boolean found;

  /** Lists within one run, by the engines that suit the goal that the rows are wanted for. */
  public SweepRows(Run run, Stream<QueryCase> cases, Goal purpose, Lengths.Wanted wanted) {
    this.run = run;
    this.cases = cases.iterator();
    this.purpose = purpose;
    this.wanted = wanted;
  }

  /** Moves to the next length that may have rows, of this case or a later one. */
  private @Nullable LengthRows nextLength() {
    rows = null;
    while (rows == null && (lengths != null || cases.hasNext())) {
      run.settings().watcher().waiting();
      if (lengths == null) {
        QueryCase thisCase = cases.next();
        lengths = run.guarded(() -> Lengths.of(thisCase, run, wanted));
        length = lengths.first();
        found = false;
      } else if (lengths.reaches(length)) {
        rows = LengthRows.of(run, lengths, length++, purpose, wanted).orElse(null);
      } else {
        end(lengths);
      }
    }
    if (rows == null && shortfall.isPresent()) {
      throw new StoppedException(shortfall.get());
    }
    return rows;
  }

  private void end(Lengths last) {
    earlier = earlier.and(run.takeMethod());
    shortfall = last.shortfall(found).or(() -> shortfall);
    reason = ++ended == 1 && !cases.hasNext() ? last.proof() : Optional.empty();
    lengths = null;
  }

  @Override
  public Optional<Reason> reason() {
    return reason;
  }

  @Override
  public boolean next() {
    while (rows == null || !rows.next()) {
      if (nextLength() == null) {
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
    for (LengthRows next = nextLength(); next != null; next = nextLength()) {
      next.copy(
          writers,
          (bytes, size) -> {
            found = true;
            out.accept(bytes, size);
          });
    }
  }

  @Override
  public Verifier row() {
    return Objects.requireNonNull(rows).row();
  }

  @Override
  public Method method() {
    return earlier.and(run.method());
  }

  @Override
  public void close() {
    if (rows != null) {
      rows.close();
    }
  }
}
