package org.permutiple.model.theory.reason;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import org.junit.jupiter.api.Test;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.math.Permutiple;
import org.permutiple.math.Reason;
import org.permutiple.model.query.Query;
import org.permutiple.model.theory.derive.Candidates;
import org.permutiple.testing.Oracle;
import org.permutiple.testing.Sample;

/** Reasons and candidates, against every permutation of seeded random digits. */
class ReasonsTest {
  @Test
  void aClassHasAReasonExactlyWhenItIsEmptyAndEvidenceNeverFitsAnother() {
    Set<String> kinds = new TreeSet<>();
    for (int seed = 0; seed < 400; seed++) {
      Sample sample = new Sample(seed, true, true);
      if (sample.length > 5) {
        continue;
      }
      Numeral digits = Query.of(sample.question()).first().digits().orElseThrow();
      int n = sample.multipliers.get(0);
      boolean zeros = sample.question().leadingZeros();
      Set<ConjugacyClass> occupied = new HashSet<>();
      sample
          .answer()
          .forEach(
              k ->
                  occupied.add(
                      ConjugacyClass.of(
                          digits,
                          Permutiple.of(
                                  n,
                                  Numeral.fromPositions(
                                      sample.base, Oracle.digits(k, sample.base, sample.length)))
                              .orElseThrow())));
      Map<List<Integer>, Permutation> leastBeta = new HashMap<>();
      for (int[] beta : Oracle.permutations(sample.length)) {
        ConjugacyClass subject = new ConjugacyClass(digits, n, Permutation.of(beta));
        Optional<Reason> reason = Obstacles.of(subject, zeros);
        assertEquals(occupied.contains(subject), reason.isEmpty());
        reason.ifPresent(found -> kinds.add(found.kind()));
        reason.ifPresent(
            found ->
                occupied.forEach(
                    other -> assertFalse(ReasonChecker.confirms(other, zeros, found))));
        if (!(reason.orElse(null) instanceof Reason.ImpossibleColumn)) {
          leastBeta.merge(
              Oracle.columns(
                  digits.positions(),
                  digits.permuted(Permutation.of(beta)).positions(),
                  sample.base),
              Permutation.of(beta),
              BinaryOperator.minBy(Comparator.naturalOrder()));
        }
      }
      List<ConjugacyClass> candidates = new ArrayList<>();
      Candidates.all(digits, n, () -> {}).forEachRemaining(candidates::add);
      List<ConjugacyClass> expected =
          leastBeta.values().stream()
              .sorted()
              .map(beta -> new ConjugacyClass(digits, n, beta))
              .toList();
      assertEquals(expected.size(), candidates.size());
      assertEquals(Set.copyOf(expected), Set.copyOf(candidates));
      if (Set.copyOf(digits.digits()).size() == digits.length()) {
        assertEquals(expected, candidates);
      }
    }
    Obstacles.of(
            new ConjugacyClass(Numeral.of(10, List.of(9, 9)), 2, Permutation.identity(2)), true)
        .ifPresent(found -> kinds.add(found.kind()));
    assertEquals(
        Set.of("impossible-column", "unbalanced", "no-zero-carry", "disconnected", "leading-zero"),
        kinds);
  }
}
