package org.permutiple.solve.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.permutiple.model.problem.Problem;
import org.permutiple.question.Question;
import org.permutiple.run.choose.Algorithms;
import org.permutiple.run.choose.SecondOpinion;
import org.permutiple.solve.count.merge.MergeCount;
import org.permutiple.testing.Sample;
import org.permutiple.testing.Shell;

/** An engine declares every symmetry and formula that its code uses. */
class ShortcutsTest {
  /** The words by which code shows that it uses each. Any other symmetry must get a name first. */
  private static final Map<String, Pattern> SIGNS =
      Map.of(
          Shortcut.REFLECTION.toString(),
          Pattern.compile("(?i)reflect(?!\\.)|mirror"),
          Shortcut.ROTATION.toString(),
          Pattern.compile("(?i)rotat(?!eLeft)"),
          Shortcut.BEST_FORMULA.toString(),
          Pattern.compile("CircuitCount|SingleCircuit\\.count|Members\\.(count|size)"),
          Shortcut.SINGLE_GRAPH.toString(),
          Pattern.compile("SingleCircuit\\.(?!applies)|Formulation\\.isRefuted"),
          "an unnamed symmetry",
          Pattern.compile("(?i)symmetr|orbit|canonical"));

  private static final List<Problem> PROBES =
      Stream.of(
              Question.builder().base(12).multiplier(5).pandigital(),
              Question.builder().multiplier(5).length(6).cyclic())
          .map(Sample::problem)
          .toList();

  private static Stream<Algorithm> algorithmsOf(EngineKind kind) {
    return Algorithms.ALL.stream().filter(algorithm -> algorithm.engine() == kind);
  }

  /** The names of all that the classes in an engine's folder call or read. */
  private static String code(EngineKind kind) {
    Algorithm engine = algorithmsOf(kind).findFirst().orElseThrow();
    StringBuilder names = new StringBuilder();
    for (JavaClass type :
        new ClassFileImporter().importPackages(engine.getClass().getPackageName())) {
      if (!type.getSource().orElseThrow().getUri().toString().matches(".*Test(\\$.*)?\\.class")) {
        type.getAccessesFromSelf()
            .forEach(use -> names.append(use.getTarget().getFullName()).append('\n'));
      }
    }
    return names.toString();
  }

  @ParameterizedTest
  @EnumSource(EngineKind.class)
  void whatTheCodeUsesIsDeclared(EngineKind kind) {
    Shell.onlyInCi();
    Set<String> declared =
        PROBES.stream()
            .flatMap(
                probe -> algorithmsOf(kind).flatMap(algorithm -> algorithm.leansOn(probe).stream()))
            .map(Shortcut::toString)
            .collect(Collectors.toSet());
    String code = code(kind);
    SIGNS.forEach(
        (shortcut, sign) ->
            assertTrue(
                declared.contains(shortcut) || !sign.matcher(code).find(),
                kind + " does not declare " + shortcut));
  }

  @Test
  void theSignsAreFoundWhereTheyAre() {
    String code = code(EngineKind.MERGE);
    assertTrue(
        SIGNS.get("reflection").matcher(code).find() && SIGNS.get("rotation").matcher(code).find());
  }

  @Test
  void theDoubleCheckOfPandigitalsAvoidsReflectionOrNamesIt() {
    Problem problem = Sample.problem(Question.builder().base(16).multiplier(7).pandigital());
    SecondOpinion second =
        SecondOpinion.on(new MergeCount.Direct(MergeCount.SHARE_OF_HEAP), Goal.COUNT, problem);
    assertEquals(
        second.algorithm().leansOn(second.problem()).contains(Shortcut.REFLECTION),
        second.shares().contains("reflection"));
  }
}
