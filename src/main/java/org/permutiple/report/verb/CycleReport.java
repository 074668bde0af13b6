package org.permutiple.report.verb;

import java.util.List;
import java.util.function.Consumer;
import org.permutiple.report.ItemReport;
import org.permutiple.report.Report;
import org.permutiple.report.page.Fields;
import org.permutiple.report.page.Json;
import org.permutiple.support.notation.English;

/** The answer to {@code graph --cycles}. An item is the digits of one cycle. */
public final class CycleReport extends ItemReport<List<Integer>> {
  /** Starts the list. */
  public CycleReport(Report report) {
    super(report, "cycles", List.of());
  }

  @Override
  protected Fields fields(List<Integer> digits) {
    return Fields.of("cycle", digits);
  }

  @Override
  protected void inDocument(List<Integer> digits, Json json) {
    json.value(digits);
  }

  @Override
  protected void lines(List<Integer> digits, Consumer<String> lines) {
    lines.accept(English.joined(digits, " "));
  }
}
