package org.permutiple.report.verb;

import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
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
import org.permutiple.report.JsonFields;
import org.permutiple.report.Phrases;
import org.permutiple.report.PlainRows;
import org.permutiple.report.Report;
import org.permutiple.report.VerifiedLines;
import org.permutiple.report.page.Csv;
import org.permutiple.report.page.Json;
import org.permutiple.run.rows.SweepRows;

/**
 * The answer to {@code list}. Nothing is written before the first row, so a refusal stands alone.
 */
public final class ListReport {
  private final Report report;
  private final Query question;
  private final PlainRows plain;
  private final BFile bfile;
  private final @Nullable DigitRows digitRows;
  private boolean begun;
  private long rows;

  /** Starts a list. */
  public ListReport(Report report, Query question) {
    this.report = report;
    this.question = question;
    plain = new PlainRows(report.out);
    bfile = report.bfile(question);
    digitRows =
        DigitRows.takes(question, report.format())
            ? new DigitRows(report.out, report.format())
            : null;
  }

  private void begin() {
    if (begun) {
      return;
    }
    begun = true;
    if (report.format() == Format.JSON) {
      JsonFields.rules(report.json().document(), question).array("rows");
    } else if (report.format() == Format.BFILE) {
      bfile.header();
    } else if (report.format() == Format.CSV) {
      report.csv(List.of("base", "multiplier", "product", "multiplicand", "carries"));
    } else if (report.format().isPage()) {
      report
          .page()
          .heading(1, "Permutiples")
          .paragraph(Phrases.question(question, report.notation()));
    }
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
    if (report.format() == Format.BFILE) {
      begin();
      bfile.term(++rows, Numeral.fromPositions(row.base(), row.subject()));
      return;
    }
    for (Solution solution : row.solutions(Solution::new)) {
      if (rows < limit) {
        add(solution);
      }
    }
  }

  private void add(Solution solution) {
    begin();
    rows++;
    switch (report.format()) {
      case JSON, JSONL -> JsonFields.row(report.json().open(), solution, question).end();
      case CSV ->
          report.csv(Csv.of(solution.multiplicand().base(), Csv.cells(solution, question.side())));

      case PLAIN -> report.out.line(solution.toString());
      default -> {
        if (rows == 1) {
          report
              .page()
              .table(
                  question.isJoint()
                      ? List.of(
                          question.side().toString(),
                          "multipliers",
                          question.side().partner("products", "multiplicands"))
                      : List.of("permutiple", "carries"));
        }
        // Rows held back would be padded by how soon the next ones came.
        report.page().row(cells(solution)).flush();
      }
    }
  }

  private List<String> cells(Solution solution) {
    if (!question.isJoint()) {
      return List.of(
          report.notation().equation(solution.equation()), Phrases.carries(solution.equation()));
    }
    return List.of(
        report
            .notation()
            .numeral(question.side().subject(solution.product(), solution.multiplicand())),
        Phrases.joined(solution.equations().stream().map(Equation::multiplier).toList(), ","),
        Phrases.joined(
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
    begin();
    report.markStopped(ending.stop());
    if (report.format() == Format.JSON) {
      Json json = report.json().end();
      reason.ifPresent(known -> JsonFields.reason(json, known, question.side()));
      JsonFields.ending(json, ending).end();
    } else if (report.format() == Format.JSONL && ending.stop().isPresent()) {
      JsonFields.ending(report.json().document(), ending).end();
    } else if (report.format().isPage()) {
      reason.ifPresent(known -> report.page().paragraph(Phrases.none(known)));
      report.page().paragraph(ending.words(Phrases.plural(rows, "row")));
      if (rows > 0
          && !question.isJoint()
          && question.multipliers(Collections.max(question.bases())).size() > 1) {
        report
            .page()
            .paragraph(
                "The rows come multiplier by multiplier; add --at-least 1 for one ascending list of"
                    + " numbers.");
      }
    }
  }
}
