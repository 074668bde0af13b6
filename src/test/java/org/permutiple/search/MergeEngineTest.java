package org.permutiple.search;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.question.Effort;
import org.permutiple.question.Problem;
import org.permutiple.question.Question;
import org.permutiple.question.Split;

/** Merging states when the heap holds few of them. */
class MergeEngineTest {
  @ParameterizedTest
  @ValueSource(longs = {100_000, 1_000_000, 100_000_000})
  void theCountDoesNotDependOnWhatIsStored(long bytes) {
    Problem problem =
        Question.builder()
            .base(12)
            .multiplier(5)
            .pandigital()
            .build()
            .cases()
            .iterator()
            .next()
            .problems(12)
            .get(0);
    Split<BigInteger> split = new MergeEngine(bytes).count(problem, Effort.unlimited());
    assertEquals(
        BigInteger.valueOf(83_804),
        IntStream.range(0, split.parts().size())
            .mapToObj(i -> split.solve(i, Effort.unlimited()))
            .reduce(BigInteger.ZERO, BigInteger::add));
  }
}
