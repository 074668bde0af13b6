package org.permutiple.question;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.permutiple.Permutiples;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Ratio;

/** The library refuses a null by name, and gives no part of a list for the whole. */
class NothingSilentTest {
  private static final Question QUESTION = Question.builder().multiplier(4).length(4).build();

  /** For the arguments beside the null. */
  private static final Map<Class<?>, Object> GOOD =
      Map.of(
          Question.class, QUESTION, Consumer.class, (Consumer<Answer>) answer -> {}, int.class, 9);

  @Test
  void eachNullArgumentIsRefusedAtOnce() {
    int tried = 0;
    for (Object target :
        List.of(
            new Permutiples(),
            Question.builder(),
            Settings.defaults(),
            PermutationRule.reverse())) {
      for (java.lang.reflect.Method method : target.getClass().getMethods()) {
        Class<?>[] types = method.getParameterTypes();
        for (int i = 0; i < types.length && !method.getName().equals("equals"); i++) {
          if (!types[i].isPrimitive()) {
            Object[] arguments = Stream.of(types).map(GOOD::get).toArray();
            arguments[i] = null;
            Throwable cause =
                assertThrows(
                        InvocationTargetException.class,
                        () -> method.invoke(target, arguments),
                        method::toString)
                    .getCause();
            assertInstanceOf(BadInputException.class, cause, method::toString);
            assertTrue(cause.getMessage().endsWith(" is null"), method::toString);
            tried++;
          }
        }
      }
    }
    assertTrue(tried > 40);
    assertThrows(BadInputException.class, () -> new Permutiples(null));
    assertThrows(
        BadInputException.class, () -> Question.builder().within(List.of(Arrays.asList(1, null))));
  }

  @Test
  void wholeMultipliersAreNotGivenWhereOneIsAFraction() {
    List<Ratio> mixed = List.of(Ratio.of(3, 2), Ratio.of(2));
    Question question = Question.builder().multipliers(mixed).together().length(4).build();
    Case only = question.cases().iterator().next();
    assertEquals(List.of(mixed, mixed), List.of(question.ratios(), only.ratios()));
    assertThrows(IllegalStateException.class, question::multipliers);
    assertThrows(IllegalStateException.class, () -> question.multipliers(10));
    assertThrows(IllegalStateException.class, only::multipliers);
  }
}
