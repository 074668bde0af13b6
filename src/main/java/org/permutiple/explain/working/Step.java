package org.permutiple.explain.working;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.permutiple.support.prose.Sentence;

/**
 * One numbered step of an explanation. docs/formats.md describes its fields.
 *
 * @param kind what it does
 * @param depth how many suppositions or cases are open
 * @param sentence what it says, in words and formulas
 * @param fields the other fields of its JSON
 * @param tables its tables for the reader
 * @param view what a page needs to draw the multiplication at this step. It is made only for a page
 */
public record Step(
    Kind kind,
    int depth,
    Sentence sentence,
    Map<String, Object> fields,
    List<Table> tables,
    Map<String, Supplier<Object>> view) {
  /** What a step does. */
  public enum Kind {
    DEDUCE,
    SUPPOSE,
    CONTRADICTION,
    SOLUTION,
    UNREACHABLE,
    WEIGH,
    RESIDUE,
    IDENTITY,
    CASE,
    CONCLUDE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A step with no field and no table yet. */
  public Step(Kind kind, int depth, Sentence sentence) {
    this(kind, depth, sentence, new LinkedHashMap<>(), new ArrayList<>(), new LinkedHashMap<>());
  }

  /** Adds a field of its JSON: a number, a text, or a list or a map of such values. */
  public Step with(String field, Object value) {
    fields.put(field, value);
    return this;
  }

  /** Names the model's rule that it uses. */
  public Step by(String rule) {
    return with("rule", rule);
  }

  /** Adds a table for the reader, unless it has no row. */
  public Step showing(Table table) {
    if (!table.rows().isEmpty()) {
      tables.add(table);
    }
    return this;
  }

  /** Adds something to its view. */
  public Step drawing(String name, Supplier<Object> value) {
    view.put(name, value);
    return this;
  }

  /** What it says, as plain text. */
  public String text() {
    return sentence.toString();
  }

  /** The name of the model's rule that it uses, or an empty text. */
  public String rule() {
    return fields.getOrDefault("rule", "").toString();
  }

  /** The characters of its text and its tables. */
  long size() {
    Stream<List<String>> lines = tables.stream().flatMap(table -> table.lines().stream());
    return text().length() + lines.flatMap(List::stream).mapToLong(String::length).sum();
  }
}
