package org.permutiple.solve.decide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SortedSet;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.permutiple.Cli;
import org.permutiple.math.Ratio;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Question;
import org.permutiple.testing.Oracle;

/** The tests of every length, under fractions and joint multipliers, against a brute force. */
class ProverTest {
  private static final int NUMERALS = 20_000;

  private static final List<List<Ratio>> MULTIPLIERS =
      List.of(
          List.of(Ratio.of(2)),
          List.of(Ratio.of(3)),
          List.of(Ratio.of(3, 2)),
          List.of(Ratio.of(2, 3)),
          List.of(Ratio.of(2), Ratio.of(3)),
          List.of(Ratio.of(3, 2), Ratio.of(2)),
          List.of(Ratio.of(4, 3), Ratio.of(3, 2)));

  /** A question: the subject lacks a digit, and has another at most so many times. */
  private record Drawn(
      int base, List<Ratio> multipliers, boolean byProduct, int barred, int counted, int most) {
    QueryCase asked() {
      Question.Builder question =
          Question.builder()
              .base(base)
              .multipliers(multipliers)
              .together()
              .without(barred)
              .where("count(q, " + counted + ") <= " + most);
      return Query.of((byProduct ? question.byProduct() : question).build()).first();
    }

    /** The lengths of the examples among the first numerals. */
    SortedSet<Integer> lengths() {
      SortedSet<Integer> lengths = new TreeSet<>();
      for (int k = 1; k < NUMERALS; k++) {
        int subject = k;
        int[] digits = sortedDigits(subject);
        if (IntStream.of(digits).noneMatch(digit -> digit == barred)
            && IntStream.of(digits).filter(digit -> digit == counted).count() <= most
            && multipliers.stream().allMatch(n -> works(subject, digits, n))) {
          lengths.add(digits.length);
        }
      }
      return lengths;
    }

    private boolean works(long subject, int[] digits, Ratio n) {
      long times = (byProduct ? n.denominator() : n.numerator()).longValue();
      long over = (byProduct ? n.numerator() : n.denominator()).longValue();
      return subject * times % over == 0
          && Arrays.equals(digits, sortedDigits(subject * times / over));
    }

    private int[] sortedDigits(long value) {
      int[] digits = Oracle.digits(value, base, Long.toString(value, base).length());
      Arrays.sort(digits);
      return digits;
    }
  }

  private static Drawn draw(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    int base = 4 + random.nextInt(4);
    return new Drawn(
        base,
        MULTIPLIERS.get(random.nextInt(MULTIPLIERS.size())),
        random.nextBoolean(),
        random.nextInt(base),
        random.nextInt(base),
        1 + random.nextInt(2));
  }

  /** The release 3c27a01 reported the same split, from its own prover. */
  @Test
  void aSplitIsReportedByThePathToItsArc() {
    JsonNode answer =
        Cli.run("find -n 3/2 --without 9 --max-length 3 --format json --where sum(q)<=17")
            .exits(1)
            .json();
    assertEquals("[[3]]", answer.findValues("path").toString());
  }

  @Test
  void noExampleIsDeniedAndMostQuestionsAreDecided() {
    int nones = 0;
    int examples = 0;
    int undecided = 0;
    for (int seed = 0; seed < 120; seed++) {
      Drawn drawn = draw(seed);
      QueryCase asked = drawn.asked();
      LengthTests tests = LengthTests.atEveryLength(asked, asked.multipliers());
      while (!tests.isFinal()) {
        tests.advance();
      }
      undecided += tests.isRefuted() || tests.hasExample() ? 0 : 1;
      nones += tests.isRefuted() ? 1 : 0;
      for (int length : drawn.lengths()) {
        examples++;
        assertTrue(
            !tests.isRefuted() && tests.allows(length) && tests.allowsFrom(length),
            drawn::toString);
        assertFalse(
            LengthTests.at(length, asked, asked.multipliers()).isRefuted(), drawn::toString);
      }
    }
    assertTrue(
        nones > 20 && examples > 20 && undecided < 15, nones + ", " + examples + ", " + undecided);
  }
}
