package org.permutiple.explain.trace;

import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.permutiple.support.prose.Sentence;

/** What is known of the unknowns, in words. */
final class Knowledge {
  private Knowledge() {}

  /** What is left of one unknown, where it had some other values before. */
  static Sentence of(Unknowns unknowns, int unknown, long before, long left) {
    Sentence name = unknowns.named(unknown);
    List<Integer> values = unknowns.values(unknown, left);
    if (values.size() == 1) {
      return say(unknowns.get(unknown).isDigit() ? "${} = {}$" : "{} is {}", name, values.get(0));
    }
    return isNegative(before, left)
        ? say("{} is not {}", name, Sentence.any(unknowns.values(unknown, before & ~left)))
        : say("{} is {}", name, Sentence.values(values));
  }

  /** What a step finds of some unknowns, as clauses. Those that lose the same values share one. */
  static List<Sentence> results(Unknowns unknowns, int[] narrowed, long[] before, long[] after) {
    List<Sentence> results = new ArrayList<>();
    Map<List<Integer>, List<Sentence>> losers = new LinkedHashMap<>();
    for (int unknown : narrowed) {
      if (isNegative(before[unknown], after[unknown])) {
        List<Integer> gone = unknowns.values(unknown, before[unknown] & ~after[unknown]);
        losers.computeIfAbsent(gone, unused -> new ArrayList<>()).add(unknowns.named(unknown));
      } else {
        results.add(of(unknowns, unknown, before[unknown], after[unknown]));
      }
    }
    losers.forEach(
        (gone, names) ->
            results.add(
                Sentence.all(names)
                    .then("{} not {}", names.size() == 1 ? "is" : "are", Sentence.any(gone))));
    return results;
  }

  /** Whether it is shorter to say which values are gone. */
  private static boolean isNegative(long before, long left) {
    int gone = Long.bitCount(before & ~left);
    return gone > 0 && gone <= 3 && Long.bitCount(left) > Math.max(3, gone + 1);
  }

  /** What earlier steps have found of some unknowns, as clauses. */
  static List<Sentence> premises(Unknowns unknowns, long[] known, int... named) {
    long[] start = unknowns.start();
    return IntStream.of(named)
        .distinct()
        .filter(unknown -> known[unknown] != start[unknown])
        .mapToObj(unknown -> of(unknowns, unknown, start[unknown], known[unknown]))
        .toList();
  }

  /** Premises as a sentence; empty if there are none. */
  static Sentence sentence(List<Sentence> premises) {
    return sayIf(!premises.isEmpty(), "We know that {}.", Sentence.clauses(premises));
  }

  /** The names of some unknowns. */
  static List<Sentence> names(Unknowns unknowns, IntStream named) {
    return named.distinct().mapToObj(unknowns::named).toList();
  }
}
