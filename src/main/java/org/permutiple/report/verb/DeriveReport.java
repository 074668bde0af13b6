package org.permutiple.report.verb;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.math.Permutiple;
import org.permutiple.model.theory.derive.Construction;
import org.permutiple.model.theory.derive.Derived;
import org.permutiple.report.Ending;
import org.permutiple.report.Format;
import org.permutiple.report.JsonFields;
import org.permutiple.report.Notation;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;
import org.permutiple.report.page.Csv;
import org.permutiple.report.page.Json;
import org.permutiple.run.Planner;

/** The answer to {@code derive}: each row with the construction that gave it. */
public final class DeriveReport {
  private final Report report;
  private final Permutiple known;
  private @Nullable String section;
  private long rows;

  /** Starts the rows. */
  public DeriveReport(Report report, Permutiple known, boolean leadingZeros) {
    this.report = report;
    this.known = known;
    if (report.format() == Format.JSON) {
      report.json().document().put("leading_zeros", leadingZeros).array("rows");
    } else if (report.format() == Format.CSV) {
      report.csv(
          List.of(
              "base",
              "multiplier",
              "product",
              "multiplicand",
              "carries",
              "construction",
              "pi",
              "beta",
              "alpha",
              "same_digits"));
    } else if (report.format().isPage()) {
      report.page().heading(1, "Permutiples from " + report.notation().equation(known));
      report.page().paragraph("With " + Phrases.zeros(leadingZeros) + ".");
    }
  }

  /** Writes one row. */
  public void add(Derived row) {
    Permutiple made = row.permutiple();
    boolean reflected = row.construction() == Construction.REFLECTION;
    boolean sameDigits =
        !reflected || Arrays.equals(made.product().histogram(), known.product().histogram());
    String heading =
        reflected
            ? "Reflections: each digit d becomes " + (known.base() - 1) + " − d"
            : "Class of β = " + report.notation().permutation(row.beta());
    boolean starts = !heading.equals(section);
    section = heading;
    rows += reflected ? 0 : 1;
    switch (report.format()) {
      case JSON, JSONL -> {
        Json json =
            JsonFields.row(report.json().open(), made)
                .put("construction", row.construction().key());
        json.put("pi", row.pi()).put("beta", row.beta()).put("same_digits", sameDigits);
        row.alpha().ifPresent(alpha -> json.put("alpha", alpha));
        json.end();
      }
      case CSV -> {
        String alpha = row.alpha().map(Permutation::toString).orElse("");
        report.csv(
            Csv.of(
                made.base(),
                Csv.cells(made),
                row.construction().key(),
                row.pi(),
                row.beta(),
                alpha,
                sameDigits));
      }
      case PLAIN -> report.out.line((starts && reflected ? "# reflections\n" : "") + made);
      default -> {
        if (starts) {
          Numeral arranged = made.product().permuted(row.pi().inverse());
          report.page().heading(2, heading);
          row.alpha()
              .ifPresent(
                  alpha ->
                      report
                          .page()
                          .paragraph(
                              "Theorem 15: α = "
                                  + named(alpha)
                                  + " carries the first class onto this one."));
          report
              .page()
              .paragraph("π arranges the digits of " + report.notation().numeral(arranged) + ".")
              .table(List.of("permutiple", "π", "construction"));
        }
        boolean turned = reflected || row.construction() == Construction.ROTATION;
        report
            .page()
            .row(
                Csv.of(
                    report.notation().equation(made),
                    turned && report.notation() == Notation.USUAL
                        ? "ψ^" + row.pi().apply(0)
                        : report.notation().permutation(row.pi()),
                    row.construction().words()));
      }
    }
  }

  /** Also as a product with ρ, as the paper writes it, where that is shorter. */
  private static String named(Permutation alpha) {
    String rest = alpha.after(Permutation.reversal(alpha.size())).toString();
    return rest.length() < alpha.toString().length()
        ? (rest.equals("id") ? "" : rest) + "ρ = " + alpha
        : alpha.toString();
  }

  /**
   * Ends the rows.
   *
   * @param beyond how many more with the same digits the solver counts, if it was asked
   */
  public void finish(Ending ending, Optional<Planner.Beyond> beyond) {
    report.markStopped(ending.stop());
    if (report.format() == Format.JSON
        || (report.format() == Format.JSONL && ending.stop().isPresent())) {
      Json json = report.format() == Format.JSON ? report.json().end() : report.json().document();
      beyond.ifPresent(more -> json.put("beyond", more.count()));
      JsonFields.ending(json, ending).end();
    } else if (report.format().isPage()) {
      boolean divides = known.base() % known.multiplier() == 0;
      report
          .page()
          .heading(2, "Total")
          .paragraph(ending.words(Phrases.plural(rows, "permutiple") + " with these digits"));
      beyond.ifPresent(
          more ->
              report
                  .page()
                  .paragraph(
                      (divides
                              ? "As n divides b, these are all (Theorem 16): the"
                              : "As n does not divide b, there may be others: the")
                          + " solver finds "
                          + more.count()
                          + " beyond them. "
                          + Phrases.method(more.method())));
    }
  }
}
