package org.permutiple.run.rows;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.columns.RowWriter;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.verify.Verifier;
import org.permutiple.question.StoppedException;
import org.permutiple.run.state.Lengths;
import org.permutiple.run.state.Run;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.Split;

/** The verified rows of one case at one length, which are those of its problems, merged. */
final class LengthRows {
  private final Run run;
  private final Problem whole;
  private final List<Listing> checks;
  private final Split<Cursor> parts;
  private final Verifier verifier;

  /** The rows, and those of the double-check if there is one, once the first is asked for. */
  private @Nullable Cursor rows;

  private @Nullable Cursor again;

  /**
   * The rows by the engines that suit the goal that they are wanted for; nothing where no problem
   * is left.
   */
  static Optional<LengthRows> of(
      Run run, Lengths lengths, int length, Goal purpose, Lengths.Wanted wanted) {

    return run.guarded(
        () -> {
          List<Listing> listings = Listing.of(run, lengths.problems(length), purpose, wanted);
          return listings.isEmpty()
              ? Optional.empty()
              : Optional.of(new LengthRows(run, lengths.whole(length), listings));
        });
  }

  private LengthRows(Run run, Problem whole, List<Listing> listings) {
    this.run = run;
    this.whole = whole;
    checks =
        listings.stream()
            .map(Listing::task)
            .filter(task -> run.settings().doubleCheck())
            .map(task -> new Listing(run.check(task.algorithm(), Goal.ROWS, task.problem())))
            .toList();
    parts = Listing.united(listings, run.effort());
    verifier = Verifier.ofRows(whole);
  }

  /** Moves to the next row; false at the end. */
  boolean next() {
    try {
      if (rows == null) {
        rows = ordered(parts);
        again =
            checks.isEmpty()
                ? null
                : ordered(run.guarded(() -> Listing.united(checks, run.effort())));
      }
      boolean found = rows.next();
      if (again != null
          && (again.next() != found || (found && !Arrays.equals(again.digits(), rows.digits())))) {
        throw new IllegalStateException(
            "the double-check failed: "
                + run.method().engine()
                + " and "
                + run.method().checkedBy()
                + " list different rows for "
                + whole);
      }
      if (found) {
        verifier.confirm(rows.digits());
      } else {
        close();
      }
      return found;
    } catch (OutOfMemoryError e) {
      close();
      throw StoppedException.outOfMemory();
    }
  }

  private Cursor ordered(Split<Cursor> split) {
    return new OrderedRows(split, whole.length(), run);
  }

  /** The current row, which changes with the next move. */
  Verifier row() {
    return verifier;
  }

  /** Writes every row as text. The threads that find the rows also verify and spell them. */
  @SuppressWarnings("ByteBufferBackingArray") // Each piece is a whole array.
  void copy(
      BiFunction<Problem, ObjIntConsumer<byte[]>, RowWriter> writers, ObjIntConsumer<byte[]> out) {
    try (OrderedPieces pieces =
        new OrderedPieces(
            parts, sink -> writers.apply(whole, sink), run.effort(), run.settings().watcher())) {
      for (ByteBuffer piece = pieces.next(); piece.hasRemaining(); piece = pieces.next()) {
        out.accept(piece.array(), piece.limit());
      }
    }
    run.logStatistics();
  }

  /** Lets its threads end. */
  void close() {
    Stream.of(rows, again).filter(Objects::nonNull).forEach(Cursor::close);
    run.logStatistics();
  }
}
