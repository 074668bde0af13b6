package org.permutiple.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.Cursor;
import org.permutiple.question.Case;
import org.permutiple.question.Effort;
import org.permutiple.question.Method;
import org.permutiple.question.Rows;
import org.permutiple.question.Split;
import org.permutiple.question.StoppedException;
import org.permutiple.question.Verifier;

/** The verified rows of one case, one length after another. */
public final class Listing implements Rows {
  private final Run run;
  private final Case subject;
  private final Lengths lengths;
  private Method method;
  private int length;
  private @Nullable Stage stage;

  /** The rows of one length, and of the double-check if there is one. */
  private record Stage(Verifier verifier, Cursor rows, @Nullable Cursor again) {}

  /** Lists a case, up to the run's greatest length if the case has no bound. */
  public Listing(Run run, Case subject) {
    this(run, subject, Lengths.of(subject, run));
  }

  Listing(Run run, Case subject, Lengths lengths) {
    this.run = run;
    this.subject = subject;
    this.lengths = lengths;
    method = run.takeMethod();
    length = lengths.first() - 1;
  }

  /** The parts of a case at one length, in the order of their rows. */
  public static Split<Cursor> split(List<Task> tasks, Effort effort) {
    Function<Task, Split<Cursor>> rows =
        task -> Engines.named(task.engine()).rows(task.problem(), effort);
    if (tasks.size() == 1) {
      return rows.apply(tasks.get(0));
    }
    return Split.whole(local -> new MergedRows(tasks.stream().map(rows).toList(), local));
  }

  /** The problems of a case at one length, each with its engine. */
  public static List<Task> tasks(Run run, Case subject, int length) {
    return subject.problems(length).stream()
        .map(problem -> new Task(Goal.ROWS, problem, run.engine(Goal.ROWS, problem)))
        .toList();
  }

  private @Nullable Stage open() {
    List<Task> tasks = tasks(run, subject, length);
    List<Task> checks =
        tasks.stream()
            .filter(task -> run.settings.doubleCheck())
            .map(
                task ->
                    new Task(
                        Goal.ROWS,
                        task.problem(),
                        run.checker(task.engine(), Goal.ROWS, task.problem())))
            .toList();
    method = method.and(run.takeMethod());
    return tasks.isEmpty()
        ? null
        : new Stage(
            Verifier.of(subject, length), rows(tasks), checks.isEmpty() ? null : rows(checks));
  }

  private Cursor rows(List<Task> tasks) {
    return new OrderedRows(split(tasks, run.effort), length, run.effort, run.settings.watcher());
  }

  @Override
  public boolean next() {
    try {
      while (stage == null || !advance(stage)) {
        close();
        if (length >= lengths.last()) {
          return false;
        }
        length++;
        run.settings.watcher().waiting();
        stage = open();
      }
      return true;
    } catch (OutOfMemoryError e) {
      close();
      throw StoppedException.outOfMemory();
    }
  }

  /** How far the list went, if longer rows may exist. */
  Optional<String> shortfall() {
    return lengths.all() ? Optional.empty() : Optional.of(lengths.shortfall());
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
              + subject.question());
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
