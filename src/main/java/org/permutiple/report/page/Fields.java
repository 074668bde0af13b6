package org.permutiple.report.page;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Named values in order: what a report says for a program to read. {@link Json} writes them all as
 * an object, and {@link Csv} those that its columns name as a row. Each spells a value by its type,
 * so a report puts in a numeral, a count or a permutation as it is. A value may also be a list, or
 * more fields.
 */
public final class Fields {
  final Map<String, Object> values = new LinkedHashMap<>();

  /** Fields that start with this one. */
  public static Fields of(String name, Object value) {
    return new Fields().put(name, value);
  }

  /** Adds a field, or replaces the value of one. An empty {@link Optional} adds nothing. */
  public Fields put(String name, Object value) {
    if (value instanceof Optional<?> perhaps) {
      perhaps.ifPresent(present -> values.put(name, present));
    } else {
      values.put(name, value);
    }
    return this;
  }

  /** Adds a field only where a condition holds. */
  public Fields putIf(boolean condition, String name, Object value) {
    return condition ? put(name, value) : this;
  }

  /** Adds a flag only where it is true. */
  public Fields flag(String name, boolean value) {
    return putIf(value, name, true);
  }

  /** Adds all of these. */
  public Fields with(Fields more) {
    values.putAll(more.values);
    return this;
  }
}
