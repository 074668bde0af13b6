package org.permutiple.audit.list;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.permutiple.audit.Auditor;

/**
 * The fields of one JSON object. It remembers which of them have been used, so that the others can
 * be reported.
 */
final class JsonObject {
  private final long line;
  private final Map<String, Field> fields = new LinkedHashMap<>();

  private static final class Field {
    final Object value;
    boolean used;

    Field(Object value) {
      this.value = value;
    }
  }

  JsonObject(long line) {
    this.line = line;
  }

  long line() {
    return line;
  }

  /** Adds a field, and says whether its name is new. */
  boolean add(String name, Object value) {
    return fields.put(name, new Field(value)) == null;
  }

  Set<String> names() {
    return fields.keySet();
  }

  boolean has(String name) {
    return fields.containsKey(name);
  }

  /** A field's value, which counts as used from now on. */
  @Nullable Object get(String name) {
    Field field = fields.get(name);
    if (field == null) {
      return null;
    }
    field.used = true;
    return field.value;
  }

  /** Counts every field as used: the object is reported by its line as not checked. */
  void useAll() {
    fields.values().forEach(field -> field.used = true);
  }

  /**
   * Tells an auditor of the numerals in fields that nothing has used, also in the objects within.
   */
  void reportUnused(Auditor auditor) {
    fields.forEach(
        (name, field) -> {
          auditor.at(line, "");
          if (field.value instanceof JsonObject inner) {
            inner.reportUnused(auditor);
          } else if (!field.used && !(field.value instanceof JsonEntry.Dropped)) {
            auditor.log.skipField(name, field.value.toString());
          }
        });
  }

  @Override
  public String toString() {
    return fields.keySet().toString();
  }
}
