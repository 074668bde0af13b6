package org.permutiple.model.condition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.ChocoModel;
import org.permutiple.Cli;
import org.permutiple.Permutiples;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Permutation;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.kind.Where;
import org.permutiple.model.query.Query;
import org.permutiple.question.Outcome;
import org.permutiple.question.Question;
import org.permutiple.question.Settings;
import org.permutiple.question.Solution;
import org.permutiple.solve.choco.ChocoSearch;
import org.permutiple.testing.WideSample;

/** {@code --where}: its meaning on every engine, its slips, and the library's Choco model. */
class WhereTest {
  private static final List<WideSample> SAMPLES =
      IntStream.range(0, 110).mapToObj(seed -> WideSample.withWhere(seed, true)).toList();

  @ParameterizedTest
  @ValueSource(strings = {"auto", "positions", "classes", "descent", "merge", "backtrack", "brute"})
  void randomExpressionsAgreeWithBruteForce(String engine) {
    assertTrue(
        SAMPLES.stream()
                .filter(sample -> sample.agreesWith(engine, false) && !sample.rows().isEmpty())
                .count()
            >= 10);
  }

  /** Long enough that the classes model has many solutions, and that no clause is a small table. */
  @Test
  void theClassesModelKeepsWholeClassesAsTheirMembersSay() {
    Question.Builder plain = Question.builder().base(5).multiplier(3).length(8);
    List<RandomExpression.Env> rows =
        new Permutiples()
            .list(plain.build())
            .map(
                row ->
                    RandomExpression.row(
                        5,
                        8,
                        row.product().value().longValue(),
                        3,
                        1,
                        row.multiplicand().value().longValue()))
            .toList();
    int telling = 0;
    for (int seed = 0; telling < 25; seed++) {
      RandomExpression.Drawn drawn =
          new RandomExpression(
                  new Random(new SplittableRandom(seed).nextLong()), true, seed % 3 == 0, true)
              .truth(3);
      long expected = rows.stream().filter(drawn::holds).count();
      Question question =
          Question.builder().base(5).multiplier(3).length(8).where(drawn.text()).build();
      assertFalse(Query.of(question).first().problems(8).get(0).cutsClasses(), drawn.text());
      assertEquals(
          new Outcome.Counted(BigInteger.valueOf(expected)),
          new Permutiples(Settings.defaults().withEngine("classes"))
              .count(question)
              .get(0)
              .outcome(),
          drawn.text());
      telling += expected > 0 && expected < rows.size() ? 1 : 0;
    }
  }

  @Test
  void aClassIsChosenByItsSizeOrderAndCycles() {
    String question = "classes -b 6 -n 2 --digits 43512 --sizes --format json";
    for (JsonNode each : Cli.run(question).json().get("classes")) {
      Permutation beta =
          Permutation.of(IntStream.range(0, 5).map(j -> each.get("beta").get(j).asInt()).toArray());
      JsonNode kept =
          Cli.run(
                  question + " --where",
                  "order = " + beta.order() + " and cycles = " + beta.cycles().size(),
                  "--where",
                  "size = " + each.get("size").asText())
              .exits(0)
              .json()
              .get("classes");
      assertTrue(
          kept.findValues("beta").contains(each.get("beta")) && kept.size() < 3, kept::toString);
    }
    Cli.run(question + " --where", "order = 2 and q[0] = 9").exits(0).says("\"classes\":[]");
    Cli.run("count -n 2 --length 6 --where", "order = 2").exits(2).says("only with classes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "smu(q) = 3|0|the nearest is sum",
        "q[0] < l|7|the nearest is L",
        "q[0] / 2 = 1|5|div",
        "1 < q[0] < 5|9|do not chain",
        "q[0] = 1 adn L = 6|9|the nearest operator is and",
        "sum(q)|0|a truth is needed",
        "(q[0] = 1|9|ends too soon",
        "forall(j in 0..q[0])(q[j] = 1)|15|cannot depend",
        "count(q) = 1|0|count(q, 9)",
        "d[0] = 1|0|no row of digits",
        "forall(b in 0..1)(b = 1)|7|has a meaning"
      })
  void aSlipIsShownUnderItsPlace(String text, int place, String cause) {
    Cli.run("count -n 2 --length 6 --where", text)
        .exits(2)
        .says(cause, "\n  " + text + "\n  " + " ".repeat(place) + "^");
  }

