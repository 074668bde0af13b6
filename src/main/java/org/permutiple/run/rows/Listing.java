package org.permutiple.run.rows;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.columns.Direction;
import org.permutiple.model.columns.Union;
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

/**
 * The list of one problem, as plain data.
 *
 * @param task the problem, with the algorithm that gives its first rows soonest
 * @param known the rows that the turns have found, if those are all, or all that are wanted
 * @param isWhole whether no row comes after those
 */
public record Listing(Task task, List<int[]> known, boolean isWhole) implements Serializable {
  /** Algorithms are judged by how soon they give so many rows, unless fewer are wanted. */
  private static final int JUDGED_ROWS = 200;

  private static final Part KNOWN = Part.of(0);
  private static final Part REST = Part.of(1);

  /** A list of which no row is known. */
  Listing(Task task) {
    this(task, List.of(), false);
  }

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
        List<Algorithm> engines = run.candidates(purpose, problem, wanted.rows() > JUDGED_ROWS);
        listings.add(chosen(run, problem, wanted, engines));
      }
    }
    return listings;
  }

  /** Chooses among some algorithms, of which the first is rated best. */
  static Listing chosen(Run run, Problem problem, Lengths.Wanted wanted, List<Algorithm> engines) {
    int judged = (int) Math.max(1, Math.min(wanted.rows(), JUDGED_ROWS));
    Turns.Win<List<int[]>> win =
        Turns.winner(
            engines,
            run.effort(),
            (engine, own) -> Split.first(judged, engine.rows(problem, own), own));
    Task task = new Task(Goal.ROWS, problem, run.use(win.engine(), problem));
    return win.result()
        .filter(rows -> rows.size() < judged || rows.size() >= wanted.rows())
        .map(rows -> new Listing(task, rows, rows.size() < judged))
        .orElse(new Listing(task));
  }

  /** The parts of the union of some lists, in the order of their rows. */
  public static Split<Cursor> united(List<Listing> lists, SearchBudget effort) {
    if (lists.size() == 1) {
      return lists.get(0).split(effort);
    }
    return Split.whole(
        local ->
            new Union(
                lists.stream().map(list -> Split.chain(list.split(effort), local)).toList(),
                Direction.ASCENDING));
  }

  /** Its parts. The rows that are known make one, and so are shown at once. */
  Split<Cursor> split(SearchBudget effort) {
    if (known.isEmpty() && !isWhole) {
      return task.algorithm().rows(task.problem(), effort);
    }
    return new Split<>(
        isWhole ? List.of(KNOWN) : List.of(KNOWN, REST),
        (part, local) -> part.equals(KNOWN) ? Cursor.of(known.iterator()) : rest(local));
  }

  private Cursor rest(SearchBudget effort) {
    Cursor rows = Split.chain(task.algorithm().rows(task.problem(), effort), effort);
    known.forEach(skipped -> rows.next());
    return rows;
  }
}
