package org.permutiple.report.verb;

import java.util.List;
import org.permutiple.report.Ending;
import org.permutiple.report.Format;
import org.permutiple.report.JsonFields;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;

/** The answer to {@code graph --cycles}, as the cycles come. */
public final class CycleReport {
  private final Report report;
  private long cycles;

  /** Writes nothing before the first cycle, so that a refusal stands alone. */
  public CycleReport(Report report) {
    this.report = report;
  }

  /** The number of cycles so far. */
  public long cycles() {
    return cycles;
  }

  /** Writes one cycle. */
  public void add(List<Integer> digits) {
    if (cycles++ == 0) {
      begin();
    }
    switch (report.format()) {
      case JSON -> report.json().value(digits);
      case JSONL -> report.json().open().put("cycle", digits).end();
      default -> report.out.line(Phrases.joined(digits, " "));
    }
  }

  private void begin() {
    if (report.format() == Format.JSON) {
      report.json().document().array("cycles");
    }
  }

  /** Ends the list. */
  public void finish(Ending ending) {
    if (cycles == 0) {
      begin();
    }
    report.markStopped(ending.stop());
    if (report.format() == Format.JSON) {
      JsonFields.ending(report.json().end(), ending).end();
    } else if (report.format() == Format.JSONL && ending.stop().isPresent()) {
      JsonFields.ending(report.json().document(), ending).end();
    }
  }
}
