package org.permutiple.model.condition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.permutiple.Permutiples;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.condition.kind.Divisor;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Question;
import org.permutiple.run.choose.Algorithms;
import org.permutiple.run.parts.Task;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Split;
import org.permutiple.testing.Sample;

/**
 * Every class of condition, found by itself, against its own definition on every engine that
 * accepts it.
 */
class ConditionsTest {
  private static final int SEEDS = 48;

  private static final Set<EngineKind> RAN = EnumSet.noneOf(EngineKind.class);

  static Stream<Class<?>> kinds() {
    return new ClassFileImporter()
            .importPackages("org.permutiple.model.condition.kind", "org.permutiple.model.sigma")
            .stream()
            .filter(type -> type.isAssignableTo(Condition.class))
            .<Class<?>>map(JavaClass::reflect)
            .sorted(Comparator.comparing(Class::getName));
  }

  private static List<List<Integer>> rows(Cursor cursor) {
    return Stream.generate(() -> cursor)
        .takeWhile(Cursor::next)
        .map(row -> IntStream.of(row.digits()).boxed().toList())
        .toList();
  }

  /**
   * Short open digits; distinct given ones, for join and paper; every multiplier; and enough digits
   * for the relaxation.
   */
  private static Question.Builder shape(int seed, Random random) {
    Question.Builder question = Question.builder().leadingZeros(random.nextBoolean());
    question = random.nextBoolean() ? question.byProduct() : question;
    return switch (seed % 8) {
      case 0, 1 -> Question.builder().base(6).multiplier(2).digits(4, 3, 5, 1, 2);
      case 2 -> question.base(4).anyMultiplier().leadingZeros(true).atLeast(1).length(5);
      case 3 ->
          seed % 16 == 3
              ? question.base(3).multiplier(2).length(13).leadingZeros(false)
              : question.base(4).multiplier(3).length(7);
      default ->
          question
              .base(4 + random.nextInt(3))
              .multipliers(List.of(Ratio.of(3, 1 + random.nextInt(2))))
              .length(5);
    };
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void enginesKeepJustTheRowsForWhichItHolds(Class<?> kind) {
    int kept = 0;
    int dropped = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      Question question = shape(seed, random).build();
      Query plain = Query.of(question);
      List<List<Row>> all =
          new Permutiples()
              .list(question)
              .map(
                  row ->
                      row.equations().stream()
                          .map(one -> Row.of(one, plain.side(), plain.leadingZeros()))
                          .toList())
              .toList();
      if (all.isEmpty()) {
        continue;
      }
      Condition condition =
          Nearby.MAKERS.get(kind).apply(all.get(random.nextInt(all.size())).get(0), random);
      List<List<Integer>> expected =
          all.stream()
              .filter(row -> row.stream().anyMatch(condition::holds))
              .map(row -> IntStream.of(row.get(0).subject()).boxed().toList())
              .toList();
      QueryCase asked = plain.with(plain.leadingZeros(), Conditions.NONE.and(condition)).first();
      asked.problems(asked.shortest()).forEach(problem -> putToEveryEngine(problem, expected));
      kept += expected.size();
      dropped += all.size() - expected.size();
    }
    assertTrue(kept > 0 && dropped > 0, "the samples tell nothing apart");
  }

  private static void putToEveryEngine(Problem problem, List<List<Integer>> expected) {
    SearchBudget effort = SearchBudget.unlimited();
    for (Algorithm algorithm : Algorithms.ALL) {
      EngineKind engine = algorithm.engine();
      // Long numerals are there for the relaxation, and would take the plainest engines minutes.
      if (problem.length() > 7
          && EnumSet.of(EngineKind.BRUTE, EngineKind.SIGMA, EngineKind.POSITIONS)
              .contains(engine)) {
        continue;
      }
      if (algorithm.refusal(Goal.COUNT, problem).isEmpty() && algorithm.isComplete(problem)) {
        assertEquals(
            expected.size(),
            new Task(Goal.COUNT, problem, algorithm).solve(effort).count().intValue(),
            engine + ": " + problem);
        RAN.add(engine);
      }
      if (algorithm.refusal(Goal.ROWS, problem).isEmpty() && algorithm.isComplete(problem)) {
        assertEquals(
            expected,
            rows(Split.chain(algorithm.rows(problem, effort), effort)),
            engine + ": " + problem);
      }
    }
  }

  @AfterAll
  static void everyEngineHasRun() {
    assertEquals(EnumSet.allOf(EngineKind.class), RAN);
  }

  @Test
  void anEngineThatCannotFollowAConditionRefusesIt() {
    Problem plain = Sample.problem(Question.builder().multiplier(2).pandigital());
    Problem unknown = plain.under(Conditions.NONE.and(new ByDefinition(new Divisor(7))));
    for (EngineKind counter : List.of(EngineKind.MERGE, EngineKind.JOIN, EngineKind.CIRCUIT)) {
      assertEquals(Optional.empty(), Algorithms.refusal(counter, Goal.COUNT, plain));
      assertTrue(
          Algorithms.refusal(counter, Goal.COUNT, unknown)
              .orElseThrow()
              .contains("--divisible-by"));
    }
  }
}
