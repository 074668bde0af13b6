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

/** Merging states when the heap holds few of them. */
class MergeEngineTest {
  @ParameterizedTest
  @ValueSource(longs = {100_000, 1_000_000, 100_000_000})
  void theCountDoesNotDependOnWhatIsStored(long bytes) {
    Problem problem = Sample.problem(Question.builder().base(12).multiplier(5).pandigital());
    Split<BigInteger> split = new MergeCount.Hashed(bytes).count(problem, SearchBudget.unlimited());
    assertEquals(
        BigInteger.valueOf(83_804),
        IntStream.range(0, split.parts().size())
            .mapToObj(i -> split.solve(i, SearchBudget.unlimited()))
            .reduce(BigInteger.ZERO, BigInteger::add));
  }
}
