package org.permutiple.run.rewrite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permutiple.Cli;
import org.permutiple.math.Ratio;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.Query;
import org.permutiple.model.verify.Verifier;
import org.permutiple.question.Question;
import org.permutiple.question.Settings;
import org.permutiple.run.parts.Scheduler;
import org.permutiple.run.state.ProblemSolver;
import org.permutiple.run.state.Run;
import org.permutiple.solve.engine.Goal;
import org.permutiple.testing.Sample;

/** Each rewrite keeps just the solutions that a brute force finds. */
class RewritesTest {
  private static final Settings BRUTE = Settings.defaults().withEngine("brute");

  private static BigInteger brute(Problem problem) {
    try (Run run = new Run(BRUTE, Scheduler.LOCAL, null)) {
      return new ProblemSolver(run).solve(Goal.COUNT, problem).count();
    }
  }

  /** The count with every rewrite, however small the problem. */
  private static BigInteger rewritten(Problem problem) {
    try (Run run = new Run(Settings.defaults(), Scheduler.LOCAL, null)) {
      return new Counts(run, 0).of(problem);
    }
  }

  private static Question.Builder open(Random random) {
    int base = 4 + random.nextInt(3);
    return Question.builder()
        .base(base)
        .multiplier(2 + random.nextInt(base - 2))
        .length(5 + random.nextInt(2))
        .leadingZeros(random.nextBoolean());
  }

  @Test
  void barredColumnsKeepTheSolutions() {
    Random random = new Random(31);
    int narrowed = 0;
    for (int round = 0; round < 120; round++) {
      String sum =
          List.of(
                  "count(q,#)",
                  "uses(#,#) + count(c,1)",
                  "sum(c) + count(p,#)",
                  "L - count(q,#)",
                  "sum(q)")
              .get(random.nextInt(5));
      String where =
          sum.replace("#", "" + random.nextInt(4))
              + List.of(" = ", " <= ", " >= ").get(random.nextInt(3))
              + List.of("0", "1", "L", "L - 1", "2 * L").get(random.nextInt(5));
      Problem problem = Sample.problem(open(random).where(where));
      Optional<Problem> fewer = BarredColumns.of(problem);
      if (fewer.isPresent()) {
        narrowed++;
        assertEquals(brute(problem), brute(fewer.get()), problem::toString);
        assertEquals(brute(problem), rewritten(problem), problem::toString);
      }
    }
    assertTrue(narrowed > 15, "only " + narrowed + " were narrowed");
  }

  @ParameterizedTest
  @CsvSource({"6,2,5", "6,2,6", "7,3,6", "7,4,7", "8,3,7"})
  void forcedDigitsKeepTheSolutions(int base, int n, int length) {
    for (boolean zeros : List.of(false, true)) {
      Problem problem =
          Sample.problem(
              Question.builder()
                  .base(base)
                  .multiplier(n)
                  .length(length)
                  .distinct()
                  .leadingZeros(zeros));
      assertEquals(length == base ? 1 : base, ForcedDigits.of(problem).orElseThrow().size());
      assertEquals(brute(problem), rewritten(problem), problem::toString);
    }
  }

  @Test
  void impliedConditionsBarNoSolution() {
    Random random = new Random(33);
    int dropped = 0;
    for (int round = 0; round < 120; round++) {
      Question.Builder question = open(random);
      question = random.nextBoolean() ? question.byProduct() : question;
      question =
          round % 5 == 0
              ? question.multipliers(List.of(new Ratio(BigInteger.valueOf(5), BigInteger.TWO)))
              : question;
      int m = 2 + random.nextInt(5);
      Problem problem =
          Sample.problem(
              round % 2 == 0
                  ? question.divisibleBy(m)
                  : question.where(
                      List.of(
                              "sum(q) mod # = 0",
                              "value(p) mod # = 0",
                              "p[-1] >= q[-1]",
                              "c[1] < #")
                          .get(random.nextInt(4))
                          .replace("#", "" + m)));
      Optional<Problem> looser = ImpliedConditions.of(problem);
      if (looser.isPresent()) {
        dropped++;
        assertEquals(brute(problem), brute(looser.get()), problem::toString);
      }
    }
    assertTrue(dropped > 20 && dropped < 100, dropped + " were dropped");
  }

  @Test
  void primitivesFollowFromPlainCounts() {
    Random random = new Random(32);
    for (int round = 0; round < 24; round++) {
      Question.Builder question = open(random).primitive();
      question = random.nextBoolean() ? question.byProduct() : question;
      question = round % 3 == 0 ? question.without(random.nextInt(4)) : question;
      Problem problem =
          Sample.problem(
              round % 4 == 1
                  ? question.multipliers(List.of(new Ratio(BigInteger.valueOf(3), BigInteger.TWO)))
                  : question);
      assertEquals(brute(problem), rewritten(problem), problem::toString);
    }
  }

  @ParameterizedTest
  @CsvSource({"5,7", "6,7", "7,6"})
  void excludedMultipliersFollowFromJointCounts(int base, int length) {
    Question question =
        Question.builder()
            .base(base)
            .multipliers(IntStream.range(2, base).mapToObj(Ratio::of).toList())
            .exactly(1)
            .length(length)
            .leadingZeros(true)
            .build();
    for (Problem problem : Query.of(question).first().problems(length)) {
      assertEquals(brute(problem), rewritten(problem), problem::toString);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "10 | 2 | 1001 | uses(0,0) = 0",
        "10 | 2 | 100 | count(q,9) + count(q,0) = 0",
        "36 | 29 | 40 | sum(q) >= 31 * L"
      })
  void shortExamplesMakeLongOnes(int base, int n, int length, String where) {
    Problem problem =
        Sample.problem(Question.builder().base(base).multiplier(n).length(length).where(where));
    try (Run run = new Run(Settings.defaults(), Scheduler.LOCAL, null)) {
      assertTrue(
          Verifier.of(problem).accepts(Repeats.example(run, problem).orElseThrow().positions()));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "smallest -n 1001/1000 | 89919000",
        "smallest -n 2001/2000 | 189936000",
        "smallest -n 10001/10000 | 8999190000",
        "smallest -n 1000000/999999 | 4999990000005",
        "count -n 4 --length 30 --leading-zeros --where"
            + " uses(9,9)+uses(2,8)+uses(8,2)+uses(1,7)+uses(7,1)=L | 9126387158",
        "count -n 2 --length 30 --where q[0]!=0 | 235246242441717958381584",
        "count -b 12 -n 2 --pandigital --divisible-by 2 | 8294400",
        "count -n 2 --length 13 --primitive | 72759108",
        "largest -b 20 -n 7 --distinct | 2GJDA9IHF81C7503BE64",
        "find -n 2 -b 10000 --length 5 --leading-zeros --where uses(0,0)=0 | 1428"
      })
  void theFormerCliffsHaveTheirKnownAnswers(String command, String answer) {
    Cli.run(command + " --timeout 60").exits(0).says(answer);
  }

  @Test
  void moreDistinctDigitsThanTheBaseHasAreNotSearched() {
    String question = " -b 29 -n 4 --length 80 --distinct --pattern *E* --timeout 60";
    Cli.run("count" + question).exits(0).says("Engine: none");
    Cli.run("find" + question).exits(1);
    Cli.run("list" + question).says("0 rows. Engine: none");
  }

  @Test
  void aLastZeroIsAlwaysACut() {
    Cli.run("smallest -n 2 --primitive --pattern *0").exits(1).says("none of any length");
    Cli.run("smallest -n 2 --primitive --pattern *5").exits(0);
  }
}
