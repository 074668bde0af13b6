package org.permutiple.explain.letters;

import java.util.List;
import org.permutiple.explain.letters.Cryptarithm.Case;
import org.permutiple.explain.letters.Cryptarithm.Move;
import org.permutiple.support.limits.StopCheck;

/**
 * One move, made in every case that is open.
 *
 * @param move the column that is used
 * @param before the cases that were open
 * @param fits for each of them, the ways to make the move's column true
 * @param after those of the fits that keep the rules and the bound
 */
record Round(Move move, List<Case> before, List<List<Case>> fits, List<Case> after) {
  /** A row of a table can name so many fits. */
  static final int MOST_NAMED = 2;

  /** What a sentence costs a reader, against a row of a table's 1. */
  private static final double STEP_EFFORT = 3;

  static Round of(Cryptarithm puzzle, Move move, List<Case> before) {
    StopCheck.poll();
    List<List<Case>> fits =
        before.stream().map(known -> puzzle.fits(known, move.column())).toList();
    return new Round(
        move,
        before,
        fits,
        fits.stream()
            .flatMap(List::stream)
            .filter(fit -> puzzle.allows(fit) && puzzle.isWithin(move, fit))
            .toList());
  }

  /** Whether an unknown had a value before. That is the same in every case. */
  boolean knew(String unknown) {
    return before.get(0).knows(unknown);
  }

  /** Whether it is told by what becomes of each case; if not, then by the cases that it leaves. */
  boolean tellsEachCase() {
    return fits.stream().allMatch(own -> own.size() <= MOST_NAMED);
  }

  /**
   * What it costs a reader: the rows to read, and the digits that must be tried to see that no row
   * is missing. A column that touches none that is done comes out of the blue, and one that only
   * confirms is dull.
   */
  double effort(Cryptarithm puzzle) {
    int j = move.column();
    boolean isAdrift = !knew(Cryptarithm.carry(j)) && !knew(Cryptarithm.carry(j + 1));
    double tried =
        knew(puzzle.q(j))
            ? 0
            : knew(Cryptarithm.carry(j)) || knew(Cryptarithm.carry(j + 1)) ? 0.5 : 1.5;
    return STEP_EFFORT
        + (move.isBounded() ? 1 : 0)
        + (isAdrift ? 2 : 0)
        + (puzzle.unknowns(j).stream().allMatch(this::knew) && !after.isEmpty() ? 1 : 0)
        + before.size() * tried
        + (tellsEachCase()
            ? before.size() + after.size() / 2.0
            : before.size() / 2.0 + after.size());
  }
}
