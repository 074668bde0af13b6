package org.permutiple.model.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Question;
import org.permutiple.question.Solution;
import org.permutiple.testing.Oracle;
import org.permutiple.testing.Sample;

/** The verifier, which must refuse what an engine gets wrong. */
class VerifierTest {
  @Test
  void acceptsJustTheAnswersOfSeededQuestions() {
    for (int seed = 0; seed < 200; seed++) {
      Sample sample = new Sample(seed, seed % 2 == 0, false);
      QueryCase subject = Query.of(sample.question()).first();
      if (Oracle.power(sample.base, sample.length) <= 100_000
          && subject.whole(sample.length).isPresent()) {
        Verifier verifier = Verifier.ofRows(subject.whole(sample.length).orElseThrow());
        assertEquals(
            sample.answer(),
            LongStream.range(0, Oracle.power(sample.base, sample.length))
                .filter(k -> verifier.accepts(Oracle.digits(k, sample.base, sample.length)))
                .boxed()
                .toList());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"4,2,9,false", "5,3,8,false", "16,5,5,false", "5,2,9,true", "6,5,7,true"})
  void theWordVerifierAcceptsTheSame(int base, int n, int length, boolean given) {
    long some =
        LongStream.range(Oracle.power(base, length - 1), Long.MAX_VALUE)
            .filter(k -> Oracle.isPermutiple(k, n, base, length))
            .findFirst()
            .orElseThrow();
    Question.Builder question = Question.builder().base(base).multiplier(n).length(length);
    int[] digits = Oracle.digits(some, base, length);
    WordVerifier words =
        new WordVerifier(Sample.problem(given ? question.digits(digits) : question));
    Set<Long> allowed = Set.copyOf(Oracle.arrangements(digits, base));
    for (long k = 0; k < Oracle.power(base, length); k++) {
      assertEquals(
          Oracle.isPermutiple(k, n, base, length) && (!given || allowed.contains(k)),
          words.accepts(Oracle.digits(k, base, length)));
    }
    digits[0] += base;
    assertFalse(words.accepts(digits));
  }

  @Test
  void aWrongResultIsAFault() {
    Verifier verifier = Verifier.of(Sample.problem(Question.builder().multiplier(4).length(5)));
    assertEquals(
        "87912 = 4 * 21978",
        verifier.confirm(new int[] {8, 7, 9, 1, 2}).solution(Solution::new).toString());
    assertThrows(IllegalStateException.class, () -> verifier.confirm(new int[] {7, 8, 9, 1, 2}));
  }
}
