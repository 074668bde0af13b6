package org.permutiple.audit.list;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.permutiple.audit.Auditor;
import org.permutiple.audit.Claim;
import org.permutiple.math.Equation;

/** Takes from a list the true rows that have its {@link RowForm}, and leaves the other lines. */
final class RowLines {
  /** Deciding a form costs as much as reading some dozens of lines, so only one in so many does. */
  private static final int LINES_PER_DECISION = 64;

  private final Lines lines;
  private final Auditor auditor;
  private @Nullable RowForm form;
  private long left;

  RowLines(Lines lines, Auditor auditor) {
    this.lines = lines;
    this.auditor = auditor;
  }

  /**
   * Reports the rows that follow a line which has just been understood.
   *
   * @param mayDecide whether that line may give the form
   */
  void takeAfter(Lines.Line understood, boolean mayDecide) throws IOException {
    Equation row = auditor.takeLastRow();
    if (row == null && understood.text().chars().anyMatch(Character::isLetter)) {
      // It may be a new header, which gives the columns another meaning.
      form = null;
    } else if (row != null && mayDecide && ++left % LINES_PER_DECISION == 0) {
      form = RowForm.of(understood.text(), row);
    }
    for (Lines.Line line; form != null && (line = lines.piece()) != null; ) {
      Claim claim = form.read(line.text());
      auditor.at(line.number(), line.text());
      if (claim == null || !auditor.takeIfTrue(claim)) {
        lines.unread(List.of(line));
        return;
      }
    }
  }
}
