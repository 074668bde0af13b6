package org.permutiple.audit.list;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.permutiple.audit.Auditor;
import org.permutiple.audit.Claim;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Equation;
import org.permutiple.support.notation.Text;

/**
 * Reads a list line by line. A subclass understands the lines of one format. A true row that it has
 * understood gives the list's {@link RowForm}, and later rows of that form need only be multiplied.
 */
abstract class ListReader {
  /** Deciding a form costs as much as reading some dozens of lines, so only one in so many does. */
  private static final int LINES_PER_DECISION = 64;

  final Auditor auditor;
  final Lines lines;
  private @Nullable RowForm form;
  private long understood;

  ListReader(Auditor auditor, Lines lines) {
    this.auditor = auditor;
    this.lines = lines;
  }

  /** Reports the entries of a line. It throws {@link BadInputException} if it can find none. */
  void read(Lines.Line line, Content content) throws IOException {}

  /** Reports a first line that is taken for a title. It is no entry. */
  final void title(String text) {
    auditor.passOver("title", "taken as a title: " + Text.quoted(text));
  }

  /** Reports every entry. */
  void check() throws IOException {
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
      takeRowsAfter(line);
    }
  }

  /** Reports the true rows of the list's form that follow a line which has just been understood. */
  final void takeRowsAfter(Lines.Line last) throws IOException {
    Equation row = auditor.takeLastRow();
    if (form != null && row == null && last.text().chars().anyMatch(Character::isLetter)) {
      // It may be a new header, which gives the columns another meaning.
      form = null;
    } else if (row != null && ++understood % LINES_PER_DECISION == 0) {
      form = RowForm.of(last.text(), row);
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
