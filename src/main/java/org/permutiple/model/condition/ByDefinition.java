package org.permutiple.model.condition;

import java.util.List;
import java.util.function.Function;

/**
 * A condition with everything but its definition taken away, so that a double-check shares none of
 * the code that the first answer used for it.
 *
 * @param defined the condition
 */
public record ByDefinition(Condition defined) implements Condition, OfClass {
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
  public boolean readsClass() {
    return OfClass.isOpen(defined);
  }

  @Override
  public Condition inClass(ClassFacts facts) {
    return defined instanceof OfClass own ? new ByDefinition(own.inClass(facts)) : this;
  }
}
