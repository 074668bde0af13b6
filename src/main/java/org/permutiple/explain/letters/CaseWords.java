package org.permutiple.explain.letters;

import static java.util.function.Predicate.not;
import static org.permutiple.support.prose.Sentence.say;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.permutiple.explain.working.Words;
import org.permutiple.support.prose.Sentence;

/**
 * The values that some cases give to the unknowns, in words. An unknown multiplier is one of those.
 *
 * @param factor the multiplier's letter; empty where there is just one multiplier
 * @param puzzle what they are cases of
 */
record CaseWords(String factor, Cryptarithm puzzle) {
  int value(Possibility known, String name) {
    return name.equals(factor) ? known.a() : known.get(name);
  }

  /** The values that an unknown has in some cases, ascending. */
  List<Integer> range(List<Possibility> cases, String name) {
    return cases.stream().map(known -> value(known, name)).distinct().sorted().toList();
  }

  /** The letters that a case knows, with the multiplier first. */
  List<String> letters(Possibility known) {
    Stream<String> own = known.values().keySet().stream().filter(Cryptarithm::isLetter).sorted();
    return Stream.concat(Stream.of(factor), own).filter(not(String::isEmpty)).distinct().toList();
  }

  /** "A = 2 and c₁ = 3". */
  Sentence values(Possibility known, List<String> names) {
    return Sentence.all(names, name -> say("${} = {}$", name, value(known, name)));
  }

  /** "A = 1, and (D, c₃) is (7, 0) or (8, 1)": what the cases share is said once. */
  Sentence alternatives(List<Possibility> cases, List<String> names) {
    List<String> own = names.stream().filter(name -> range(cases, name).size() > 1).toList();
    List<String> shared = names.stream().filter(not(own::contains)).toList();
    if (own.isEmpty()) {
      return values(cases.get(0), shared);
    }
    Set<Sentence> tuples = new LinkedHashSet<>();
    cases.forEach(
        known -> tuples.add(say("$({})$", Sentence.joined(own, name -> value(known, name), ", "))));
    Sentence each =
        own.size() == 1
            ? Words.is(own.get(0), range(cases, own.get(0)))
            : say("$({})$ is {}", Sentence.joined(own, ", "), Sentence.any(tuples));
    Sentence letters = values(cases.get(0), shared.stream().filter(Cryptarithm::isLetter).toList());
    Sentence carries =
        values(cases.get(0), shared.stream().filter(not(Cryptarithm::isLetter)).toList());
    return Sentence.clauses(List.of(letters, each, carries));
  }

  /** For JSON: what some cases leave of the multiplier and of the number's digits. */
  Map<String, List<?>> left(List<Possibility> cases) {
    Map<String, List<?>> left = new LinkedHashMap<>();
    if (!cases.isEmpty() && !factor.isEmpty()) {
      left.put("n", range(cases, factor));
    }
    for (int j = 0; j < puzzle.length() && !cases.isEmpty(); j++) {
      if (cases.get(0).knows(puzzle.q(j)) && !puzzle.text().equals(Cryptarithm.ENDS)) {
        left.put("q[" + j + "]", range(cases, puzzle.q(j)));
      }
    }
    return left;
  }
}
