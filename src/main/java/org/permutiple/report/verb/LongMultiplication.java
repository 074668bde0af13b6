package org.permutiple.report.verb;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.permutiple.math.Equation;
import org.permutiple.report.page.Page;
import org.permutiple.support.prose.Sentence;

/** An equation, set out as on paper. */
final class LongMultiplication {
  /** Beyond this length a numeral does not fit across the page. */
  static final int WIDEST = 30;

  private LongMultiplication() {}

  /** Writes it, if it fits. */
  static void write(Page page, Equation row) {
    if (row.length() <= WIDEST) {
      List<Integer> positions =
          IntStream.range(0, row.length()).mapToObj(j -> row.length() - 1 - j).toList();
      page.heading(2, "Long multiplication").table("position", positions);
      page.row("carry", row.carries());
      product(page, "multiplicand", row);
    }
  }

  /** The same for a school reader, under its carries and without the positions. */
  static void writeCheck(Page page, Equation row) {
    if (row.length() <= WIDEST) {
      page.heading(
              2, Sentence.say("Check: {} × {}", row.multiplicand(), row.multiplier()).toString())
          .table("carry in", row.carries());
      product(page, "number", row);
    }
  }

  private static void product(Page page, String multiplicand, Equation row) {
    page.row(multiplicand, row.multiplicand().digits())
        .row("times", Collections.nCopies(row.length() - 1, ""), row.multiplier())
        .row("product", row.product().digits());
  }
}
