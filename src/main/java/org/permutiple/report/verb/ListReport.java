package org.permutiple.report.verb;

import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.permutiple.explain.working.Table;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Reason;
import org.permutiple.model.columns.RowWriter;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.Query;
import org.permutiple.model.verify.Verifier;
import org.permutiple.question.Solution;
import org.permutiple.report.BFile;
import org.permutiple.report.DigitRows;
import org.permutiple.report.Ending;
import org.permutiple.report.Format;
import org.permutiple.report.ItemReport;
import org.permutiple.report.JsonFields;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;
import org.permutiple.report.View;
import org.permutiple.report.page.Csv;
import org.permutiple.report.page.Json;
import org.permutiple.report.page.Page;
import org.permutiple.report.rows.PlainRows;
import org.permutiple.report.rows.VerifiedLines;
import org.permutiple.run.rows.SweepRows;
import org.permutiple.support.notation.English;

/** The answer to {@code list}. Where it can, it spells a row straight from its digits. */
public final class ListReport extends ItemReport<Solution> {
  private final Query question;
  private final PlainRows plain;
  private final BFile bfile;
  private final @Nullable DigitRows digitRows;
  private Optional<Reason> emptiness = Optional.empty();
  private long rows;

  /** Starts a list. */
  public ListReport(Report report, Query question) {
    super(report);
    this.question = question;
    plain = new PlainRows(report.out);
    bfile = report.bfile(question);
    digitRows =
        DigitRows.takes(question, report.format())
            ? new DigitRows(report.out, report.format())
            : null;
  }

  /** Whether the threads that find the rows can also spell them in this format. */
  public boolean canCopy() {
    return report.format() == Format.PLAIN
        || digitRows != null
        || (report.format() == Format.BFILE && bfile.isDecimal());
  }

  /** Writes every row in that way. It does not count them. */
  public void copy(SweepRows all) {
    Format format = report.format();
    BiFunction<Problem, OutputStream, RowWriter> writers =
        switch (format) {
          case PLAIN -> PlainRows::verifying;
          case BFILE ->
              (whole, target) ->
                  new VerifiedLines(whole, target, out -> row -> BFile.value(out, row));
          default ->
              (whole, target) ->
                  new VerifiedLines(whole, target, out -> new DigitRows(out, format)::write);
        };
    ObjIntConsumer<byte[]> sink = format == Format.BFILE ? bfile::terms : report::send;
    all.copy(
        writers,
        (bytes, length) -> {
          begin();
          sink.accept(bytes, length);
        });
  }

  /** The number of rows so far. */
  public long rows() {
    return rows;
  }

  /** Writes the rows of a verified subject, until there are so many in all. */
  public void add(Verifier row, long limit) {
    if (report.format() == Format.PLAIN && (row.multipliers() == 1 || !row.partsEquations())) {
      rows++;
      plain.write(row);
      return;
    }
    if (digitRows != null) {
      begin();
      rows++;
      digitRows.write(row);
      return;
    }
    if (report.format().view() == View.TERMS) {
      begin();
      bfile.term(++rows, Numeral.fromPositions(row.base(), row.subject()));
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
  protected void firstFields(Json json) {
    JsonFields.rules(json, question);
  }

  @Override
  protected Optional<String> array() {
    return Optional.of("rows");
  }

  @Override
  protected void records(Solution row, Records records) {
    records.accept(json -> JsonFields.row(json, row, question));
  }

  @Override
  protected void lastFields(Json json, Ending ending) {
    emptiness.ifPresent(reason -> JsonFields.reason(json, reason, question.side()));
    super.lastFields(json, ending);
  }

  @Override
  protected void lines(Solution row, Consumer<String> lines) {
    lines.accept(row.toString());
  }

  @Override
  protected List<String> columns() {
    return List.of("base", "multiplier", "product", "multiplicand", "carries");
  }

  @Override
  protected void cells(Solution row, Consumer<List<String>> cells) {
    cells.accept(Table.cells(row.multiplicand().base(), Csv.cells(row, question.side())));
  }

  @Override
  protected void beforeTerms() {
    bfile.header();
  }

  @Override
  protected void title(Page page) {
    page.heading(1, "Permutiples").paragraph(Phrases.question(question, report.notation()));
  }

  @Override
  protected void show(Solution row, Page page) {
    if (rows == 1) {
      page.table(
          question.isJoint()
              ? List.of(
                  question.side().toString(),
                  "multipliers",
                  question.side().partner("products", "multiplicands"))
              : List.of("permutiple", "carries"));
    }
    // Rows held back would be padded by how soon the next ones came.
    page.row(shown(row)).flush();
  }

  private List<String> shown(Solution solution) {
    if (!question.isJoint()) {
      return List.of(
          report.notation().equation(solution.equation()), Phrases.carries(solution.equation()));
    }
    return List.of(
        report
            .notation()
            .numeral(question.side().subject(solution.product(), solution.multiplicand())),
        English.joined(solution.equations().stream().map(Equation::multiplier).toList(), ","),
        English.joined(
            solution.equations().stream()
                .map(
                    row ->
                        report
                            .notation()
                            .numeral(question.side().partner(row.product(), row.multiplicand())))
                .toList(),
            "; "));
  }

  /** Ends the list, which may be empty for a reason. */
  public void finish(Ending ending, Optional<Reason> reason) {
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
