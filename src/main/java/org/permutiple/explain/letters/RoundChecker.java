package org.permutiple.explain.letters;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.permutiple.explain.letters.Cryptarithm.Case;
import org.permutiple.explain.letters.Cryptarithm.Move;
import org.permutiple.math.Ratio;

/**
 * Checks a round against the definition of a column. It solves nothing: it tries every value of
 * every unknown that the round is the first to name.
 */
final class RoundChecker {
  private final Cryptarithm puzzle;

  RoundChecker(Cryptarithm puzzle) {
    this.puzzle = puzzle;
  }

  /** Throws unless the round leaves just the cases that make its column true and keep the rules. */
  void check(Round round) {
    Set<Case> expected = new HashSet<>();
    for (Case known : round.before()) {
      extend(known.n(), new HashMap<>(known.values()), round.move(), expected);
    }
    if (!expected.equals(Set.copyOf(round.after()))) {
      throw new IllegalStateException(
          "the cases after column " + round.move().column() + " fail their check");
    }
  }

  private void extend(Ratio n, Map<String, Integer> values, Move move, Set<Case> found) {
    Case known = new Case(n, values);
    String next =
        puzzle.unknowns(move.column()).stream()
            .filter(name -> !known.knows(name))
            .findFirst()
            .orElse(null);
    if (next == null) {
      if (holds(known, move) && keepsRules(known)) {
        found.add(new Case(n, Map.copyOf(values)));
      }
      return;
    }
    boolean isDigit = next.length() == 1;
    for (int value = isDigit ? 0 : 1 - known.d();
        value < (isDigit ? puzzle.base() : known.a());
        value++) {
      values.put(next, value);
      extend(n, values, move, found);
    }
    values.remove(next);
  }

  private boolean holds(Case known, Move move) {
    int j = move.column();
    int k = move.bounding();
    return known.a() * known.get(puzzle.q(j)) + known.get(Cryptarithm.carry(j))
            == known.d() * known.get(puzzle.p(j))
                + puzzle.base() * known.get(Cryptarithm.carry(j + 1))
        && (k < 0
            || known.a() * known.get(puzzle.q(k))
                <= puzzle.base() * known.get(Cryptarithm.carry(k + 1))
                    + known.values().getOrDefault(puzzle.p(k), puzzle.base() - 1));
  }

  private boolean keepsRules(Case known) {
    List<Integer> digits = puzzle.letters().stream().filter(known::knows).map(known::get).toList();
    int top = puzzle.length() - 1;
    return (!puzzle.distinct() || Set.copyOf(digits).size() == digits.size())
        && (puzzle.leadingZeros()
            || known.values().getOrDefault(puzzle.q(top), 1)
                    * known.values().getOrDefault(puzzle.p(top), 1)
                > 0);
  }
}
