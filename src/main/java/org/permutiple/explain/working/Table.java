package org.permutiple.explain.working;

import static org.permutiple.support.prose.Sentence.say;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A table for a reader.
 *
 * @param headers the name of each column
 * @param rows its cells
 */
public record Table(List<String> headers, List<List<String>> rows) {
  /** A table to add rows to. */
  public static Table of(Object... headers) {
    return new Table(written(headers), new ArrayList<>());
  }

  /** Adds a row. A list among the cells stands for its items. */
  public Table row(Object... cells) {
    rows.add(written(cells));
    return this;
  }

  /** This table without the column under a header. */
  public Table without(String header) {
    List<List<String>> cut = new ArrayList<>();
    for (List<String> line : lines()) {
      cut.add(new ArrayList<>(line));
      cut.get(cut.size() - 1).remove(headers.indexOf(header));
    }
    return new Table(cut.remove(0), cut);
  }

  /** Its headers, and then its rows. */
  public List<List<String>> lines() {
    return Stream.concat(Stream.of(headers), rows.stream()).toList();
  }

  /** The cells of one row, each as a sentence has it. */
  private static List<String> written(Object... items) {
    return Stream.of(items)
        .flatMap(item -> item instanceof List<?> several ? several.stream() : Stream.of(item))
        .map(item -> say("{}", item).toString())
        .toList();
  }
}
