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

  /**
   * What is left of some unknowns, where they had other values before. Those that are alike share a
   * clause.
   */
  static Sentence of(Unknowns unknowns, long[] before, long[] after, int[] named) {
    Map<Sentence, List<Integer>> alike = new LinkedHashMap<>();
    for (int k :
        IntStream.of(named).filter(k -> before[k] != after[k]).distinct().sorted().toArray()) {
      List<Integer> left = unknowns.values(k, after[k]);
      List<Integer> gone = unknowns.values(k, before[k] & ~after[k]);
      boolean namesGone = gone.size() <= 3 && left.size() > Math.max(3, gone.size() + 1);
      Sentence values = namesGone ? say("not {}", Sentence.any(gone)) : Sentence.values(left);
      alike.computeIfAbsent(values, unused -> new ArrayList<>()).add(k);
    }
    List<Sentence> clauses = new ArrayList<>();
    for (Map.Entry<Sentence, List<Integer>> same : alike.entrySet()) {
      int k = same.getValue().get(0);
      String one = unknowns.isDigit(k) && Unknowns.isFixed(after[k]) ? "${} = {}$" : "{} is {}";
      Sentence names = Sentence.all(same.getValue(), unknowns::named);
      clauses.add(say(same.getValue().size() == 1 ? one : "{} are {}", names, same.getKey()));
    }
    return Sentence.clauses(clauses);
  }

  /** What earlier steps have found of some unknowns, as a sentence; empty if that is nothing. */
  static Sentence premises(Unknowns unknowns, long[] known, int[] named) {
    Sentence found = of(unknowns, unknowns.start(), known, named);
    return sayIf(!found.isEmpty(), "We know that {}.", found);
  }
}
