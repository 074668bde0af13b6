package org.permutiple.solve.count.merge;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.model.problem.Problem;
import org.permutiple.question.Question;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Split;
import org.permutiple.testing.Sample;
import org.permutiple.testing.Shell;

/** Merging states when the heap holds few of them. */
class MergeEngineTest {
  @ParameterizedTest
  @ValueSource(longs = {10_000, 100_000, 100_000_000})
  void theCountDoesNotDependOnWhatIsStored(long bytes) {
    assertEquals(BigInteger.valueOf(8_352), count(10, 3, bytes));
  }

  @ParameterizedTest
  @ValueSource(longs = {100_000, 1_000_000, 100_000_000})
  void norDoesALargerOne(long bytes) {
    Shell.onlyInCi();
    assertEquals(BigInteger.valueOf(83_804), count(12, 5, bytes));
  }

  private static BigInteger count(int base, int n, long bytes) {
    Problem problem = Sample.problem(Question.builder().base(base).multiplier(n).pandigital());
    Split<BigInteger> split = new MergeCount.Hashed(bytes).count(problem, SearchBudget.unlimited());
    return IntStream.range(0, split.parts().size())
        .mapToObj(i -> split.solve(i, SearchBudget.unlimited()))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }
}
