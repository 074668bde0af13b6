package org.permutiple.run.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permutiple.Cli;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Question;
import org.permutiple.testing.Oracle;

/** The switches of {@code compare}, and its count of nodes. */
class ModelVariantTest {
  private static JsonNode rows(String options) {
    return Cli.run("compare --format json " + options).exits(0).json().at("/comparisons/0/engines");
  }

  @Test
  void completeEnginesThatDifferDisagree() {
    QueryCase subject = Query.of(Question.builder().multiplier(2).length(6).build()).first();
    BiFunction<Trial.Status, BigInteger, Trial> trial =
        (status, count) ->
            new Trial("a", Optional.empty(), status, Optional.of(count), "", 0, 0, Duration.ZERO);
    Predicate<Trial> agrees =
        other ->
            new Comparison(
                    subject,
                    List.of(trial.apply(Trial.Status.COMPLETE, BigInteger.TEN), other),
                    List.of(),
                    List.of())
                .agrees();
    assertFalse(agrees.test(trial.apply(Trial.Status.COMPLETE, BigInteger.TWO)));
    assertTrue(agrees.test(trial.apply(Trial.Status.INCOMPLETE, BigInteger.TWO)));
  }

  @Test
  void eachSearchAndEachDroppedRuleHasARowWithTheSameCount() {
    JsonNode rows =
        rows(
            "-n 3 --length 5 --search input,first-fail,weighted --drop digit-counts --drop"
                + " digit-sum");
    String count =
        String.valueOf(
            LongStream.range(10_000, 100_000)
                .filter(k -> Oracle.isPermutiple(k, 3, 10, 5))
                .count());
    assertEquals(Collections.nCopies(9, count), rows.findValuesAsText("count"));
    assertTrue(rows.get(3).get("nodes").asInt() > rows.get(0).get("nodes").asInt());
  }

  @Test
  void aSearchGoesWithEachEngineThatIsAModel() {
    assertEquals(
        List.of(
            "brute complete 104",
            "sigma --search first-fail complete 104",
            "descent --search first-fail complete 104"),
        Cli.run(
                "compare -n 3 --length 6 --engine sigma,descent,brute --search first-fail --format"
                    + " plain")
            .lines());
  }

  @Test
  void aDropThatWouldChangeNothingIsNotRun() {
    Cli.run("compare -n 3 --length 5 --search first-fail --drop digits-owed")
        .exits(2)
        .says("does not use the rule");
    JsonNode rows = rows("-n 3 --length 5 --search input,first-fail --drop digits-owed");
    assertEquals(
        List.of("complete", "complete", "complete", "refused"), rows.findValuesAsText("status"));
  }

  @Test
  void anEssentialRuleCannotBeDropped() {
    Cli.run("compare -n 3 --length 5 --drop column").exits(2).says("essential");
    Cli.run("compare -n 3 --length 5 --drop colum").exits(2).says("no rule");
    Cli.run("compare -n 3 --length 5 --search best").exits(2).says("first-fail");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-b 6 -n 2 --digits 43512",
        "-n 3 --length 6",
        "-n 2,4 --together --length 6 --pattern 1*7"
      })
  void aSearchThatPrunesMoreHasNoMoreNodes(String question) {
    JsonNode rows = rows("--engine descent,backtrack " + question);
    assertTrue(
        rows.get(0).get("nodes").asInt() <= rows.get(1).get("nodes").asInt(), rows::toString);
  }

  @Test
  void everySearchGoesWithEveryDrop() {
    assertEquals(
        List.of(
                "input",
                "first-fail",
                "input --drop digit-counts",
                "first-fail --drop digit-counts")
            .stream()
            .map(label -> "sigma --search " + label + " complete 16")
            .toList(),
        Cli.run(
                "compare -n 4 --length 5 --search input,first-fail --drop digit-counts --format"
                    + " plain")
            .lines());
  }

  @Test
  void theSigmaThatAPuzzleImpliesIsNotEssential() {
    Cli.run("compare ABCDx4=DCBA --drop sigma --format plain")
        .exits(0)
        .says("--drop sigma complete 1");
    Cli.run("compare -n 4 --length 4 --sigma reverse --drop sigma").exits(2).says("is essential");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-n 3 --length 5",
        "-n 4 --digits 87912",
        "-b 12 -n 5 --length 4",
        "-b 4 -n 3 --length 8 --pattern *11*",
        "-b 5 -n 2,3 --together --length 9",
        "-n 3/2 --length 4 --by product",
        "-b 6 -n 2 --digits 43512 --beta (0,4)(1,3)",
        "--puzzle ABCDx4=DCBA"
      })
  void eachRuleThatIsNotEssentialCanBeDroppedUnderEachSearch(String question) {
    List<String> spare = new ArrayList<>();
    Cli.run("model --format json " + question)
        .json()
        .get("rules")
        .forEach(
            rule ->
                spare.addAll(
                    rule.get("essential").asBoolean()
                        ? List.of()
                        : List.of(rule.get("name").asText())));
    String expected = Cli.run("count --engine brute --format plain " + question).out().strip();
    JsonNode rows =
        rows(
            question
                + " --search input,greatest-first,first-fail,weighted --timeout 60s --drop "
                + String.join(",", spare));
    assertEquals(Set.of(expected), Set.copyOf(rows.findValuesAsText("count")));
    assertEquals(Set.copyOf(spare), Set.copyOf(rows.findValuesAsText("dropped")));
  }

  @Test
  void theBalanceSavesNodes() {
    JsonNode rows = rows("-b 4 -n 3 --length 13 --without 0 --drop balance");
    assertEquals("descent", rows.get(1).get("engine").asText());
    assertTrue(rows.get(1).get("nodes").asInt() > rows.get(0).get("nodes").asInt(), rows::toString);
  }

  @Test
  void anEngineIsAChoiceOfRules() {
    assertFalse(
        Cli.run("model -n 3 --length 6 --engine positions")
            .says("digit-counts")
            .out()
            .contains("sigma["));
    Cli.run("model -n 3 --length 13 --engine descent").says("digits-owed", "balance");
    Cli.run("model -n 3 --length 6 --engine merge").exits(2);
  }
}
