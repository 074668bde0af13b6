package org.permutiple.explain.letters;

import static java.util.function.Predicate.not;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An order of the columns of a puzzle, as far as it goes.
 *
 * @param rounds those that it has made
 * @param effort what they cost a reader
 * @param cases the cases that they leave
 */
record ColumnOrder(List<Round> rounds, double effort, List<Possibility> cases) {
  /** A table has at most so many cases, and all together cost at most so many rows. */
  private static final int MOST_CASES = 40;

  private static final double MOST_EFFORT = 250;

  /** The orders that go on, times the square of the length, which is about what each costs. */
  private static final int BEAM = 400;

  /**
   * The whole order that gives least to read. It comes from a beam search: of the orders that have
   * used equally many columns, only the most promising go on.
   */
  static Optional<ColumnOrder> best(Cryptarithm puzzle, List<Possibility> start) {
    ColumnOrder best = null;
    double least = MOST_EFFORT;
    List<ColumnOrder> open = List.of(new ColumnOrder(List.of(), 0, start));
    while (!open.isEmpty()) {
      Map<List<?>, ColumnOrder> longer = new LinkedHashMap<>();
      for (ColumnOrder one : open.stream().flatMap(own -> own.extensions(puzzle)).toList()) {
        boolean isOver = one.cases.isEmpty() || one.rounds.size() == puzzle.columns().count();
        // Once every letter is known, multiplying out can take the place of more columns.
        boolean isSpelt =
            !isOver && one.cases.get(0).n().isWhole() && puzzle.isSpelt(one.cases.get(0));
        double total = one.effort + one.cases.size() * (puzzle.base() == 10 ? 2.5 : 4);
        if ((isOver || isSpelt) && total < least) {
          best = one;
          least = total;
        }
        if (!isOver && (!isSpelt || one.cases.size() > 1) && one.effort < least) {
          longer.merge(
              List.of(one.used(), one.cases.size()), one, (a, b) -> a.effort <= b.effort ? a : b);
        }
      }
      int width = Math.max(2, BEAM / (puzzle.length() * puzzle.length()));
      Comparator<ColumnOrder> byPromise = Comparator.comparing(ColumnOrder::promise);
      open = longer.values().stream().sorted(byPromise).limit(width).toList();
    }
    return Optional.ofNullable(best);
  }

  private Set<Integer> used() {
    return rounds.stream().map(Round::column).collect(Collectors.toSet());
  }

  /** Each case will take a row or two more, and each unknown that is left will add cases. */
  private double promise() {
    return effort + 2 * cases.size() - 4 * cases.get(0).values().size();
  }

  private Stream<ColumnOrder> extensions(Cryptarithm puzzle) {
    List<Integer> open = puzzle.columns().boxed().filter(not(used()::contains)).toList();
    int leftmost = open.get(open.size() - 1);
    List<Round> next = new ArrayList<>();
    for (int j : open) {
      // Of a column with nothing known, several cases have more fits than a table holds.
      long unknowns = puzzle.unknowns(j).stream().filter(not(cases.get(0)::knows)).count();
      if (cases.size() == 1 || unknowns < 4) {
        next.add(Round.of(puzzle, j, -1, cases));
      }
      if (j != leftmost && canBound(puzzle, j, leftmost)) {
        next.add(Round.of(puzzle, j, leftmost, cases));
      }
    }
    next.removeIf(round -> round.after().size() > MOST_CASES);
    return next.stream().map(round -> then(round, round.effort(puzzle)));
  }

  private ColumnOrder then(Round round, double more) {
    List<Round> longer = Stream.concat(rounds.stream(), Stream.of(round)).toList();
    return new ColumnOrder(longer, effort + more, round.after());
  }

  /**
   * Whether column k passes on 0, what it receives is open, and column j is the first to give its
   * digit.
   */
  private boolean canBound(Cryptarithm puzzle, int j, int k) {
    return !cases.get(0).knows(puzzle.q(k))
        && !cases.get(0).knows(puzzle.carry(k))
        && puzzle.unknowns(j).contains(puzzle.q(k))
        && cases.stream().allMatch(one -> one.n().isWhole() && one.get(puzzle.carry(k + 1)) == 0);
  }
}
