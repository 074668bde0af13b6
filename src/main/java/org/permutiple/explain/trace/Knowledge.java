package org.permutiple.explain.trace;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.permutiple.explain.working.Words;

/** What is known of the unknowns, in words. */
final class Knowledge {
  private Knowledge() {}

  /** What is left of one unknown, where it had some other values before. */
  static String of(Board board, int unknown, long before, long left) {
    String name = board.get(unknown).name();
    List<Integer> values = board.values(unknown, left);
    List<Integer> gone = board.values(unknown, before & ~left);
    if (values.size() == 1) {
      return name + (board.get(unknown).isDigit() ? " = " : " is ") + Words.number(values.get(0));
    }
    if (isNegative(before, left)) {
      return name + " is not " + Words.any(gone);
    }
    return name + " is " + Words.values(values);
  }

  /**
   * What a step finds of some unknowns, as clauses. A step that strikes values out says which, and
   * then what that leaves.
   */
  static List<String> results(
      Board board, int[] narrowed, long[] before, long[] after, boolean strikes) {
    List<String> results = new ArrayList<>();
    Map<String, List<String>> losers = new LinkedHashMap<>();
    for (int unknown : narrowed) {
      List<Integer> gone = board.values(unknown, before[unknown] & ~after[unknown]);
      String name = board.get(unknown).name();
      if (strikes && gone.size() <= 3 && Board.isFixed(after[unknown])) {
        results.add(
            name
                + " is not "
                + Words.any(gone)
                + ", which leaves "
                + of(board, unknown, before[unknown], after[unknown]));
      } else if ((strikes && gone.size() <= 3) || isNegative(before[unknown], after[unknown])) {
        losers.computeIfAbsent(Words.any(gone), unused -> new ArrayList<>()).add(name);
      } else {
        results.add(of(board, unknown, before[unknown], after[unknown]));
      }
    }
    losers.forEach(
        (gone, names) ->
            results.add(Words.all(names) + (names.size() == 1 ? " is not " : " are not ") + gone));
    return results;
  }

  /** Whether it is shorter to say which values are gone. */
  static boolean isNegative(long before, long left) {
    int gone = Long.bitCount(before & ~left);
    return gone > 0 && gone <= 3 && Long.bitCount(left) > Math.max(3, gone + 1);
  }

  /** What earlier steps have found of some unknowns, as clauses. */
  static List<String> premises(Board board, long[] known, int... unknowns) {
    long[] start = board.start();
    return IntStream.of(unknowns)
        .distinct()
        .filter(unknown -> known[unknown] != start[unknown])
        .mapToObj(unknown -> of(board, unknown, start[unknown], known[unknown]))
        .toList();
  }

  /** The same as a sentence, after a space; empty if there is nothing. */
  static String sentence(List<String> premises) {
    return premises.isEmpty() ? "" : " We know that " + Words.clauses(premises) + ".";
  }

  /** The names of some unknowns. */
  static List<String> names(Board board, IntStream unknowns) {
    return unknowns.distinct().mapToObj(unknown -> board.get(unknown).name()).toList();
  }
}
