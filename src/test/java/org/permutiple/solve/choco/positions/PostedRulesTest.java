package org.permutiple.solve.choco.positions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import org.chocosolver.solver.constraints.Constraint;
import org.junit.jupiter.api.Test;
import org.permutiple.Cli;
import org.permutiple.model.problem.Problem;
import org.permutiple.question.Question;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.testing.Sample;

/** The verb {@code model} lists what a search posts. */
class PostedRulesTest {
  private static List<String> rules(String question) {
    return Cli.run("model --format json " + question)
        .exits(0)
        .json()
        .get("rules")
        .findValuesAsText("name");
  }

  @Test
  void underAConditionDescentPostsOnlyWhatReadsFromTheLeft() {
    String question = "-n 3 --length 13 --pattern *777 --engine descent";
    assertEquals(List.of("digits-owed", "look-ahead", "balance"), rules(question));
    JsonNode shared = Cli.run("model --format json " + question).json().get("shared_propagators");
    assertEquals(
        "[\"digits-owed\",\"look-ahead\",\"balance\",\"column\",\"digit-counts\",\"leading-digit\",\"pattern\"]",
        shared.get(0).get("rules").toString());
    Cli.run("model " + question).says("one propagator stands for digits-owed");

    Problem problem =
        Sample.problem(Question.builder().multiplier(3).length(13).pattern(Question.RUN, 7, 7, 7));
    PositionsModel searched =
        PositionsModel.searched(
            problem,
            ModelRules.of(EngineKind.DESCENT, problem),
            Branching.INPUT,
            SearchBudget.unlimited());
    assertEquals(
        List.of("NumberedColumns"),
        Stream.of(searched.model.getCstrs()).map(Constraint::getName).toList());
  }

  @Test
  void theBalanceIsListedOnlyWhereItPaysAndThenReplacesTheOpenTail() {
    String question = "-b 20 -n 3 --length 8 --engine descent";
    assertEquals(
        List.of("column", "digit-counts", "digit-sum", "leading-digit", "digits-owed", "open-tail"),
        rules(question));
    assertEquals(
        List.of("digits-owed", "look-ahead", "balance"), rules(question + " --from 20000000"));
  }

  @Test
  void aSearchInAnotherOrderHasNoRuleThatReadsFromTheLeft() {
    Problem problem = Sample.problem(Question.builder().multiplier(3).length(6));
    List<ModelRule> rules = ModelRules.of(EngineKind.DESCENT, problem);
    assertFalse(PostedRules.of(rules, problem, Branching.FIRST_FAIL).has("digits-owed"));
  }

  @Test
  void aSumThatCouldOverflowIsNotListed() {
    assertFalse(rules("-b 10000 -n 9000 --length 20 --engine positions").contains("digit-sum"));
  }
}
