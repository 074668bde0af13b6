package org.permutiple.audit.list;

import java.io.IOException;
import org.permutiple.audit.Auditor;
import org.permutiple.math.BadInputException;

/** The reader of a format whose entries stand on lines. */
interface LineReader {
  /** Reports the entries of a line. It throws {@link BadInputException} if it can find none. */
  void read(Lines.Line line, Content content) throws IOException;

  /** Whether a line's numbers can be nothing but the parts of its row, and the base. */
  default boolean statesRowsAlone() {
    return true;
  }

  /** Is told that the list has ended. */
  default void end() {}

  /** Reads every line. */
  default void check(Lines lines, Auditor auditor) throws IOException {
    RowLines rows = new RowLines(lines, auditor);
    for (Lines.Line line = lines.next(); line != null; line = lines.next()) {
      auditor.at(line.number(), line.text());
      try {
        line.requireWhole();
        Content content = Content.of(line.text());
        if (content.marksStop()) {
          auditor.stopped();
        } else {
          read(line, content);
        }
      } catch (BadInputException e) {
        auditor.unreadable(e.getMessage());
      }
      rows.takeAfter(line, statesRowsAlone());
    }
    end();
  }
}
