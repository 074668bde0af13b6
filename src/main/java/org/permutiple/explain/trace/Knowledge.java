package org.permutiple.explain.trace;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.permutiple.support.notation.English;

/** What is known of the unknowns, in words. */
final class Knowledge {
  private Knowledge() {}

  /** What is left of one unknown, where it had some other values before. */
  static String of(Unknowns unknowns, int unknown, long before, long left) {
    String name = unknowns.get(unknown).name();
    List<Integer> values = unknowns.values(unknown, left);
    List<Integer> gone = unknowns.values(unknown, before & ~left);
    if (values.size() == 1) {
      return name
          + (unknowns.get(unknown).isDigit() ? " = " : " is ")
          + English.number(values.get(0));
    }
    if (isNegative(before, left)) {
      return name + " is not " + English.any(gone);
    }
    return name + " is " + English.values(values);
  }

  /**
   * What a step finds of some unknowns, as clauses. A step that strikes values out says which, and
   * then what that leaves.
   */
  static List<String> results(
      Unknowns unknowns, int[] narrowed, long[] before, long[] after, boolean strikes) {
    List<String> results = new ArrayList<>();
    Map<String, List<String>> losers = new LinkedHashMap<>();
    for (int unknown : narrowed) {
      List<Integer> gone = unknowns.values(unknown, before[unknown] & ~after[unknown]);
      String name = unknowns.get(unknown).name();
      if (strikes && gone.size() <= 3 && Unknowns.isFixed(after[unknown])) {
        results.add(
            name
                + " is not "
                + English.any(gone)
                + ", which leaves "
                + of(unknowns, unknown, before[unknown], after[unknown]));
      } else if ((strikes && gone.size() <= 3) || isNegative(before[unknown], after[unknown])) {
        losers.computeIfAbsent(English.any(gone), unused -> new ArrayList<>()).add(name);
      } else {
        results.add(of(unknowns, unknown, before[unknown], after[unknown]));
      }
    }
    losers.forEach(
        (gone, names) ->
            results.add(
                English.all(names) + (names.size() == 1 ? " is not " : " are not ") + gone));
    return results;
  }

  /** Whether it is shorter to say which values are gone. */
  static boolean isNegative(long before, long left) {
    int gone = Long.bitCount(before & ~left);
    return gone > 0 && gone <= 3 && Long.bitCount(left) > Math.max(3, gone + 1);
  }

  /** What earlier steps have found of some unknowns, as clauses. */
  static List<String> premises(Unknowns unknowns, long[] known, int... named) {
    long[] start = unknowns.start();
    return IntStream.of(named)
        .distinct()
        .filter(unknown -> known[unknown] != start[unknown])
        .mapToObj(unknown -> of(unknowns, unknown, start[unknown], known[unknown]))
        .toList();
  }

  /** Premises as a sentence, after a space; empty if there are none. */
  static String sentence(List<String> premises) {
    return premises.isEmpty() ? "" : " We know that " + English.clauses(premises) + ".";
  }

  /** The names of some unknowns. */
  static List<String> names(Unknowns unknowns, IntStream named) {
    return named.distinct().mapToObj(unknown -> unknowns.get(unknown).name()).toList();
  }
}
