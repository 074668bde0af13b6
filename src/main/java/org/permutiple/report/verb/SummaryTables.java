package org.permutiple.report.verb;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.permutiple.question.Summary;
import org.permutiple.report.page.Fields;
import org.permutiple.report.page.Page;
import org.permutiple.support.notation.English;

/** A summary of classes in each format. */
final class SummaryTables {
  private static final String BY_HAND = "corollary-14";

  private SummaryTables() {}

  /** So many classes have some value of something; a total needs no value. */
  record Tally(String by, Object value, BigInteger classes) {
    Fields fields() {
      return Fields.of("by", by).put("value", value).put("classes", classes);
    }

    String line() {
      return ("summary: " + by + " " + value).strip() + " " + classes;
    }
  }

  /** The value of the field {@code summary}. */
  static Fields fields(Summary summary) {
    Optional<Summary.Empty> empty = summary.empty();
    return Fields.of("classes", summary.classes())
        .put("candidates", empty.map(Summary.Empty::count).map(summary.classes()::add))
        .put("empty", empty.map(Summary.Empty::count))
        .put("by_size", summary.bySize())
        .put("by_order", summary.byOrder())
        .put("by_cycle_type", summary.byCycleType())
        .put("by_reason", empty.map(Summary.Empty::byReason))
        .putIf(empty.filter(Summary.Empty::byHand).isPresent(), "candidates_of", BY_HAND);
  }

  /** The same as rows. The first has the total, even where that is 0. */
  static List<Tally> rows(Summary summary) {
    List<Tally> rows = new ArrayList<>(List.of(new Tally("all", "", summary.classes())));
    Summary.Empty empty = summary.empty().orElse(null);
    if (empty != null) {
      BigInteger candidates = summary.classes().add(empty.count());
      rows.add(new Tally("candidates", empty.byHand() ? BY_HAND : "", candidates));
      rows.add(new Tally("empty", "", empty.count()));
    }
    summary.bySize().forEach((size, classes) -> rows.add(new Tally("size", size, classes)));
    summary.byOrder().forEach((order, classes) -> rows.add(new Tally("order", order, classes)));
    summary
        .byCycleType()
        .forEach((type, classes) -> rows.add(new Tally("cycle_type", type, classes)));
    if (empty != null) {
      empty.byReason().forEach((kind, classes) -> rows.add(new Tally("reason", kind, classes)));
    }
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
      page.table(by, counted);
      tally.forEach((value, classes) -> page.row(value, classes));
    }
  }
}
