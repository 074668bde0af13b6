package org.permutiple.model.condition;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A condition with everything but its definition taken away, so that a double-check shares none of
 * the code that the first answer used for it.
 *
 * @param defined the condition
 */
public record ByDefinition(Condition defined) implements Condition {
  @Override
  public String name() {
    return defined.name();
  }

  @Override
  public String key() {
    return defined.key();
  }

  @Override
  public String words(Function<List<Integer>, String> numeral) {
    return defined.words(numeral);
  }

  @Override
  public boolean holds(Row row) {
    return defined.holds(row);
  }

  @Override
  public boolean readsSubjectOnly() {
    return defined.readsSubjectOnly();
  }

  @Override
  public Optional<Function<ClassFacts, Condition>> inClass() {
    return defined.inClass().map(form -> form.andThen(ByDefinition::new));
  }
}
