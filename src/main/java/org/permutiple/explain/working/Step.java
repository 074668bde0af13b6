package org.permutiple.explain.working;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.permutiple.model.theory.graph.Diagram;
import org.permutiple.support.prose.Sentence;

/** One numbered step of an explanation. docs/formats.md describes its fields. */
public final class Step {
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

  private final Kind kind;
  private final int depth;
  private final Sentence text;
  private final Map<String, Object> fields = new LinkedHashMap<>();
  private final List<Table> tables = new ArrayList<>();
  private final Map<String, Supplier<Object>> view = new LinkedHashMap<>();
  private final List<Diagram> graphs = new ArrayList<>();

  /** A step within so many suppositions or cases. */
  public Step(Kind kind, int depth, Sentence text) {
    this.kind = kind;
    this.depth = depth;
    this.text = text;
  }

  /** Adds a field of its JSON: a number, a text, or a list or a map of such values. */
  public Step with(String field, Object value) {
    fields.put(field, value);
    return this;
  }

  /** Adds a table for the reader, unless it has no row. */
  public Step showing(Table table) {
    if (!table.rows().isEmpty()) {
      tables.add(table);
    }
    return this;
  }

  /** Adds a picture of a graph. */
  public Step showing(Diagram graph) {
    graphs.add(graph);
    return this;
  }

  /**
   * Adds something that a page needs to draw the multiplication at this step. It is made only for a
   * page.
   */
  public Step drawing(String name, Supplier<Object> value) {
    view.put(name, value);
    return this;
  }

  /** This step, for a page that is not to set it in. */
  public Step flat() {
    Step flat = new Step(kind, 0, text);
    flat.fields.putAll(fields);
    flat.tables.addAll(tables);
    return flat;
  }

  public Kind kind() {
    return kind;
  }

  public int depth() {
    return depth;
  }

  /** What it says, in words and formulas. */
  public Sentence sentence() {
    return text;
  }

  /** The same as plain text. */
  public String text() {
    return text.toString();
  }

  /** The name of the model's rule that it uses, or an empty text. */
  public String rule() {
    return fields.getOrDefault("rule", "").toString();
  }

  public Map<String, Object> fields() {
    return fields;
  }

  public List<Table> tables() {
    return tables;
  }

  public Map<String, Supplier<Object>> view() {
    return view;
  }

  public List<Diagram> graphs() {
    return graphs;
  }
}
