package org.permutiple.explain.counting;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.permutiple.explain.working.Topic;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Question;

/** The checker refuses a bound that is too low, and a list or a test that loses a number. */
class CountingCheckerTest {
  private static final Ratio THREE = Ratio.of(3);

  private static void refused(Runnable check) {
    assertThrows(IllegalStateException.class, check::run);
  }

  private static Candidate tripled(long number) {
    return new Candidate(Numeral.valueOf(BigInteger.valueOf(number), 10), THREE);
  }

  @Test
  void everyArrangementThatIsSmallEnoughMustBeListed() {
    Numeral digits = tripled(1035).number();
    List<Candidate> all =
        LongStream.of(1035, 1053, 1305, 1350, 1503, 1530)
            .mapToObj(CountingCheckerTest::tripled)
            .toList();
    CountingChecker.arrangements(digits, false, List.of(THREE), all);
    refused(() -> CountingChecker.arrangements(digits, false, List.of(THREE), all.subList(1, 6)));
    refused(() -> CountingChecker.arrangements(digits, true, List.of(THREE), all));
    refused(() -> CountingChecker.arrangements(digits, false, List.of(THREE), List.of()));
  }

  @Test
  void aRangeOrATestMayLoseNoSolution() {
    CountingChecker.greatestFitting(tripled(3333).number(), THREE);
    refused(() -> CountingChecker.greatestFitting(tripled(3332).number(), THREE));
    QueryCase thisCase = Query.of(Question.builder().multiplier(3).length(4).build()).first();
    Topic topic = new Topic(List.of(new Topic.Part(thisCase, 4, Optional.empty())), 0, 9);
    CountingChecker.noSolutionAmong(topic, List.of(tripled(1053)));
    refused(() -> CountingChecker.noSolutionAmong(topic, List.of(tripled(1035))));
    refused(() -> CountingChecker.divisor(9, Ratio.of(4), 9));
  }
}
