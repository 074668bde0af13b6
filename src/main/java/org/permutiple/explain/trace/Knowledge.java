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

  /**
   * What a step finds of some unknowns, as clauses. A step that strikes values out says which, and
   * then what that leaves.
   */
  static List<Sentence> results(
      Unknowns unknowns, int[] narrowed, long[] before, long[] after, boolean strikes) {
    List<Sentence> results = new ArrayList<>();
    Map<Sentence, List<Sentence>> losers = new LinkedHashMap<>();
    for (int unknown : narrowed) {
      List<Integer> gone = unknowns.values(unknown, before[unknown] & ~after[unknown]);
      Sentence name = unknowns.named(unknown);
      Sentence left = of(unknowns, unknown, before[unknown], after[unknown]);
      if (strikes && gone.size() <= 3 && Unknowns.isFixed(after[unknown])) {
        results.add(say("{} is not {}, which leaves {}", name, Sentence.any(gone), left));
      } else if ((strikes && gone.size() <= 3) || isNegative(before[unknown], after[unknown])) {
        losers.computeIfAbsent(Sentence.any(gone), unused -> new ArrayList<>()).add(name);
      } else {
        results.add(left);
      }
    }
    losers.forEach(
        (gone, names) ->
            results.add(
                say(
                    names.size() == 1 ? "{} is not {}" : "{} are not {}",
                    Sentence.all(names),
                    gone)));
    return results;
  }

  /** Whether it is shorter to say which values are gone. */
  static boolean isNegative(long before, long left) {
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
