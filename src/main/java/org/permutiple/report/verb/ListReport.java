package org.permutiple.report.verb;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.permutiple.math.Reason;
import org.permutiple.model.columns.Side;
import org.permutiple.model.query.Query;
import org.permutiple.model.verify.Verifier;
import org.permutiple.question.Solution;
import org.permutiple.report.AnswerFields;
import org.permutiple.report.BFile;
import org.permutiple.report.DigitRows;
import org.permutiple.report.Ending;
import org.permutiple.report.ItemReport;
import org.permutiple.report.Notation;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;
import org.permutiple.report.page.Fields;
import org.permutiple.report.page.Page;
import org.permutiple.run.rows.SweepRows;
import org.permutiple.support.notation.English;

/** The answer to {@code list}. Where it can, it spells a row straight from its digits. */
public final class ListReport extends ItemReport<Solution> {
  private final Query question;
  private final Side side;
  public final BFile bfile;
  private final DigitRows quick;
  private final boolean isQuick;
  private boolean ended;
  private Optional<Reason> emptiness = Optional.empty();
  private long rows;

  /** Starts a list. */
  public ListReport(Report report, Query question) {
    super(report, "rows", AnswerFields.ROW, AnswerFields.rules(question));
    this.question = question;
    side = question.side();
    bfile = new BFile(report.out, question);
    quick = new DigitRows(report, bfile);
    isQuick = quick.suits(question);
  }

  /** Whether the threads that find the rows can also spell them in this format. */
  public boolean canCopy() {
    return isQuick;
  }

  /** Writes every row in that way. Only a table counts them. */
  public void copy(SweepRows all) {
    all.copy(
        quick::writer,
        (lines, length) -> {
          begin();
          rows += quick.take(lines, length);
          report.flush();
        });
  }

  /** The number of rows so far. */
  public long rows() {
    return rows;
  }

  /** Writes the rows of a verified subject, until there are so many in all. */
  public void add(Verifier row, long limit) {
    if (isQuick && quick.isOneLine(row)) {
      begin();
      rows++;
      quick.write(row);
      return;
    }
    for (Solution solution : row.solutions(Solution::new)) {
      if (rows < limit) {
        rows++;
        add(solution);
      }
    }
  }

  @Override
  protected Fields fields(Solution row) {
    return AnswerFields.row(row, question);
  }

  @Override
  protected Fields tail(Ending ending) {
    return Fields.of("reason", emptiness.map(why -> AnswerFields.reason(why, side)))
        .with(ending.fields());
  }

  @Override
  protected void rows(Solution row, Consumer<Fields> sink) {
    sink.accept(AnswerFields.cells(row, side));
  }

  @Override
  protected void lines(Solution row, Consumer<String> lines) {
    lines.accept(row.toString());
  }

  @Override
  protected void beforeTerms() {
    bfile.header(Optional.empty());
  }

  @Override
  protected void title(Page page) {
    page.heading(1, "Permutiples").paragraph(Phrases.question(question, report.notation()));
    // A list that has ended before its first row needs no table.
    if (!ended) {
      String partners = side.partner("products", "multiplicands");
      page.table(
          question.isJoint()
              ? List.of(side.toString(), "multipliers", partners)
              : List.of("permutiple", "carries"));
    }
  }

  @Override
  protected void show(Solution row, Page page) {
    // Rows held back would be padded by how soon the next ones came.
    page.row(shown(row, report.notation())).flush();
  }

  private List<String> shown(Solution row, Notation notation) {
    if (!question.isJoint()) {
      return List.of(notation.equations(row), Phrases.carries(row.equation()));
    }
    return List.of(
        notation.numeral(side.subject(row.product(), row.multiplicand())),
        English.joined(AnswerFields.multipliers(row), ","),
        English.joined(
            AnswerFields.partners(row, side).stream().map(notation::numeral).toList(), "; "));
  }

  /** Ends the list, which may be empty for a reason. */
  public void finish(Ending ending, Optional<Reason> reason) {
    ended = true;
    emptiness = reason;
    finish(ending);
  }

  @Override
  protected void total(Page page, Ending ending) {
    emptiness.ifPresent(reason -> page.paragraph(Phrases.none(reason)));
    ending.write(page, English.counted(rows, "row"));
    if (rows > 0
        && !question.isJoint()
        && question.multipliers(Collections.max(question.bases())).size() > 1) {
      page.paragraph(
          "The rows come multiplier by multiplier; add --at-least 1 for one ascending list of"
              + " numbers.");
    }
  }
}
