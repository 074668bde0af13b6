package org.permutiple.report;

import java.util.List;
import org.permutiple.math.Permutiple;
import org.permutiple.question.Question;
import org.permutiple.question.Solution;
import org.permutiple.question.Verifier;

/**
 * The answer to {@code list}. Nothing is written before the first row, so a refusal stands alone.
 */
public final class ListReport {
  private final Report report;
  private final Question question;
  private final PlainRows plain;
  private long rows;

  /** Starts a list. */
  public ListReport(Report report, Question question) {
    this.report = report;
    this.question = question;
    plain = new PlainRows(report.out);
  }

  private void begin() {
    if (report.format() == Format.JSON) {
      report.json().document().put("leading_zeros", question.leadingZeros()).array("rows");
    } else if (report.format() == Format.CSV) {
      report.csv(List.of("base", "multiplier", "product", "multiplicand", "carries"));
    } else if (report.format().isPage()) {
      report.page().heading(1, "Permutiples").paragraph(Phrases.question(question));
    }
  }

  /** The number of rows so far. */
  public long rows() {
    return rows;
  }

  /** Writes a verified row. */
  public void add(Verifier row) {
    if (rows++ == 0) {
      begin();
    }
    if (report.format() == Format.PLAIN) {
      plain.write(row);
    } else {
      add(row.solution());
    }
  }

  private void add(Solution solution) {
    switch (report.format()) {
      case JSON, JSONL -> JsonFields.row(report.json().open(), solution, question.isJoint()).end();
      case CSV -> report.csv(Csv.of(solution.multiplicand().base(), Csv.cells(solution)));
      case BFILE -> report.out.line(rows + " " + solution.multiplicand().value());
      default -> {
        if (rows == 1) {
          report
              .page()
              .table(
                  question.isJoint()
                      ? List.of("multiplicand", "multipliers", "products")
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
          Phrases.equation(solution.permutiple()), Phrases.carries(solution.permutiple()));
    }
    return List.of(
        solution.multiplicand().display(),
        Phrases.joined(solution.permutiples().stream().map(Permutiple::multiplier).toList(), ","),
        Phrases.joined(
            solution.permutiples().stream().map(p -> p.product().display()).toList(), "; "));
  }

  /** Ends the list. */
  public void finish(Ending ending) {
    if (rows == 0) {
      begin();
    }
    report.markStopped(ending.stop());
    if (report.format() == Format.JSON) {
      JsonFields.ending(report.json().end(), ending).end();
    } else if (report.format() == Format.JSONL && ending.stop().isPresent()) {
      JsonFields.ending(report.json().document(), ending).end();
    } else if (report.format().isPage()) {
      report.page().paragraph(ending.words(Phrases.plural(rows, "row")));
    }
  }
}
