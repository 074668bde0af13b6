package org.permutiple.explain.letters;

import java.util.ArrayList;
import java.util.List;
import org.permutiple.support.limits.StopCheck;

/**
 * The use of one column in every case that is open, perhaps with the help of another that carries
 * nothing out. That one says n·q ≤ p, whatever it receives.
 *
 * @param column the position of the column
 * @param bounding that of the other, or −1
 * @param before the cases that were open
 * @param fits for each of them, the ways to make the column true
 * @param after those of the fits that keep the rules and the bound
 */
record Round(
    int column,
    int bounding,
    List<Possibility> before,
    List<List<Possibility>> fits,
    List<Possibility> after) {
  static Round of(Cryptarithm puzzle, int column, int bounding, List<Possibility> before) {
    StopCheck.poll();
    List<List<Possibility>> fits =
        before.stream().map(known -> puzzle.fits(known, column)).toList();
    List<Possibility> after = new ArrayList<>();
    fits.forEach(after::addAll);
    after.removeIf(fit -> isTooLarge(puzzle, bounding, fit) || puzzle.leadingZero(fit).isPresent());
    after.removeIf(fit -> !puzzle.clash(fit).isEmpty());
    return new Round(column, bounding, before, fits, after);
  }

  /** Whether a case breaks the bound of a column, if there is one. */
  static boolean isTooLarge(Cryptarithm puzzle, int bounding, Possibility fit) {
    return bounding >= 0
        && fit.a() * fit.get(puzzle.q(bounding))
            > fit.values().getOrDefault(puzzle.p(bounding), puzzle.base() - 1);
  }

  /** Whether an unknown had a value before. That is the same in every case. */
  boolean knew(String unknown) {
    return before.get(0).knows(unknown);
  }

  /**
   * What it costs a reader, in about rows of a table: the text to read, the cases that it leaves,
   * and the digits that must be tried to see that none is missing. A column that touches none that
   * is done comes out of the blue.
   */
  double effort(Cryptarithm puzzle) {
    boolean isAdrift = !knew(puzzle.carry(column)) && !knew(puzzle.carry(column + 1));
    double tried = knew(puzzle.q(column)) ? 0 : isAdrift ? 1.5 : 0.5;
    double reading = before.size() == 1 ? 3 : 4 + 1.3 * before.size();
    double thinking = (bounding >= 0 ? 1 : 0) + (isAdrift ? 2 : 0) + before.size() * tried;
    return reading + thinking + 0.7 * after.size();
  }
}
