package org.permutiple.run.rows;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.columns.RowWriter;
import org.permutiple.model.columns.Union;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.verify.Verifier;
import org.permutiple.question.Method;
import org.permutiple.question.StoppedException;
import org.permutiple.run.parts.Task;
import org.permutiple.run.state.Lengths;
import org.permutiple.run.state.Run;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Split;

/** The verified rows of one case, one length after another. */
public final class CaseRows implements Rows {

  private final Run run;
  private final QueryCase thisCase;
  private final Lengths lengths;
  private final Goal purpose;
  private final Lengths.Wanted wanted;
  private Method method;
  private int length;
  private @Nullable Stage stage;

  /** The rows of one length, and of the double-check if there is one. */
  private record Stage(Verifier verifier, Cursor rows, @Nullable Cursor again) {}

  /** Lists a case at some lengths. */
  public CaseRows(Run run, QueryCase thisCase, Lengths lengths) {
    this(run, thisCase, lengths, Goal.ROWS, Lengths.Wanted.ALL_ROWS);
  }

  /** The rows of a case, by the engines that suit the goal that they are wanted for. */
  public CaseRows(
      Run run, QueryCase thisCase, Lengths lengths, Goal purpose, Lengths.Wanted wanted) {
    this.wanted = wanted;
    this.purpose = purpose;
    this.run = run;
    this.thisCase = thisCase;
    this.lengths = lengths;
    method = run.takeMethod();
    length = lengths.first() - 1;
  }

  /** The parts of a case at one length, in the order of their rows. */
  public static Split<Cursor> split(List<Task> tasks, SearchBudget effort) {
    return united(tasks, task -> task.algorithm().rows(task.problem(), effort));
  }

  private static <T> Split<Cursor> united(List<T> lists, Function<T, Split<Cursor>> rows) {
    if (lists.size() == 1) {
      return rows.apply(lists.get(0));
    }
    return Split.whole(
        local ->
            new Union(lists.stream().map(list -> Split.chain(rows.apply(list), local)).toList()));
  }

  private Split<Cursor> parts(List<Listing> listings) {
    return run.guarded(() -> united(listings, listing -> listing.split(run.effort())));
  }

  /** Moves to the next length, and gives the list of each problem; nothing after the last. */
  private Optional<List<Listing>> nextLength() {
    close();
    run.settings().watcher().waiting();
    try {
      if (!lengths.reaches(length + 1)) {
        // A list that the tests show to be empty rests on them alone.
        method =
            lengths.proof().isPresent() && thisCase.longest().isEmpty() && length >= lengths.first()
                ? Method.NONE
                : method;
        return Optional.empty();
      }
      length++;
      return Optional.of(
          run.guarded(() -> Listing.of(run, lengths.problems(length), purpose, wanted)));
    } finally {
      method = method.and(run.takeMethod());
    }
  }

  private Stage open(List<Listing> listings) {
    List<Task> checks =
        listings.stream()
            .map(Listing::task)
            .filter(task -> run.settings().doubleCheck())
            .map(task -> run.check(task.algorithm(), Goal.ROWS, task.problem()))
            .toList();
    method = method.and(run.takeMethod());
    return new Stage(
        Verifier.ofRows(thisCase.whole(length).orElseThrow()),
        rows(parts(listings)),
        checks.isEmpty() ? null : rows(run.guarded(() -> split(checks, run.effort()))));
  }

  private Cursor rows(Split<Cursor> split) {
    return new OrderedRows(split, length, run.effort(), run.settings().watcher());
  }

  @Override
  public boolean next() {
    try {
      while (stage == null || !advance(stage)) {
        List<Listing> listings = nextLength().orElse(null);
        if (listings == null) {
          return false;
        }
        stage = listings.isEmpty() ? null : open(listings);
      }
      return true;
    } catch (OutOfMemoryError e) {
      close();
      throw StoppedException.outOfMemory();
    }
  }

  /** Writes every row as text. The threads that find the rows also verify and spell them. */
  void copy(
      BiFunction<Problem, ObjIntConsumer<byte[]>, RowWriter> writers, ObjIntConsumer<byte[]> out) {
    TextPieces spare = new TextPieces();
    for (Optional<List<Listing>> next = nextLength(); next.isPresent(); next = nextLength()) {
      if (!next.get().isEmpty()) {
        Problem whole = thisCase.whole(length).orElseThrow();
        try (OrderedPieces<ByteBuffer> pieces =
            new OrderedPieces<>(
                parts(next.get()),
                sink -> writers.apply(whole, spare.into(sink)),
                run.effort(),
                run.settings().watcher())) {
          for (Optional<ByteBuffer> piece = pieces.next();
              piece.isPresent();
              piece = pieces.next()) {
            spare.pass(piece.get(), out);
          }
        }
        run.logStatistics();
      }
    }
  }

  private boolean advance(Stage current) {
    boolean found = current.rows.next();
    Cursor again = current.again;
    if (again != null
        && (again.next() != found
            || (found && !Arrays.equals(again.digits(), current.rows.digits())))) {
      throw new IllegalStateException(
          "the double-check failed: "
              + method.engine()
              + " and "
              + method.checkedBy()
              + " list different rows for "
              + thisCase.query());
    }
    if (found) {
      current.verifier.confirm(current.rows.digits());
    }
    return found;
  }

  @Override
  public Verifier row() {
    return Objects.requireNonNull(stage).verifier;
  }

  @Override
  public Method method() {
    method = method.and(run.takeMethod());
    return method;
  }

  @Override
  public void close() {
    if (stage != null) {
      stage.rows.close();
      if (stage.again != null) {
        stage.again.close();
      }
      stage = null;
      run.logStatistics();
    }
  }
}
