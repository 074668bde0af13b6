package org.permutiple.condition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.permutiple.Permutiples;
import org.permutiple.Sample;
import org.permutiple.columns.Cursor;
import org.permutiple.condition.kind.Divisor;
import org.permutiple.engine.Problem;
import org.permutiple.engine.SearchBudget;
import org.permutiple.engine.Split;
import org.permutiple.math.Ratio;
import org.permutiple.plan.choose.EngineKind;
import org.permutiple.plan.choose.Goal;
import org.permutiple.plan.parts.Task;
import org.permutiple.query.Query;
import org.permutiple.question.Question;

/**
 * Every class in {@code condition.kind}, found by itself, against its own definition on every
 * engine that accepts it.
 */
class ConditionsTest {
  private static final int SEEDS = 40;

  static Stream<Class<?>> kinds() {
    return new ClassFileImporter()
        .importPackages("org.permutiple.condition.kind").stream()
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

  @ParameterizedTest
  @MethodSource("kinds")
  void enginesKeepJustTheRowsForWhichItHolds(Class<?> kind) throws ReflectiveOperationException {
    SearchBudget effort = SearchBudget.unlimited();
    int kept = 0;
    int dropped = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      Question.Builder question =
          Question.builder()
              .base(4 + random.nextInt(3))
              .multipliers(List.of(Ratio.of(3, 1 + random.nextInt(2))))
              .length(5)
              .leadingZeros(random.nextBoolean());
      Query plain = Query.of((random.nextBoolean() ? question.byProduct() : question).build());
      List<Row> all =
          new Permutiples()
              .list(question.build())
              .map(row -> Row.of(row.equation(), plain.side(), plain.leadingZeros()))
              .toList();
      if (all.isEmpty()) {
        continue;
      }
      Condition condition =
          (Condition)
              kind.getMethod("near", Row.class, Random.class)
                  .invoke(null, all.get(random.nextInt(all.size())), random);
      List<List<Integer>> expected =
          all.stream()
              .filter(condition::holds)
              .map(row -> IntStream.of(row.subject()).boxed().toList())
              .toList();
      Problem problem =
          plain
              .with(plain.leadingZeros(), Conditions.NONE.and(condition))
              .first()
              .problems(5)
              .get(0);
      for (EngineKind engine : EngineKind.values()) {
        if (engine.refusal(Goal.COUNT, problem).isEmpty()) {
          assertEquals(
              expected.size(),
              new Task(Goal.COUNT, problem, engine).solve(effort).count().intValue(),
              engine + ": " + problem);
        }
        if (engine.refusal(Goal.ROWS, problem).isEmpty()) {
          assertEquals(
              expected,
              rows(Split.chain(engine.engine().rows(problem, effort), effort)),
              engine + ": " + problem);
        }
      }
      kept += expected.size();
      dropped += all.size() - expected.size();
    }
    assertTrue(kept > 0 && dropped > 0, "the samples tell nothing apart");
  }

  @Test
  void anEngineThatCannotFollowAConditionRefusesIt() {
    Problem plain = Sample.problem(Question.builder().multiplier(2).pandigital());
    Problem unknown = plain.under(Conditions.NONE.and(new ByDefinition(new Divisor(7))));
    for (EngineKind counter : List.of(EngineKind.MERGE, EngineKind.JOIN, EngineKind.CIRCUIT)) {
      assertEquals(Optional.empty(), counter.refusal(Goal.COUNT, plain));
      assertTrue(counter.refusal(Goal.COUNT, unknown).orElseThrow().contains("--divisible-by"));
    }
  }
}
