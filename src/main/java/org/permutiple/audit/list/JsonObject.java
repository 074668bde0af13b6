package org.permutiple.audit.list;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.permutiple.audit.Auditor;
import org.permutiple.support.notation.Text;

/**
 * The fields of one JSON object. It remembers which of them have been used, so that the others can
 * be reported.
 */
final class JsonObject {
  private final long line;
  private final Map<String, Object> fields = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();

  JsonObject(long line) {
    this.line = line;
  }

  long line() {
    return line;
  }

  /** Adds a field, and says whether its name is new. */
  boolean add(String name, Object value) {
    return fields.put(name, value) == null;
  }

  Set<String> names() {
    return fields.keySet();
  }

  boolean has(String name) {
    return fields.containsKey(name);
  }

  /** A field's value, which counts as used from now on. */
  @Nullable Object get(String name) {
    used.add(name);
    return fields.get(name);
  }

  /** Counts every field as used: the object is reported by its line as not checked. */
  void useAll() {
    used.addAll(fields.keySet());
  }

  /**
   * Tells an auditor of the numerals in fields that nothing has used, also in the objects within.
   */
  void reportUnused(Auditor auditor) {
    fields.forEach(
        (name, value) -> {
          if (value instanceof JsonObject inner) {
            inner.reportUnused(auditor);
          } else if (!used.contains(name) && !(value instanceof JsonEntry.Dropped)) {
            auditor.log.skip(line, Text.quoted(name), value.toString());
          }
          auditor.log.skip(line, "the name of a field", name);
        });
  }

  @Override
  public String toString() {
    return fields.toString();
  }
}
