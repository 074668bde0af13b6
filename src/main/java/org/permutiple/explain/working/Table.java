package org.permutiple.explain.working;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.support.notation.English;

/**
 * A table for a reader.
 *
 * @param headers the name of each column
 * @param rows its cells
 */
public record Table(List<String> headers, List<List<String>> rows) {
  /** A table to add rows to. */
  public static Table of(Object... headers) {
    return new Table(withMinusSigns(headers), new ArrayList<>());
  }

  /** Adds a row. A list among the cells stands for its items. */
  public Table row(Object... cells) {
    rows.add(withMinusSigns(cells));
    return this;
  }

  /** This table without the column under a header. */
  public Table without(String header) {
    UnaryOperator<List<String>> cut =
        row ->
            IntStream.range(0, row.size())
                .filter(k -> !headers.get(k).equals(header))
                .mapToObj(row::get)
                .toList();
    return new Table(cut.apply(headers), rows.stream().map(cut).toList());
  }

  /** This table cut into so many parts, which stand side by side. */
  public Table folded(int parts) {
    int height = (rows.size() + parts - 1) / parts;
    Table folded = of(Collections.nCopies((rows.size() + height - 1) / height, headers).toArray());
    for (int i = 0; i < height; i++) {
      folded.row(
          IntStream.iterate(
                  i, k -> k < folded.headers.size() / headers.size() * height, k -> k + height)
              .mapToObj(
                  k -> k < rows.size() ? rows.get(k) : Collections.nCopies(headers.size(), ""))
              .toArray());
    }
    return folded;
  }

  /** Its headers, and then its rows. */
  public List<List<String>> lines() {
    return Stream.concat(Stream.of(headers), rows.stream()).toList();
  }

  /** The cells of one row. A list among the items stands for its own items. */
  public static List<String> cells(Object... items) {
    List<String> row = new ArrayList<>();
    for (Object item : items) {
      if (item instanceof List<?> several) {
        several.forEach(one -> row.add(one.toString()));
      } else {
        row.add(item.toString());
      }
    }
    return row;
  }

  private static List<String> withMinusSigns(Object... items) {
    return cells(items).stream().map(English::number).toList();
  }
}