  @Test
  void theLimitsAreRefusedByName() {
    Map.of(
            "(".repeat(101) + "L = 6" + ")".repeat(101),
            "deeper",
            "q[0]" + "*q[1]".repeat(200) + " = 0",
            "deeper",
            "L = 6 or ".repeat(2_000) + "L = 7",
            "the length of --where",
            "forall(i, j, k in 0..999)(i + j + k >= 0)",
            "more terms",
            "sum(j in 0..99999999999999999999)(j) > 0",
            "more terms")
        .forEach(
            (text, cause) -> Cli.run("count -n 2 --length 6 --where", text).exits(2).says(cause));
    Cli.run("count -n 3/2 --length 6 --where", "n > 1").exits(2).says("whole multiplier");
    Cli.run("export -n 2 --length 6 --where", "q[0] * 10000000000 > 1").exits(2).says("32 bits");
    assertEquals(
        List.of("12"),
        Cli.run(
                "count -n 2 --length 6 --format plain --where",
                "0" + " + q[0]".repeat(1_000) + " >= " + "-".repeat(1_001) + "1")
            .lines());
  }

  @Test
  void anyTextIsReadOrRefused() {
    Random random = new Random(13);
    String[] pieces =
        "q p c L n ( ) [ ] , .. - + * = < -> /\\ not and in sum forall count 0 1 99999999999 é \u0007 😀 j"
            .split(" ");
    int[] codes = new int[3];
    for (int round = 0; round < 1_500; round++) {
      StringBuilder text =
          new StringBuilder(new RandomExpression(random, false, true, true).truth(2).text());
      int at = random.nextInt(text.length());
      text.replace(
          at,
          at + random.nextInt(3),
          random.nextBoolean() ? "" : pieces[random.nextInt(pieces.length)]);
      try {
        Where.read(text.toString())
            .forEach(
                clause ->
                    codes[
                        clause.holds(
                                new Row(
                                    new Frame(10, 4, Side.MULTIPLICAND, false),
                                    new int[] {2, 1, 7, 8},
                                    Ratio.of(4),
                                    new int[] {8, 7, 1, 2}))
                            ? 0
                            : 1]++);
      } catch (BadInputException e) {
        codes[2]++;
      }
    }
    assertTrue(IntStream.of(codes).allMatch(count -> count > 20), Arrays.toString(codes));
  }

  @Test
  void checkAndQuestionFilesTakeItToo(@TempDir Path folder) throws IOException {
    Cli.run("check 87912=4*21978 --where", "q[-1] = 2 and c[1] = 3").exits(0);
    Cli.run("check 87912=4*21978 --where", "q[5] = 0").exits(1).says("--where");
    Cli.run(
            "run",
            Files.writeString(
                folder.resolve("q.toml"),
                "format = 1\n"
                    + "ask = 'list'\n"
                    + "multiplier = 4\n"
                    + "digits = '87912'\n"
                    + "where = ['q[0] = 8', 'q[-1] = 2']\n"
                    + "expect = ['21798', '21978']\n"))
        .exits(0);
  }

  @Test
  void theLibrarysModelTakesConstraintsOfOnesOwn() {
    for (WideSample sample : SAMPLES.subList(0, 60)) {
      if (sample.question().ratios().size() == 1) {
        ChocoModel stated = Permutiples.model(sample.question());
        stated.model().arithm(stated.product()[0], "<=", stated.multiplicand()[1]).post();
        List<List<WideSample.Pair>> found = new ArrayList<>();
        while (stated.model().getSolver().solve()) {
          Solution row = stated.decode();
          found.add(WideSample.pairs(row));
          assertEquals(
              row.multiplicand(),
              row.product().permuted(Permutation.of(ChocoSearch.values(stated.sigma()))));
          assertEquals(
              row.equation().carries().get(0).intValue(),
              stated.carries()[sample.length - 1].getValue());
        }
        assertEquals(
            sample.rows().stream()
                .filter(
                    row ->
                        sample.digits(row.get(0).product())[0]
                            <= sample.digits(row.get(0).multiplicand())[1])
                .toList(),
            found);
      }
    }
    assertThrows(
        IllegalStateException.class,
        Permutiples.model(Question.builder().multiplier(2).length(6).build())::decode);
    assertThrows(
        BadInputException.class, () -> Permutiples.model(Question.builder().length(6).build()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"positions", "classes", "descent", "merge", "backtrack", "brute"})
  void theoremOneHoldsOfEveryRow(String engine) {
    String count = "count -n 4 --length 5 --format plain --engine " + engine + " --where";
    assertEquals(
        List.of("16"),
        Cli.run(count, "forall(j in 0..L-1)(n*q[j] + c[j] = b*out[j] + p[j])").lines());
    assertEquals(
        Cli.run(count, "c[2] = 3 and sum(c) = 9").out(),
        Cli.run(count, "out[1] = 3 and sum(out) = 9 and out[-1] = 0").out());
  }

  @Test
  void theCarryOutIsFollowedAtEveryLength() {
    Cli.run("find -n 2 --where", "max(out) = 0").exits(1).says("none of any length");
  }
}
