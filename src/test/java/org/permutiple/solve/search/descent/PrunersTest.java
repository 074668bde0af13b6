package org.permutiple.solve.search.descent;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.Query;
import org.permutiple.question.Question;
import org.permutiple.solve.engine.Notes;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.testing.Oracle;
import org.permutiple.testing.Sample;

/** Each pruner alone on seeded questions: it loses no row of the brute force, and it does prune. */
class PrunersTest {
  private static final SearchBudget EFFORT = SearchBudget.unlimited();

  /** The search with one way of pruning, if that takes the problem. */
  private static Descent pruned(Pruning pruning, Problem problem) {
    if (pruning == Pruning.FINGERPRINTS && pruning.suits(problem)) {
      // As after a checkpoint, they are asked without waiting.
      return descent(
          problem,
          prefix -> List.of(new FingerprintPruner(problem, prefix, EFFORT, () -> 0, () -> true)));
    }
    boolean takes = pruning == Pruning.OPEN_TAIL ? OpenTail.suits(problem) : pruning.suits(problem);
    return Descent.by(
        EnumSet.of(Pruning.DIGITS_OWED, takes ? pruning : Pruning.DIGITS_OWED), problem, EFFORT);
  }

  private static Descent descent(Problem problem, Function<Prefix, List<Pruner>> pruners) {
    Prefix prefix = new Prefix(problem, problem.columns(), true, null);
    return new Descent(prefix, pruners.apply(prefix));
  }

  /** Adds the rows below the present prefix, and returns how many prefixes that took. */
  private static long walk(Descent descent, Problem problem, Set<Long> rows) {
    if (descent.depth() == problem.length()) {
      rows.add(Oracle.value(descent.digits(), problem.base()));
      return 0;
    }
    long nodes = 0;
    for (int step = descent.next(0); step >= 0; step = descent.next(step + 1)) {
      descent.push(step);
      nodes += 1 + walk(descent, problem, rows);
      descent.pop();
    }
    return nodes;
  }

  @ParameterizedTest
  @CsvSource({"LOOK_AHEAD,false,false", "OPEN_TAIL,false,true", "FINGERPRINTS,false,false"})
  void aPrunerDropsPrefixesButNoRow(Pruning pruning, boolean givenDigits, boolean plain) {
    long spared = 0;
    int found = 0;
    for (int seed = 0; seed < 300; seed++) {
      Sample sample = new Sample(seed, givenDigits, plain);
      Set<Long> rows = new TreeSet<>();
      for (Problem problem : Query.of(sample.question()).first().problems(sample.length)) {
        spared += walk(pruned(Pruning.DIGITS_OWED, problem), problem, new TreeSet<>());
        spared -= walk(pruned(pruning, problem), problem, rows);
      }
      assertEquals(sample.answer(), List.copyOf(rows), sample::toString);
      found += rows.size();
    }
    assertTrue(found > 50 && spared > 0, found + " rows, " + spared + " prefixes spared");
  }

  @Test
  void aBookmarkSkipsJustWhatComesBeforeIt() {
    Problem problem = Sample.problem(Question.builder().multiplier(3).length(6));
    Set<Long> all = new TreeSet<>();
    walk(descent(problem, prefix -> List.of()), problem, all);
    // The columns of 3 × 238…: each is 3 × its digit, and the carry that it receives.
    Notes notes =
        new Notes() {
          @Override
          public List<Integer> read(String name) {
            return List.of(7, 11, 24);
          }

          @Override
          public void write(String name, List<Integer> values) {}
        };
    Set<Long> rest = new TreeSet<>();
    walk(descent(problem, prefix -> List.of(new Bookmark(prefix, notes))), problem, rest);
    assertEquals(all.stream().filter(k -> k >= 238_000).toList(), List.copyOf(rest));
    assertTrue(rest.size() > 5 && rest.size() < all.size());
  }
}
