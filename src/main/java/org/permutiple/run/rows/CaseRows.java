package org.permutiple.run.rows;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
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
import org.permutiple.run.choose.Turns;
import org.permutiple.run.lengths.Lengths;
import org.permutiple.run.parts.Task;
import org.permutiple.run.rewrite.Rewrites;
import org.permutiple.run.state.Run;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Split;

/** The verified rows of one case, one length after another. */
public final class CaseRows implements Rows {
  /** Engines that take turns are judged by how soon they give so many rows. */
  private static final int FIRST_ROWS = 200;

  private final Run run;
  private final QueryCase thisCase;
  private final Lengths lengths;
  private final Goal purpose;
  private Method method;
  private int length;
  private @Nullable Stage stage;

  /** The rows of one length, and of the double-check if there is one. */
  private record Stage(Verifier verifier, Cursor rows, @Nullable Cursor again) {}

  /** Lists a case at some lengths. */
  public CaseRows(Run run, QueryCase thisCase, Lengths lengths) {
    this(run, thisCase, lengths, Goal.ROWS);
  }

  /** The same, by the engines that suit the goal that the rows are wanted for. */
  public CaseRows(Run run, QueryCase thisCase, Lengths lengths, Goal purpose) {
    this.purpose = purpose;
    this.run = run;
    this.thisCase = thisCase;
    this.lengths = lengths;
    method = run.takeMethod();
    length = lengths.first() - 1;
  }

  /** The parts of a case at one length, in the order of their rows. */
  public static Split<Cursor> split(List<Task> tasks, SearchBudget effort) {
    Function<Task, Split<Cursor>> rows = task -> task.algorithm().rows(task.problem(), effort);
    if (tasks.size() == 1) {
      return rows.apply(tasks.get(0));
    }
    return Split.whole(
        local ->
            new Union(tasks.stream().map(task -> Split.chain(rows.apply(task), local)).toList()));
  }

  /** The problems of a case at one length, each with its engine. */
  public static List<Task> tasks(Run run, List<Problem> problems, Goal purpose) {
    List<Task> tasks = new ArrayList<>();
    for (Problem asked : problems) {
      // The rows of several problems are merged on one thread, which is the slower way.
      List<Problem> simpler = Rewrites.simpler(run, purpose, asked);
      Problem problem = simpler.size() == 1 ? simpler.get(0) : asked;
      List<Algorithm> engines = run.candidates(purpose, problem);
      Algorithm engine =
          Turns.winner(engines, run.effort(), (kind, own) -> firstRows(kind, problem, own))
              .map(Turns.Win::engine)
              .orElse(engines.get(0));
      tasks.add(new Task(Goal.ROWS, problem, run.use(engine, problem)));
    }
    return tasks;
  }

  private static int firstRows(Algorithm algorithm, Problem problem, SearchBudget effort) {
    Cursor rows = Split.chain(algorithm.rows(problem, effort), effort);
    int found = 0;
    while (found < FIRST_ROWS && rows.next()) {
      found++;
    }
    return found;
  }

  /** Moves to the next length, and gives its tasks; nothing after the last. */
  private Optional<List<Task>> nextLength() {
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
      return Optional.of(run.guarded(() -> tasks(run, lengths.problems(length), purpose)));
    } finally {
      method = method.and(run.takeMethod());
    }
  }

  private Stage open(List<Task> tasks) {
    List<Task> checks =
        tasks.stream()
            .filter(task -> run.settings().doubleCheck())
            .map(task -> run.check(task.algorithm(), Goal.ROWS, task.problem()))
            .toList();
    method = method.and(run.takeMethod());
    return new Stage(
        Verifier.ofRows(thisCase.whole(length).orElseThrow()),
        rows(tasks),
        checks.isEmpty() ? null : rows(checks));
  }

  private Cursor rows(List<Task> tasks) {
    return new OrderedRows(
        run.guarded(() -> split(tasks, run.effort())),
        length,
        run.effort(),
        run.settings().watcher());
  }

  @Override
  public boolean next() {
    try {
      while (stage == null || !advance(stage)) {
        List<Task> tasks = nextLength().orElse(null);
        if (tasks == null) {
          return false;
        }
        stage = tasks.isEmpty() ? null : open(tasks);
      }
      return true;
    } catch (OutOfMemoryError e) {
      close();
      throw StoppedException.outOfMemory();
    }
  }

  /** Writes every row as text. The threads that find the rows also verify and spell them. */
  void copy(BiFunction<Problem, OutputStream, RowWriter> writers, ObjIntConsumer<byte[]> out) {
    TextPieces spare = new TextPieces();
    for (Optional<List<Task>> next = nextLength(); next.isPresent(); next = nextLength()) {
      List<Task> tasks = next.get();
      if (!tasks.isEmpty()) {
        Problem whole = thisCase.whole(length).orElseThrow();
        try (OrderedPieces<ByteBuffer> pieces =
            new OrderedPieces<>(
                run.guarded(() -> split(tasks, run.effort())),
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
