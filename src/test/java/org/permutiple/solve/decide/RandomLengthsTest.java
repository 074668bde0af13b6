package org.permutiple.solve.decide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.permutiple.Permutiples;
import org.permutiple.math.Equation;
import org.permutiple.question.Outcome;
import org.permutiple.question.PermutationRule;
import org.permutiple.question.Question;
import org.permutiple.question.Settings;
import org.permutiple.testing.Oracle;

/** Seeded questions with no length, against a brute force and against the searches. */
class RandomLengthsTest {
  /**
   * The options of a question, and a test of the digits by position of the multiplicand and the
   * product.
   */
  private record Drawn(
      int base, int n, Question.Builder question, BiPredicate<int[], int[]> holds) {
    Drawn and(UnaryOperator<Question.Builder> option, BiPredicate<int[], int[]> test) {
      return new Drawn(base, n, option.apply(question), holds.and(test));
    }

    /** The least example that a brute force reaches. */
    OptionalLong least() {
      return LongStream.range(1, 60_000)
          .filter(
              k -> {
                int length = Long.toString(k, base).length();
                return Oracle.isPermutiple(k, n, base, length)
                    && holds.test(
                        Oracle.digits(k, base, length), Oracle.digits(n * k, base, length));
              })
          .findFirst();
    }
  }

  private static Drawn draw(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    int base = 3 + random.nextInt(5);
    int n = 2 + random.nextInt(base - 2);
    Drawn drawn = new Drawn(base, n, Question.builder().base(base).multiplier(n), (q, p) -> true);
    for (int kind : random.ints(0, 11).distinct().limit(1 + random.nextInt(3)).toArray()) {
      drawn = narrowed(drawn, kind, random.nextInt(base), 2 + random.nextInt(5));
    }
    return drawn;
  }

  private static Drawn narrowed(Drawn drawn, int kind, int d, int m) {
    return switch (kind) {
      case 0 ->
          drawn.and(own -> own.without(d), (q, p) -> IntStream.of(q).allMatch(digit -> digit != d));
      case 1 ->
          drawn.and(own -> own.divisibleBy(m), (q, p) -> Oracle.value(q, drawn.base) % m == 0);
      case 2 -> drawn.and(own -> own.where("q[0] = " + d), (q, p) -> q[0] == d);
      case 3 -> drawn.and(own -> own.where("p[-1] <= q[0]"), (q, p) -> p[p.length - 1] <= q[0]);
      case 4 ->
          drawn.and(
              own -> own.where("sum(q) mod " + m + " = 1"),
              (q, p) -> IntStream.of(q).sum() % m == 1);
      case 5 ->
          drawn.and(
              own -> own.where("count(q, " + d + ") = 2"),
              (q, p) -> IntStream.of(q).filter(digit -> digit == d).count() == 2);
      case 6 ->
          drawn.and(
              own -> own.where("forall(j in 0..L-2)(q[j] != q[j+1])"),
              (q, p) -> IntStream.range(1, q.length).allMatch(j -> q[j] != q[j - 1]));
      case 7 ->
          drawn.and(
              own -> own.where("forall(j in 0..L-1)(q[j] != p[j])"),
              (q, p) -> IntStream.range(0, q.length).allMatch(j -> q[j] != p[j]));
      case 8 ->
          drawn.and(
              own -> own.where("sum(q) <= " + 3 * m), (q, p) -> IntStream.of(q).sum() <= 3 * m);
      case 9 -> drawn.and(own -> own.where("q[1] = " + d), (q, p) -> q.length > 1 && q[1] == d);
      default ->
          m % 2 == 0
              ? drawn.and(
                  own -> own.sigma(PermutationRule.reverse()),
                  (q, p) -> IntStream.range(0, q.length).allMatch(j -> q[j] == p[q.length - 1 - j]))
              : drawn.and(
                  own -> own.sigma(PermutationRule.rotation(1)),
                  (q, p) ->
                      IntStream.range(0, q.length).allMatch(j -> q[j] == p[(j + 1) % q.length]));
    };
  }

  @Test
  void everyAnswerAgreesWithTheBruteForceAndTheSearches() {
    Permutiples library = new Permutiples(Settings.defaults().withThreads(1));
    int nones = 0;
    int examples = 0;
    for (int seed = 0; seed < 120; seed++) {
      Drawn drawn = draw(seed);
      Question question = drawn.question().build();
      Outcome outcome = library.smallest(question).get(0).outcome();
      OptionalLong least = drawn.least();
      if (outcome instanceof Outcome.Found found) {
        examples++;
        Equation equation = found.solution().equations().get(0);
        assertTrue(
            drawn.holds().test(equation.multiplicand().positions(), equation.product().positions()),
            question::toString);
        assertEquals(
            least.orElse(60_000),
            equation.multiplicand().value().min(BigInteger.valueOf(60_000)).longValue(),
            question::toString);
      } else {
        assertTrue(least.isEmpty(), question::toString);
      }
      if (outcome instanceof Outcome.None) {
        nones++;
        assertNoSearchFindsOne(drawn.question(), 13 + seed % 48);
      }
    }
    assertTrue(nones > 20 && examples > 20 && nones + examples > 114, nones + " and " + examples);
  }

  /**
   * An engine that is named runs without the tests. One that does not finish soon has contradicted
   * nothing.
   */
  private static void assertNoSearchFindsOne(Question.Builder question, int length) {
    Permutiples searching =
        new Permutiples(
            Settings.defaults()
                .withThreads(1)
                .withEngine("descent")
                .withTimeout(Duration.ofMillis(100)));
    for (int tried : new int[] {12, length}) {
      Question bounded = question.length(tried).build();
      assertFalse(
          searching.find(bounded).get(0).outcome() instanceof Outcome.Found, bounded::toString);
    }
  }
}
