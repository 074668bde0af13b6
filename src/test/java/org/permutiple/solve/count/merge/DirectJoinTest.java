package org.permutiple.solve.count.merge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.math.Ratio;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Question;
import org.permutiple.run.choose.Algorithms;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Split;
import org.permutiple.testing.Oracle;
import org.permutiple.testing.Sample;

/**
 * States that are filed in a table give the counts of the definition, and of those that are hashed.
 */
class DirectJoinTest {
  private static final LongFunction<Algorithm> HASHED = MergeCount.Hashed::new;
  private static final LongFunction<Algorithm> DIRECT = MergeCount.Direct::new;
  private static final long ROOMY = 100_000_000;

  private static BigInteger count(Problem problem, LongFunction<Algorithm> form, long bytes) {
    Split<BigInteger> split = form.apply(bytes).count(problem, SearchBudget.unlimited());
    return IntStream.range(0, split.parts().size())
        .mapToObj(i -> split.solve(i, SearchBudget.unlimited()))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  @Test
  void distinctDigitsAgreeWithTheDefinition() {
    Random random = new Random(7);
    long members = 0;
    for (int round = 0; round < 150; round++) {
      int base = 4 + random.nextInt(6);
      int length = round % 3 == 0 ? Math.min(base, 7) : 4 + random.nextInt(Math.min(base, 7) - 3);
      int n = 2 + random.nextInt(base - 2);
      int[] digits = Arrays.copyOf(Oracle.shuffle(base, random), length);
      boolean zeros = random.nextBoolean();
      long expected =
          Oracle.arrangements(digits, base).stream()
              .filter(
                  k ->
                      Oracle.isPermutiple(k, n, base, length)
                          && (zeros || k >= Oracle.power(base, length - 1)))
              .count();
      Problem problem =
          Sample.problem(
              Question.builder().base(base).multiplier(n).digits(digits).leadingZeros(zeros));
      assertEquals(
          expected,
          count(problem, DIRECT, round % 2 == 0 ? ROOMY : 0).longValueExact(),
          problem::toString);
      members += expected;
    }
    assertTrue(members > 100, "only " + members + " members");
  }

  @Test
  void samplesWithConditionsAgreeWithTheDefinition() {
    int tried = 0;
    for (int seed = 0; seed < 500; seed++) {
      Sample sample = new Sample(seed, seed % 2 == 0, false);
      QueryCase only = Query.of(sample.question()).first();
      List<Problem> problems = only.problems(sample.length);
      if (problems.size() == 1
          && Algorithms.refusal(EngineKind.MERGE, Goal.COUNT, problems.get(0)).isEmpty()
          && new MergeCount.Direct(ROOMY).fits(problems.get(0))) {
        assertEquals(
            sample.answer().size(),
            count(problems.get(0), DIRECT, ROOMY).intValueExact(),
            sample::toString);
        tried++;
      }
    }
    assertTrue(tried > 100, "only " + tried + " samples");
  }

  /** Symmetric digits take the rotation and the reflection, at even and at odd lengths. */
  @ParameterizedTest
  @CsvSource({
    "10, 0123456789",
    "11, 0123456789A",
    "12, 012345789AB",
    "13, 012456789ABC",
    "12, 01234789AB",
    "13, 01235679ABC",
    "11, 123456789A"
  })
  void everyMultiplierAgreesWithHashing(int base, String written) {
    int[] digits = written.chars().map(letter -> Character.digit(letter, base)).toArray();
    for (int n = 2; n < base; n++) {
      Problem problem =
          Sample.problem(
              Question.builder().base(base).multiplier(n).digits(digits).leadingZeros(n % 3 > 0));
      assertEquals(count(problem, HASHED, ROOMY), count(problem, DIRECT, ROOMY), problem::toString);
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 50_000, 500_000, ROOMY})
  void theCountDoesNotDependOnWhatIsStored(long bytes) {
    Problem problem = Sample.problem(Question.builder().multiplier(7).length(11));
    assertEquals(count(problem, HASHED, ROOMY), count(problem, DIRECT, bytes));
  }

  @Test
  void fractionsAndProductsAgreeWithHashing() {
    for (Question.Builder question :
        List.of(
            Question.builder().multipliers(List.of(Ratio.of(7, 2))).length(10),
            Question.builder().multiplier(13).anyMultiplier().leadingZeros(true).length(9),
            Question.builder().multiplier(6).byProduct().divisibleBy(7).length(11))) {
      Problem problem = Sample.problem(question);
      BigInteger hashed = count(problem, HASHED, ROOMY);
      assertTrue(hashed.signum() > 0, problem::toString);
      assertEquals(hashed, count(problem, DIRECT, ROOMY), problem::toString);
    }
  }
}
