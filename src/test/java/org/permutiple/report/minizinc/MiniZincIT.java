package org.permutiple.report.minizinc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.permutiple.Cli;
import org.permutiple.Permutiples;
import org.permutiple.model.query.Query;
import org.permutiple.question.PermutationRule;
import org.permutiple.question.Question;
import org.permutiple.question.Solution;
import org.permutiple.testing.Sample;
import org.permutiple.testing.Shell;
import org.permutiple.testing.WideSample;

/** The export, as MiniZinc reads it. Those tests that need MiniZinc are skipped without it. */
class MiniZincIT {
  @TempDir Path folder;

  private void gecodeAgrees(Question question) throws Exception {
    String model = MiniZinc.of(Query.of(question));
    assertEquals(Set.of(), shadowed(model), question::toString);
    Files.writeString(folder.resolve("m.mzn"), model);
    Cli solved = Shell.run(folder, "minizinc --solver gecode --all-solutions m.mzn").exits(0);
    assertTrue(
        solved.out().contains("==========") || solved.out().contains("UNSATISFIABLE"),
        solved::toString);
    try (Stream<Solution> ours = new Permutiples().list(question)) {
      assertEquals(
          ours.map(Solution::toString).sorted().toList(),
          solved.lines().stream().filter(line -> !line.matches("-+|=+.*")).sorted().toList(),
          question::toString);
    }
  }

  private static Stream<MatchResult> matches(String pattern, String text) {
    return Pattern.compile(pattern, Pattern.MULTILINE).matcher(text).results();
  }

  /** The declared names that a range uses again. Newer releases of MiniZinc warn of each. */
  private static Set<String> shadowed(String model) {
    Set<String> declared =
        matches("^(?:array|var|int|set)[^:\\n]*: (\\w+)", model)
            .map(match -> match.group(1))
            .collect(Collectors.toSet());
    return matches("(?:(?:forall|exists|sum)\\(|\\| )([\\w, ]+?) in ", model)
        .flatMap(match -> Stream.of(match.group(1).split(", ")))
        .filter(declared::contains)
        .collect(Collectors.toSet());
  }

  @Test
  void noRangeShadowsAName() {
    assertEquals(Set.of("k"), shadowed("var int: k;\nconstraint forall(j, k in 1..2)(j < k);"));
    for (String question : List.of("-n 3", "--at-least 1", "-n 2..4 --sigma cyclic")) {
      String model =
          Cli.run(
                  "export --length 6 --divisible-by 7 --primitive --pattern *1*2* --to 500000 "
                      + question)
              .exits(0)
              .out();
      assertEquals(Set.of(), shadowed(model), question);
    }
  }

  /** Chuffed aborts on a division of variables that may have either sign. */
  @Test
  void onlyNumbersThatAreNotNegativeAreDivided() throws Exception {
    Shell.onlyInCi();
    Shell.require("minizinc");
    for (String where :
        List.of(
            "(q[0] - 5) mod 3 = -1", "(q[0] - 5) div (q[1] - 4) = -1", "7 mod (q[1] - 4) = 1")) {
      gecodeAgrees(Question.builder().multiplier(3).length(6).where(where).build());
      Shell.run(folder, "minizinc -c --solver gecode -G std m.mzn --fzn m.fzn").exits(0);
      String flat = Files.readString(folder.resolve("m.fzn"));
      List<String> operands =
          matches("int_(?:div|mod)\\(([^,]+),([^,]+),", flat)
              .flatMap(match -> Stream.of(match.group(1), match.group(2)))
              .toList();
      assertFalse(operands.isEmpty());
      for (String operand : operands) {
        assertTrue(
            operand.matches("\\d+")
                || matches("^var [{]?\\d[^:]*: " + operand + "\\b", flat).findAny().isPresent(),
            where + ": " + operand);
      }
    }
  }

