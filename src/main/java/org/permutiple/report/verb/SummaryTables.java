package org.permutiple.report.verb;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.permutiple.explain.working.Table;
import org.permutiple.question.Summary;
import org.permutiple.report.page.Fields;
import org.permutiple.report.page.Page;
import org.permutiple.support.notation.English;

/** A summary of classes in each format. */
final class SummaryTables {
  private static final String BY_HAND = "corollary-14";

  private SummaryTables() {}

  /** The totals, by the names of their fields. */
  private static Map<String, BigInteger> totals(Summary summary) {
    Map<String, BigInteger> totals = new LinkedHashMap<>(Map.of("classes", summary.classes()));
    summary
        .empty()
        .ifPresent(
            empty -> {
              totals.put("candidates", summary.classes().add(empty.count()));
              totals.put("empty", empty.count());
            });
    return totals;
  }

  private static Map<String, Map<?, BigInteger>> tallies(Summary summary) {
    Map<String, Map<?, BigInteger>> tallies = new LinkedHashMap<>();
    tallies.put("size", summary.bySize());
    tallies.put("order", summary.byOrder());
    tallies.put("cycle_type", summary.byCycleType());
    summary.empty().ifPresent(empty -> tallies.put("reason", empty.byReason()));
    return tallies;
  }

  private static boolean isByHand(Summary summary) {
    return summary.empty().filter(Summary.Empty::byHand).isPresent();
  }

  /** The value of the field {@code summary}. */
  static Fields fields(Summary summary) {
    Fields fields = new Fields();
    totals(summary).forEach(fields::put);
    tallies(summary).forEach((by, tally) -> fields.put("by_" + by, tally));
    return fields.putIf(isByHand(summary), "candidates_of", BY_HAND);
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
    List<List<Object>> rows = new ArrayList<>();
    totals(summary)
        .forEach(
            (name, total) ->
                rows.add(
                    List.of(
                        name.equals("classes") ? "all" : name,
                        name.equals("candidates") && isByHand(summary) ? BY_HAND : "",
                        total)));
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
    table(page, "size", "classes", summary.bySize());
    table(page, "order of β", "classes", summary.byOrder());
    table(page, "cycle type of β", "classes", summary.byCycleType());
    summary.empty().ifPresent(empty -> page(page, summary.classes(), empty));
  }

  private static void page(Page page, BigInteger classes, Summary.Empty empty) {
    page.paragraph(
        English.counted(classes.add(empty.count()), "candidate")
            + ", with "
            + empty.count()
            + " empty. A candidate is a choice of possible columns that gives both numerals the"
            + " same digits"
            + (empty.byHand()
                ? "; Corollary 14 admits only those that keep each product digit's carry."
                : "."));
    table(page, "reason", "empty candidates", empty.byReason());
  }

  private static void table(Page page, String by, String counted, Map<?, BigInteger> tally) {
    if (!tally.isEmpty()) {
      page.table(List.of(by, counted));
      tally.forEach((value, classes) -> page.row(Table.cells(value, classes)));
    }
  }
}
