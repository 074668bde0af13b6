package org.permutiple.explain.working;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A table that belongs to a step.
 *
 * @param headers the name of each column
 * @param rows its cells
 */
public record Table(List<String> headers, List<List<String>> rows) {
  /** A table to add rows to. */
  public static Table of(Object... headers) {
    return new Table(cells(headers), new ArrayList<>());
  }

  /** Adds a row. A list among the cells stands for its items. */
  public Table row(Object... cells) {
    rows.add(cells(cells));
    return this;
  }

  /** Its headers, and then its rows. */
  public List<List<String>> lines() {
    return Stream.concat(Stream.of(headers), rows.stream()).toList();
  }

  private static List<String> cells(Object... items) {
    return Stream.of(items)
        .flatMap(item -> item instanceof List<?> several ? several.stream() : Stream.of(item))
        .map(item -> item.toString().replace('-', '−'))
        .toList();
  }
}
