package org.permutiple.model.query;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.permutiple.support.notation.PuzzleText;

/**
 * Counts the solutions of a puzzle in which its unknown multiplier is 0 or 1. No search tries
 * those, as they make no permutiple, but a puzzler may have meant them.
 *
 * <p>Under 1 each symbol equals the one below it, and under 0 each is 0. That joins the symbols
 * into groups with one digit each, and the groups that are still free can be counted.
 */
final class TrivialMultipliers {
  private TrivialMultipliers() {}

  /** The number of solutions in a base, for a multiplier of 0 or 1. */
  static BigInteger solutions(Query query, int base, int multiplier) {
    PuzzleText puzzle = query.puzzle().orElseThrow();
    Map<Character, Set<Character>> groupOf = new HashMap<>();
    for (int j = 0; j < puzzle.length(); j++) {
      join(groupOf, puzzle.q(j), multiplier == 1 ? puzzle.p(j) : '0');
    }
    puzzle.factorLetter().ifPresent(letter -> join(groupOf, letter, (char) ('0' + multiplier)));

    boolean distinct = query.hasDistinctLetters();
    Set<Character> taken = new HashSet<>();
    int free = 0;
    for (Set<Character> group : new HashSet<>(groupOf.values())) {
      List<Character> shown = group.stream().filter(Character::isDigit).toList();
      int letters = group.size() - shown.size();
      if (shown.size() > 1 || (distinct && letters > 1)) {
        return BigInteger.ZERO;
      }
      free += shown.isEmpty() ? 1 : 0;
      taken.addAll(distinct && letters > 0 ? shown : List.of());
    }

    Set<Character> leading = Objects.requireNonNull(groupOf.get(puzzle.q(puzzle.length() - 1)));
    if (!query.leadingZeros() && leading.contains('0')) {
      return BigInteger.ZERO;
    }
    boolean firstAvoidsZero =
        !query.leadingZeros()
            && leading.stream().noneMatch(Character::isDigit)
            && !taken.contains('0');
    BigInteger ways = BigInteger.ONE;
    for (int k = 0; k < free; k++) {
      int choices = base - taken.size() - (distinct ? k : 0) - (k == 0 && firstAvoidsZero ? 1 : 0);
      ways = ways.multiply(BigInteger.valueOf(Math.max(0, choices)));
    }
    return ways;
  }

  private static void join(Map<Character, Set<Character>> groupOf, char one, char other) {
    Set<Character> joined = new HashSet<>(groupOf.getOrDefault(one, Set.of(one)));
    joined.addAll(groupOf.getOrDefault(other, Set.of(other)));
    joined.forEach(symbol -> groupOf.put(symbol, joined));
  }
}