  @Test
  void gecodeSolvesExportedModelsAsWeDoForEveryKindOfCondition() throws Exception {
    Shell.onlyInCi();
    Shell.require("minizinc");
    List<String> kinds =
        List.of(
            "digits=",
            "length=",
            "beta=",
            "sigma=",
            "distinct",
            "pattern=",
            "carries=",
            "from=",
            "to=",
            "divisible-by=",
            "--together",
            "--at-least",
            "--exactly",
            "no-leading-zeros");
    Map<String, Integer> wanted = new HashMap<>();
    kinds.forEach(kind -> wanted.put(kind, 3));
    for (int seed = 0; !wanted.isEmpty(); seed++) {
      Sample sample = new Sample(seed, seed % 2 == 0, false);
      List<String> met = wanted.keySet().stream().filter(sample.toString()::contains).toList();
      boolean solvable = !met.isEmpty() && sample.answer().stream().anyMatch(k -> k > 0);
      if (solvable || seed < 8) {
        gecodeAgrees(sample.question());
      }
      met.stream()
          .filter(kind -> solvable)
          .forEach(
              kind -> wanted.computeIfPresent(kind, (key, left) -> left == 1 ? null : left - 1));
    }
  }

  @Test
  void gecodeAgreesOnPuzzlesPatternsAndOtherMultipliers() throws Exception {
    Shell.onlyInCi();
    Shell.require("minizinc");
    gecodeAgrees(Question.builder().length(4).build());
    gecodeAgrees(Question.builder().multiplier(3).length(6).without(0, 9).build());
    gecodeAgrees(
        Question.builder()
            .multiplier(3)
            .length(6)
            .pattern(Question.RUN, 2, Question.ANY, Question.RUN, 5, Question.RUN)
            .build());
    gecodeAgrees(Question.builder().puzzle("ABCD x E = DCBA").build());
    gecodeAgrees(Question.builder().puzzle("1ABCDE x 3 = ABCDE1").build());
    gecodeAgrees(
        Question.builder()
            .multiplier(4)
            .length(6)
            .within(List.of(List.of(9), List.of(8, 2), List.of(7, 1)))
            .build());
    gecodeAgrees(Question.builder().multiplier(3).length(5).where("value(q) mod 7 = 3").build());
    for (int seed = 0, solvable = 0; solvable < 20; seed++) {
      WideSample sample = new WideSample(seed);
      if (!sample.rows().isEmpty()
          && !Query.of(sample.question()).triesEvery()
          && sample.rows().size() < 200) {
        gecodeAgrees(sample.question());
        solvable++;
      }
    }
    gecodeAgrees(Question.builder().base(70).multiplier(2).length(3).build());
    gecodeAgrees(Question.builder().base(38).multiplier(2).length(2).build());
    gecodeAgrees(Question.builder().base(14).length(3).atLeast(1).byProduct().build());
    gecodeAgrees(Question.builder().multiplier(4).length(4).from(1, 0, 0, 0, 0).build());
    gecodeAgrees(
        Question.builder()
            .multiplier(4)
            .length(12)
            .sigma(PermutationRule.reverse())
            .divisibleBy(108_900_001_089L)
            .build());
  }

  @Test
  void gecodeAgreesOnRandomExpressions() throws Exception {
    Shell.onlyInCi();
    Shell.require("minizinc");
    for (String partial :
        List.of(
            "(n - 3) * (5 div q[1]) = 0",
            "0 * q[q[1]] = 0",
            "sum(j in 0..4 div (n - 3))(0 * q[j]) = 0")) {
      gecodeAgrees(Question.builder().multiplier(2, 3).length(6).where(partial).build());
    }
    for (int seed = 0, solvable = 0; solvable < 25; seed++) {
      WideSample sample = WideSample.withWhere(seed, false);
      if (!sample.rows().isEmpty()
          && !Query.of(sample.question()).triesEvery()
          && sample.rows().size() < 200) {
        gecodeAgrees(sample.question());
        solvable++;
      }
    }
  }
}
