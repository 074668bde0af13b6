package org.permutiple.model.query;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.permutiple.Cli;
import org.permutiple.Permutiples;
import org.permutiple.math.Ratio;
import org.permutiple.question.Outcome;
import org.permutiple.question.PermutationRule;
import org.permutiple.question.Question;
import org.permutiple.question.Solution;
import org.permutiple.testing.Oracle;

/** With leading zeros, a bound on the value leaves out no value within it, and repeats none. */
class UpperBoundTest {
  private static final String SEVENS = " -n 7 --leading-zeros --to 99";

  /** More digits than any sample needs. */
  private static final int LONGEST = 16;

  /** A condition, and its meaning for the digits p and q. */
  private record Asked(UnaryOperator<Question.Builder> ask, BiPredicate<int[], int[]> holds) {}

  private static final List<Asked> CONDITIONS =
      List.of(
          new Asked(question -> question, (p, q) -> true),
          new Asked(
              question -> question.sigma(PermutationRule.reverse()),
              (p, q) -> IntStream.range(0, q.length).allMatch(j -> q[j] == p[q.length - 1 - j])),
          new Asked(
              question -> question.sigma(PermutationRule.rotation(2)),
              (p, q) -> isRotation(p, q, 2)),
          new Asked(
              Question.Builder::cyclic,
              (p, q) -> IntStream.range(0, q.length).anyMatch(k -> isRotation(p, q, k))),
          new Asked(
              question -> question.pattern(Question.RUN, 0, Question.ANY, Question.ANY),
              (p, q) -> q.length > 2 && q[2] == 0),
          new Asked(
              question -> question.where("count(q, 1) < 2 and q[0] != 2"),
              (p, q) -> IntStream.of(q).filter(digit -> digit == 1).count() < 2 && q[0] != 2),
          new Asked(
              question -> question.from(1, 1),
              (p, q) ->
                  IntStream.of(q).skip(2).sum() > 0
                      || (q.length > 1 && q[1] > 0 && q[1] + q[0] > 1)));

  private static boolean isRotation(int[] p, int[] q, int k) {
    return IntStream.range(0, q.length).allMatch(j -> q[j] == p[(j + k) % q.length]);
  }

  /** The fewest digits in which a value is a solution; 0 if there are none. */
  private static int fewestDigits(long value, int base, int a, int d, Asked asked) {
    for (int length = 1; value * a % d == 0 && length <= LONGEST; length++) {
      int[] q = Oracle.digits(value, base, length);
      int[] p = Oracle.digits(value * a / d, base, length);
      if (Math.max(value, value * a / d) < Oracle.power(base, length)
          && Arrays.equals(IntStream.of(p).sorted().toArray(), IntStream.of(q).sorted().toArray())
          && asked.holds.test(p, q)) {
        return length;
      }
    }
    return 0;
  }

  @Test
  void eachValueComesOnceInItsFewestDigits() {
    Permutiples library = new Permutiples();
    int longerThanTheBound = 0;
    for (int seed = 0; seed < 70; seed++) {
      Random random = new Random(seed * 7919L);
      int base = 4 + random.nextInt(4);
      int d = random.nextInt(3) == 0 ? base + 1 : 1;
      int a = 2 + random.nextInt(base - 2);
      long to = Oracle.power(base, 2 + random.nextInt(3)) - 1 - random.nextInt(base);
      Asked asked = CONDITIONS.get(seed % CONDITIONS.size());
      Question question =
          asked
              .ask
              .apply(Question.builder().base(base).multipliers(List.of(Ratio.of(a, d))))
              .leadingZeros(true)
              .to(BigInteger.valueOf(to))
              .build();

      List<String> expected = new ArrayList<>();
      long greatest = 0;
      for (long value = 0; value <= to; value++) {
        int length = fewestDigits(value, base, a, d, asked);
        if (length > 0) {
          expected.add(value + " in " + length);
          greatest = value;
          longerThanTheBound += Oracle.power(base, length - 1) > to ? 1 : 0;
        }
      }
      try (Stream<Solution> rows = library.list(question)) {
        assertEquals(
            expected.stream().sorted().toList(),
            rows.map(row -> row.multiplicand().value() + " in " + row.multiplicand().length())
                .sorted()
                .toList(),
            question::toString);
      }
      assertEquals(
          new Outcome.Counted(BigInteger.valueOf(expected.size())),
          library.count(question).get(0).outcome(),
          question::toString);
      assertEquals(
          greatest,
          library.largest(question).get(0).outcome() instanceof Outcome.Found found
              ? found.solution().multiplicand().value().longValue()
              : 0,
          question::toString);
    }
    assertTrue(longerThanTheBound > 20);
  }

