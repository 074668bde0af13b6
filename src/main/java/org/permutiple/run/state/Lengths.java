package org.permutiple.run.state;

import java.util.List;
import java.util.Optional;
import org.permutiple.math.Reason;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.QueryCase;

/**
 * The lengths to search for a case, and the problems at each that are worth it. A search asks
 * {@link #reaches} of each length in turn, from the {@link #first}; once that says no, {@link #all}
 * tells whether the answer is whole.
 */
public interface Lengths {
  /** The least length that can hold an answer. */
  int first();

  /** Whether the search goes on to this length. */
  boolean reaches(int length);

  /** The problems of a length, less any that are known to have no solution. */
  List<Problem> problems(int length);

  /** Whether no length past those reached can hold an answer. */
  boolean all();

  /** Why no length does, where that is known without a search. */
  Optional<Reason> proof();

  /**
   * Says how far a search looked that has not looked everywhere, given whether it found anything.
   */
  String shortfall(boolean found);

  /**
   * What a search wants, which decides how far it goes unasked.
   *
   * @param rows at most so many rows
   */
  record Wanted(long rows) {
    /** Every row, up to the usual length. */
    public static final Wanted ALL_ROWS = new Wanted(Long.MAX_VALUE);

    /** Only the first ones, however long they are. How many is not known. */
    public static final Wanted FIRST_ROWS = new Wanted(Long.MAX_VALUE - 1);
  }

  /** The lengths of any case, less those that the tests refute. */
  static Lengths of(QueryCase thisCase, Run run, Wanted wanted) {
    return thisCase.longest().isPresent()
        ? GivenLengths.tested(thisCase, run)
        : new OpenLengths(thisCase, run, wanted);
  }
}
