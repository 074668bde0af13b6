package org.permutiple.run.rows;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.problem.Problem;
import org.permutiple.question.Watcher;
import org.permutiple.run.choose.Recovery;
import org.permutiple.run.choose.SomeRows;
import org.permutiple.run.choose.Turns;
import org.permutiple.run.lengths.Lengths;
import org.permutiple.run.parts.Task;
import org.permutiple.run.rewrite.Rewrites;
import org.permutiple.run.state.Run;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.Part;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Split;

/**
 * The list of one problem, by the algorithm that gives its first rows soonest. Every algorithm has
 * the same rows in the same order, so another can take over at any row.
 */
public final class Listing {
  /** Algorithms are judged by how soon they give so many rows, unless fewer are wanted. */
  private static final int JUDGED_ROWS = 200;

  private static final SomeRows NO_ROWS = new SomeRows(0, List.of(), false);

  private static final Part FOUND = Part.of(0);
  private static final Part REST = Part.of(1);

  private final Run run;
  private final Problem problem;
  private final Goal purpose;
  private final int judged;
  private final Algorithm first;

  /** The rows that the turns have found. */
  private final SomeRows found;

  /** Whether those rows may be all that is read, or the algorithm has yet to prove itself. */
  private final boolean isWatched;

  /**
   * The list of each problem, by the algorithm that suits the goal that the rows are wanted for. A
   * problem that a rewrite shows to be empty has none.
   */
  public static List<Listing> of(
      Run run, List<Problem> problems, Goal purpose, Lengths.Wanted wanted) {
    return problems.stream()
        .flatMap(problem -> ofOne(run, problem, purpose, wanted).stream())
        .toList();
  }

  private static Optional<Listing> ofOne(
      Run run, Problem asked, Goal purpose, Lengths.Wanted wanted) {
    // The rows of several problems are merged on one thread, which is the slower way.
    List<Problem> simpler = Rewrites.simpler(run, purpose, asked);
    Problem problem = simpler.size() == 1 ? simpler.get(0) : asked;
    return simpler.isEmpty()
        ? Optional.empty()
        : Optional.of(new Listing(run, problem, purpose, wanted, run.candidates(purpose, problem)));
  }

  /** Chooses among some algorithms, of which the first is rated best. */
  Listing(Run run, Problem problem, Goal purpose, Lengths.Wanted wanted, List<Algorithm> engines) {
    this.run = run;
    this.problem = problem;
    this.purpose = purpose;
    judged = (int) Math.max(1, Math.min(wanted.rows(), JUDGED_ROWS));
    Optional<Turns.Win<SomeRows>> win =
        Turns.winner(
            engines, run.effort(), (engine, own) -> SomeRows.of(engine, problem, 0, judged, own));
    first = run.use(win.map(Turns.Win::engine).orElse(engines.get(0)), problem);
    found = win.map(Turns.Win::result).orElse(NO_ROWS);
    isWatched =
        win.isPresent() ? found.isLast() || found.past() >= wanted.rows() : engines.size() > 1;
  }

  /** The problem with its algorithm, as plain data. */
  public Task task() {
    return new Task(Goal.ROWS, problem, first);
  }

  /**
   * Its parts, in the order of their rows. The rows that are found already make a part, and so are
   * shown at once.
   */
  Split<Cursor> split(SearchBudget effort) {
    if (!isWatched) {
      return first.rows(problem, effort);
    }
    List<Part> parts = found.isLast() ? List.of(FOUND) : List.of(FOUND, REST);
    return new Split<>(
        parts,
        (part, local) -> part.equals(FOUND) ? Cursor.of(found.rows().iterator()) : new Rest(local));
  }

  /** The rows after those that are found, by the last winner until it is overtaken. */
  private final class Rest implements Cursor {
    private final SearchBudget effort;
    private Algorithm engine = first;
    private SomeRows known = found;
    private @Nullable Recovery<SomeRows> recovery;
    private @Nullable Cursor live;
    private int[] digits = {};

    /** The other algorithms read it from their own threads. */
    private final AtomicLong given = new AtomicLong(found.past());

    Rest(SearchBudget effort) {
      this.effort = effort;
    }

    @Override
    public boolean next() {
      while (given.get() >= known.past() && !known.isLast()) {
        fetch();
      }
      if (given.get() >= known.past()) {
        close();
        return false;
      }
      digits = known.row(given.getAndIncrement());
      return true;
    }

    /** Learns of the next row, or of the end. A list that keeps giving rows is left alone. */
    private void fetch() {
      if (recovery == null) {
        recovery =
            new Recovery<>(
                engine,
                purpose,
                problem,
                Recovery.AFTER_TURNS,
                effort,
                (rival, own) -> SomeRows.of(rival, problem, given.get(), judged, own));
      } else if (given.get() % judged == 0) {
        recovery.renew();
      }
      Turns.Win<SomeRows> win = recovery.run(this::nextRow);
      known = win.result();
      if (!win.engine().equals(engine)) {
        engine = run.use(win.engine(), problem);
        recovery = null;
        close();
      }
    }

    private SomeRows nextRow(SearchBudget watched) {
      if (live == null) {
        live =
            new OrderedRows(
                engine.rows(problem, watched), problem.length(), watched, progressOnly());
        for (long skipped = 0; skipped < given.get(); skipped++) {
          live.next();
        }
      }
      return live.next()
          ? new SomeRows(given.get() + 1, List.of(live.digits()), false)
          : new SomeRows(given.get(), List.of(), true);
    }

    @Override
    public int[] digits() {
      return digits;
    }

    @Override
    public void close() {
      if (live != null) {
        live.close();
        live = null;
      }
    }
  }

  /** This is not the thread that prints the rows, so it does not say when it waits. */
  private Watcher progressOnly() {
    return new Watcher() {
      @Override
      public void progress(int done, int parts) {
        run.settings().watcher().progress(done, parts);
      }
    };
  }
}
