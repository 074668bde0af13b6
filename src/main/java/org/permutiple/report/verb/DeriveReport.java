package org.permutiple.report.verb;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.math.Permutiple;
import org.permutiple.model.theory.derive.Candidates;
import org.permutiple.model.theory.derive.Construction;
import org.permutiple.model.theory.derive.Derived;
import org.permutiple.report.AnswerFields;
import org.permutiple.report.Ending;
import org.permutiple.report.ItemReport;
import org.permutiple.report.Notation;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;
import org.permutiple.report.page.Fields;
import org.permutiple.report.page.Page;
import org.permutiple.run.Planner;
import org.permutiple.support.notation.English;

/** The answer to {@code derive}: each row with the construction that gave it. */
public final class DeriveReport extends ItemReport<Derived> {
  private static final List<String> COLUMNS =
      Page.cells(AnswerFields.ROW, "construction", "pi", "beta", "alpha", "same_digits");

  private final Permutiple known;
  private final boolean leadingZeros;
  private String section = "";
  private boolean startsSection;
  private Optional<Planner.Beyond> beyond = Optional.empty();
  private long rows;

  /** Starts the rows. */
  public DeriveReport(Report report, Permutiple known, boolean leadingZeros) {
    super(report, "rows", COLUMNS, Fields.of("leading_zeros", leadingZeros));
    this.known = known;
    this.leadingZeros = leadingZeros;
  }

  private static boolean isReflected(Derived row) {
    return row.construction() == Construction.REFLECTION;
  }

  private boolean hasSameDigits(Derived row) {
    return Arrays.equals(row.permutiple().product().histogram(), known.product().histogram());
  }

  @Override
  public void add(Derived row) {
    String heading =
        isReflected(row)
            ? "Reflections: each digit d becomes " + (known.base() - 1) + " − d"
            : "Class of β = " + report.notation().permutation(row.beta());
    startsSection = !heading.equals(section);
    section = heading;
    rows += isReflected(row) ? 0 : 1;
    super.add(row);
  }

  @Override
  protected Fields fields(Derived row) {
    return AnswerFields.row(row.permutiple())
        .put("construction", row.construction().key())
        .put("pi", row.pi())
        .put("beta", row.beta())
        .put("same_digits", hasSameDigits(row))
        .put("alpha", row.alpha());
  }

  @Override
  protected Fields tail(Ending ending) {
    return Fields.of("beyond", beyond.map(Planner.Beyond::count)).with(ending.fields());
  }

  @Override
  protected void lines(Derived row, Consumer<String> lines) {
    if (startsSection && isReflected(row)) {
      lines.accept("# reflections");
    }
    lines.accept(row.permutiple().toString());
  }

  @Override
  protected void title(Page page) {
    page.heading(1, "Permutiples from " + report.notation().equation(known))
        .paragraph("With " + Phrases.zeros(leadingZeros) + ".");
  }

  @Override
  protected void show(Derived row, Page page) {
    Notation notation = report.notation();
    if (startsSection) {
      Numeral arranged = row.permutiple().product().permuted(row.pi().inverse());
      page.heading(2, section);
      if (row.alpha().isPresent()) {
        String alpha = named(row.alpha().get());
        page.paragraph("Theorem 15: α = " + alpha + " carries the first class onto this one.");
      }
      page.paragraph("π arranges the digits of " + notation.numeral(arranged) + ".")
          .table("permutiple", "π", "construction");
    }
    boolean turned = isReflected(row) || row.construction() == Construction.ROTATION;
    String pi =
        turned && notation == Notation.USUAL
            ? "ψ^" + row.pi().apply(0)
            : notation.permutation(row.pi());
    page.row(notation.equation(row.permutiple()), pi, row.construction().words());
  }

  /** Also as a product with ρ, as the paper writes it, where that is shorter. */
  private static String named(Permutation alpha) {
    String rest = alpha.after(Permutation.reversal(alpha.size())).toString();
    return rest.length() < alpha.toString().length()
        ? (rest.equals("id") ? "" : rest) + "ρ = " + alpha
        : alpha.toString();
  }

  /** Ends the rows, with how many more of these digits the solver counts, if it was asked. */
  public void finish(Ending ending, Optional<Planner.Beyond> counted) {
    beyond = counted;
    finish(ending);
  }

  @Override
  protected void total(Page page, Ending ending) {
    ending.write(
        page.heading(2, "Total"), English.counted(rows, "permutiple") + " with these digits");
    String claim =
        known.base() % known.multiplier() == 0
            ? "As n divides b, these are all (Theorem 16)"
            : Candidates.reachAll(known.base(), known.multiplier())
                ? "For n = 2 the method is complete in every base, so these are all"
                : "As n is not 2 and does not divide b, there may be others";
    if (beyond.isPresent()) {
      String counted = ": the solver finds " + beyond.get().count() + " beyond them.";
      page.paragraph(claim + counted + Phrases.method(page, beyond.get().method()));
    }
  }
}
