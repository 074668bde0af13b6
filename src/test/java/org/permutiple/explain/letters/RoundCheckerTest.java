package org.permutiple.explain.letters;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.permutiple.math.Ratio;
import org.permutiple.support.notation.PuzzleText;

/** The checker refuses a table of cases that lacks one, or has one too many. */
class RoundCheckerTest {
  private final Cryptarithm puzzle =
      new Cryptarithm(10, new PuzzleText("ABC", "?", "CBA"), true, false);
  private final RoundChecker checker = new RoundChecker(puzzle);
  private final List<Possibility> start =
      IntStream.range(2, 10).mapToObj(n -> puzzle.start(Ratio.of(n))).toList();
  private final Round ends = Round.of(puzzle, 0, 2, start);

  private void refused(List<Possibility> after) {
    assertThrows(
        IllegalStateException.class,
        () -> checker.check(new Round(0, 2, start, ends.fits(), after)));
  }

  @Test
  void theCasesMustBeJustThoseThatFit() {
    checker.check(ends);
    assertEquals(
        List.of(List.of(2, 2, 6), List.of(3, 1, 7), List.of(4, 2, 8), List.of(9, 1, 9)),
        ends.after().stream()
            .map(known -> List.of(known.a(), known.get("A"), known.get("C")))
            .toList());
    refused(ends.after().subList(1, 4));
    refused(Round.of(puzzle, 0, -1, start).after());
  }
}
