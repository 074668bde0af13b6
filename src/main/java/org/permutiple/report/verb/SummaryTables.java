package org.permutiple.report.verb;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.permutiple.explain.working.Table;
import org.permutiple.question.Outcome;
import org.permutiple.question.Summary;
import org.permutiple.report.page.Fields;
import org.permutiple.report.page.Json;
import org.permutiple.report.page.Page;
import org.permutiple.support.notation.English;

/** A summary of classes in each format. */
final class SummaryTables {
  private SummaryTables() {}

  private static Map<String, Map<?, BigInteger>> tallies(Summary summary) {
    Map<String, Map<?, BigInteger>> tallies = new LinkedHashMap<>();
    tallies.put("size", summary.bySize());
    tallies.put("order", summary.byOrder());
    tallies.put("cycle_type", summary.byCycleType());
    return tallies;
  }

  static void json(Json json, Summary summary) {
    json.name("summary").open().put("classes", summary.classes());
    tallies(summary)
        .forEach(
            (by, tally) -> {
              json.name("by_" + by).open();
              tally.forEach((value, classes) -> json.put(value.toString(), classes));
              json.end();
            });
    json.end();
  }

  /**
   * The cells by, value and classes; the first row has the total, and stands even where all is 0.
   */
  static List<List<String>> csv(Outcome outcome) {
    if (!(outcome instanceof Outcome.Summarized summarized)) {
      return List.of(List.of("", "", ""));
    }
    List<List<String>> rows =
        new ArrayList<>(List.of(Table.cells("all", "", summarized.summary().classes())));
    tallies(summarized.summary())
        .forEach(
            (by, tally) ->
                tally.forEach((value, classes) -> rows.add(Table.cells(by, value, classes))));
    return rows;
  }

  /** The value of the field {@code summary}. */
  static Fields fields(Summary summary) {
    Fields fields = Fields.of("classes", summary.classes());
    tallies(summary).forEach((by, tally) -> fields.put("by_" + by, tally));
    return fields;
  }

  /** The fields by, value and classes. The first row has the total, even where that is 0. */
  static List<Fields> rows(Summary summary) {
    return cells(summary).stream()
        .map(row -> Fields.of("by", row.get(0)).put("value", row.get(1)).put("classes", row.get(2)))
        .toList();
  }

  /** The same rows as plain lines. */
  static List<String> lines(Summary summary) {
    return cells(summary).stream()
        .map(row -> ("summary: " + row.get(0) + " " + row.get(1)).strip() + " " + row.get(2))
        .toList();
  }

  private static List<List<Object>> cells(Summary summary) {
    List<List<Object>> rows = new ArrayList<>(List.of(List.of("all", "", summary.classes())));
    tallies(summary)
        .forEach(
            (by, tally) ->
                tally.forEach((value, classes) -> rows.add(List.of(by, value, classes))));
    return rows;
  }

  static void page(Page page, Summary summary) {
    page.paragraph(
        English.counted(summary.members(), "member")
            + " in "
            + English.counted(summary.classes(), "class")
            + ".");
    if (summary.classes().signum() > 0) {
      tallies(summary)
          .forEach(
              (by, tally) -> {
                page.table(
                    List.of(by.equals("size") ? by : by.replace('_', ' ') + " of β", "classes"));
                tally.forEach((value, classes) -> page.row(Table.cells(value, classes)));
              });
    }
  }
}
