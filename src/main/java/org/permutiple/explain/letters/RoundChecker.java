package org.permutiple.explain.letters;

import static java.util.function.Predicate.not;
import static org.permutiple.explain.working.Checks.require;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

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
    Set<Possibility> expected = new HashSet<>();
    for (Possibility known : round.before()) {
      extend(new Possibility(known.n(), new HashMap<>(known.values())), round, expected);
    }
    require(expected.equals(Set.copyOf(round.after())), "the cases after a column");
  }

  private void extend(Possibility known, Round round, Set<Possibility> found) {
    String next =
        puzzle.unknowns(round.column()).stream().filter(not(known::knows)).findFirst().orElse(null);
    if (next == null) {
      if (holds(known, round.column(), round.bounding()) && keepsRules(known)) {
        found.add(new Possibility(known.n(), Map.copyOf(known.values())));
      }
      return;
    }
    boolean isDigit = Cryptarithm.isLetter(next);
    for (int value = isDigit ? 0 : 1 - known.d();
        value < (isDigit ? puzzle.base() : known.a());
        value++) {
      known.values().put(next, value);
      extend(known, round, found);
    }
    known.values().remove(next);
  }

  private boolean holds(Possibility known, int j, int k) {
    int base = puzzle.base();
    return known.a() * known.get(puzzle.q(j)) + known.get(puzzle.carry(j))
            == known.d() * known.get(puzzle.p(j)) + base * known.get(puzzle.carry(j + 1))
        && (k < 0
            || known.a() * known.get(puzzle.q(k))
                <= base * known.get(puzzle.carry(k + 1))
                    + known.values().getOrDefault(puzzle.p(k), base - 1));
  }

  private boolean keepsRules(Possibility known) {
    List<Integer> digits =
        known.values().keySet().stream().filter(Cryptarithm::isLetter).map(known::get).toList();
    int top = puzzle.length() - 1;
    int firsts =
        known.values().getOrDefault(puzzle.q(top), 1)
            * known.values().getOrDefault(puzzle.p(top), 1);
    return (!puzzle.distinct() || Set.copyOf(digits).size() == digits.size())
        && (puzzle.leadingZeros() || firsts > 0);
  }
}