  @Test
  void everyVerbReachesPastTheLengthOfTheBound() {
    for (String verb : List.of("find", "smallest", "largest")) {
      assertEquals(
          List.of("105 = 7 * 015"), Cli.run(verb + SEVENS + " --format plain").exits(0).lines());
    }
    assertEquals(
        List.of("0 = 7 * 0", "105 = 7 * 015"),
        Cli.run("list" + SEVENS + " --format plain").exits(0).lines());
    assertEquals(List.of("2"), Cli.run("count" + SEVENS + " --format plain").exits(0).lines());
    for (String multipliers : List.of("-n 7", "-n 2,7 --at-least 1")) {
      String question = multipliers + " --leading-zeros --to 999 --format plain";
      assertEquals(
          Cli.run("list " + question).lines().stream()
              .flatMap(row -> Stream.of(row.split("; ")))
              .sorted()
              .toList(),
          Cli.run("classes " + question).lines().stream().sorted().toList());
    }
    Cli.run("explain" + SEVENS).exits(0).says("015");
    Cli.run("list -n 9 --sigma reverse --leading-zeros --to 20000").says("098010 = 9 × 010890");
  }

  @Test
  void aValueComesOnceUnderSeveralMultipliers() {
    Question question =
        Question.builder().atLeast(1).leadingZeros(true).to(BigInteger.valueOf(3000)).build();
    Asked any = CONDITIONS.get(0);
    try (Stream<Solution> rows = new Permutiples().list(question)) {
      assertEquals(
          IntStream.rangeClosed(0, 3000)
              .filter(k -> IntStream.range(2, 10).anyMatch(n -> fewestDigits(k, 10, n, 1, any) > 0))
              .boxed()
              .toList(),
          rows.map(row -> row.multiplicand().value().intValue()).sorted().toList());
    }
  }

  @Test
  void aConditionThatReadsTheZerosLeavesTheLengthOpen() {
    for (String condition : List.of("--pattern 000*", "--where L=5", "--where count(q,0)=3")) {
      Cli.run("smallest" + SEVENS + " " + condition).exits(0).says("00105 = 7 × 00015");
      Cli.run("count" + SEVENS + " " + condition).exits(2).says("add --length");
    }
    Cli.run("count --any-multiplier --leading-zeros --to 99").exits(2).says("add --length");
    Cli.run("count -n 1/10 --sigma cyclic --leading-zeros --to 99").exits(2).says("add --length");
  }

  @Test
  void zerosAloneAreTheExampleOnlyWhereThereIsNoOther() {
    Cli.run("find -n 3 --length 4 --leading-zeros").exits(0).says("1053 = 3 × 0351");
    Cli.run("find -n 3 --length 3 --leading-zeros").exits(0).says("000 = 3 × 000");
    Question reversals =
        Question.builder()
            .multiplier(2)
            .sigma(PermutationRule.reverse())
            .leadingZeros(true)
            .build();
    Outcome only = new Permutiples().find(reversals).get(0).outcome();
    assertEquals("0 = 2 * 0", assertInstanceOf(Outcome.Found.class, only).solution().toString());
  }

  @Test
  void pandigitalContradictsABarredDigit() {
    Cli.run("count --pandigital --without 0").exits(2).says("contradicts", "--digits 123456789");
  }
}
