package org.permutiple.run.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.problem.Problem;
import org.permutiple.run.choose.Turns;
import org.permutiple.run.parts.Task;
import org.permutiple.run.rewrite.Rewrites;
import org.permutiple.run.state.Lengths;
import org.permutiple.run.state.Run;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.Part;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Split;

/** The list of one problem, by the algorithm that gives its first rows soonest. */
public final class Listing {
  /** Algorithms are judged by how soon they give so many rows, unless fewer are wanted. */
  private static final int JUDGED_ROWS = 200;

  private static final Part FOUND = Part.of(0);
  private static final Part REST = Part.of(1);

  private final Problem problem;
  private final Algorithm first;

  /** The rows that the turns have found, if those are all, or all that are wanted. */
  private final Optional<List<int[]>> found;

  private final int judged;

  /**
   * The list of each problem, by the algorithm that suits the goal that the rows are wanted for. A
   * problem that a rewrite shows to be empty has none.
   */
  public static List<Listing> of(
      Run run, List<Problem> problems, Goal purpose, Lengths.Wanted wanted) {
    List<Listing> listings = new ArrayList<>();
    for (Problem asked : problems) {
      // The rows of several problems are merged on one thread, which is the slower way.
      List<Problem> simpler = Rewrites.simpler(run, purpose, asked);
      Problem problem = simpler.size() == 1 ? simpler.get(0) : asked;
      if (!simpler.isEmpty()) {
        listings.add(new Listing(run, problem, wanted, run.candidates(purpose, problem)));
      }
    }
    return listings;
  }

  /** Chooses among some algorithms, of which the first is rated best. */
  Listing(Run run, Problem problem, Lengths.Wanted wanted, List<Algorithm> engines) {
    this.problem = problem;
    judged = (int) Math.max(1, Math.min(wanted.rows(), JUDGED_ROWS));
    Turns.Win<List<int[]>> win =
        Turns.winner(
            engines,
            run.effort(),
            (engine, own) -> Split.first(judged, engine.rows(problem, own), own));
    first = run.use(win.engine(), problem);
    found = win.result().filter(rows -> rows.size() < judged || rows.size() >= wanted.rows());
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
    if (found.isEmpty()) {
      return first.rows(problem, effort);
    }
    List<int[]> known = found.get();
    return new Split<>(
        known.size() < judged ? List.of(FOUND) : List.of(FOUND, REST),
        (part, local) ->
            part.equals(FOUND) ? Cursor.of(known.iterator()) : after(known.size(), local));
  }

  private Cursor after(int skipped, SearchBudget effort) {
    Cursor rows = Split.chain(first.rows(problem, effort), effort);
    for (int row = 0; row < skipped; row++) {
      rows.next();
    }
    return rows;
  }
}
