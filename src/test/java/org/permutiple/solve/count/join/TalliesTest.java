package org.permutiple.solve.count.join;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permutiple.Cli;
import org.permutiple.model.problem.Problem;
import org.permutiple.question.Question;
import org.permutiple.question.Summary;
import org.permutiple.run.parts.SummarySums;
import org.permutiple.run.parts.Task;
import org.permutiple.solve.engine.Cut;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Tallies;
import org.permutiple.testing.Oracle;
import org.permutiple.testing.Sample;

/** The tallies by halves, against the definition and against the plain Choco model. */
class TalliesTest {
  /** The manual's rule, word for word. A column is p·base + q. */
  private static List<Integer> cycleType(List<Integer> columns, int base) {
    List<Integer> left = new ArrayList<>(columns);
    List<Integer> lengths = new ArrayList<>();
    while (!left.isEmpty()) {
      Map<Integer, Integer> marked = new HashMap<>();
      left.forEach(column -> marked.merge(column % base, column, Math::max));
      List<Integer> path = new ArrayList<>();
      int column = marked.get(left.get(0) % base);
      for (; !path.contains(column); column = marked.get(column / base)) {
        path.add(column);
      }
      List<Integer> cycle = path.subList(path.indexOf(column), path.size());
      cycle.forEach(left::remove);
      lengths.add(cycle.size());
    }
    lengths.sort(Comparator.reverseOrder());
    return lengths;
  }

  private static Tallies byDefinition(int base, int n, int[] digits, boolean zeros) {
    Map<List<Integer>, Long> sizes = new HashMap<>();
    for (long k : Oracle.arrangements(digits, base)) {
      int[] q = Oracle.digits(k, base, digits.length);
      if (Oracle.isPermutiple(k, n, base, digits.length) && (zeros || q[q.length - 1] != 0)) {
        sizes.merge(Oracle.columns(Oracle.digits(n * k, base, q.length), q, base), 1L, Long::sum);
      }
    }
    Tallies tallies = new Tallies();
    sizes.forEach(
        (columns, size) -> {
          tallies.bySize().merge(BigInteger.valueOf(size), 1L, Long::sum);
          tallies.byCycleType().merge(cycleType(columns, base), 1L, Long::sum);
        });
    return tallies;
  }

  /** A symmetric set is its own reflection, and holds 0. */
  private static int[] digits(int base, boolean symmetric, Random random) {
    int[] digits = random.ints(4 + random.nextInt(5), 0, base).toArray();
    for (int i = 0; symmetric && i < digits.length; i++) {
      digits[i] = i == 0 ? 0 : i % 2 == 1 ? base - 1 - digits[i - 1] : digits[i];
    }
    if (symmetric && digits.length % 2 == 1) {
      digits[digits.length - 1] = base / 2;
    }
    return digits;
  }

  @Test
  void joinTalliesAsTheDefinitionDoesHoweverItIsCut() {
    Random random = new Random(1);
    long classes = 0;
    for (int round = 0; round < 400; round++) {
      int base = 3 + random.nextInt(7);
      int n = 2 + random.nextInt(base - 2);
      int[] digits = digits(base, round % 2 == 0, random);
      if ((n - 1) * IntStream.of(digits).sum() % (base - 1) != 0 && round % 20 != 1) {
        continue;
      }
      boolean zeros = random.nextBoolean();
      Problem problem =
          Sample.problem(
              Question.builder().base(base).multiplier(n).digits(digits).leadingZeros(zeros));
      SearchBudget effort = SearchBudget.unlimited().cut(new Cut.AtDepth(random.nextInt(6)));
      var split = new JoinCount().tally(problem, effort).orElseThrow();
      Tallies found = new Tallies();
      for (int part = 0; part < split.parts().size(); part++) {
        found.add(split.solve(part, effort));
      }
      assertEquals(byDefinition(base, n, digits, zeros), found, problem::toString);
      classes += found.bySize().values().stream().mapToLong(k -> k).sum();
    }
    assertTrue(classes > 200, "classes: " + classes);
  }

  @ParameterizedTest
  @CsvSource({
    "3, 2, 8, true, 9",
    "4, 3, 7, false, 9",
    "6, 4, 6, true, 9",
    "7, 5, 5, false, 9",
    "7, 3, 6, true, 2"
  })
  void openDigitsAreTalliedSetBySet(int base, int n, int length, boolean zeros, int barred) {
    Tallies expected = new Tallies();
    for (long k = 0; k < Oracle.power(base, length); k++) {
      int[] digits = Oracle.digits(k, base, length);
      if (IntStream.range(1, length).allMatch(j -> digits[j - 1] <= digits[j])
          && IntStream.of(digits).noneMatch(digit -> digit == barred)) {
        expected.add(byDefinition(base, n, digits, zeros));
      }
    }
    Question.Builder asked =
        Question.builder().base(base).multiplier(n).length(length).leadingZeros(zeros);
    Problem problem = Sample.problem(barred < base ? asked.without(barred) : asked);
    var split = new JoinCount().tally(problem, SearchBudget.unlimited()).orElseThrow();
    Tallies found = new Tallies();
    IntStream.range(0, split.parts().size())
        .forEach(part -> found.add(split.solve(part, SearchBudget.unlimited())));
    assertTrue(expected.members().signum() > 0);
    assertEquals(expected, found);
  }

  private static Summary summary(Problem problem, String method) {
    return SummarySums.summary(
        new Task(Goal.SUMMARY, problem, method).solve(SearchBudget.unlimited()));
  }

  /** The table in Choco; then sizes and weights that pass a word, and the greatest base. */
  @ParameterizedTest
  @CsvSource({
    "11, 7, 0123456789A, false, classes/matching",
    "12, 7, 0123456789AB, true, classes/matching",
    "10, 3, 001122334455667788990099, false, join",
    "12, 2, 12222333444445567777778889999AAB, false, join",
    "4, 3, 000000001111111222222233333, true, join",
    "64, 63, 0 0 1 1 2 61 62 62 63 63, true, join"
  })
  void theHalvesAgreeWithTheModelOfMultiplicities(
      int base, int n, String digits, boolean zeros, String method) {
    int[] values =
        base > 36
            ? Stream.of(digits.split(" ")).mapToInt(Integer::parseInt).toArray()
            : digits.chars().map(digit -> Character.digit(digit, base)).toArray();
    Problem problem =
        Sample.problem(
            Question.builder().base(base).multiplier(n).digits(values).leadingZeros(zeros));
    Summary expected = summary(problem, "classes/multiplicity");
    assertTrue(expected.classes().signum() > 0);
    assertEquals(expected, summary(problem, method));
  }

  /** A condition on whole classes has each handed over, which join does not do. */
  @Test
  void theTableHandsOverTheClassesThatItTallies() {
    String command = "classes -b 12 -n 7 --pandigital --summary --format plain";
    Cli tallied = Cli.run(command + " --engine join").exits(0);
    assertEquals(tallied, Cli.run(command + " --where", "size > 0"));
    Cli.run(command + " --engine join --where", "size > 0").exits(2);
  }
}
