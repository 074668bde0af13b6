package org.permutiple.report.verb;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.permutiple.audit.Verdict;
import org.permutiple.explain.working.Table;
import org.permutiple.math.Equation;
import org.permutiple.math.Permutation;
import org.permutiple.math.Permutiple;
import org.permutiple.model.sigma.Sigma;
import org.permutiple.model.theory.Anatomy;
import org.permutiple.report.Format;
import org.permutiple.report.JsonFields;
import org.permutiple.report.Notation;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;
import org.permutiple.report.page.Json;
import org.permutiple.report.page.Page;
import org.permutiple.support.notation.English;

/** The answer to {@code check}: the working of a true claim, or where a false one fails. */
public final class CheckReport {
  /** Theorem 4's sums are shown only for a numeral that fits across the page. */
  private static final int WIDEST = LongMultiplication.WIDEST;

  private final Notation notation;

  private CheckReport(Notation notation) {
    this.notation = notation;
  }

  /** Writes the verdict on a claim, which is an equation or a lone number. */
  public static void write(
      Report report, String claim, boolean isLone, Verdict verdict, Sigma asked) {
    List<Equation> found = verdict instanceof Verdict.Holds holds ? holds.equations() : List.of();
    if (report.format().isJson()) {
      json(report.json(), verdict, found, asked);
    } else if (report.format() == Format.PLAIN) {
      report.out.line(found.isEmpty() ? "none: " + verdict.why() : English.joined(found, "\n"));
    } else if (found.isEmpty()) {
      report
          .page()
          .heading(1, claim + " " + verdict.predicate())
          .paragraph("Why: " + verdict.why() + ".");
    } else {
      CheckReport pages = new CheckReport(report.notation());
      if (isLone) {
        pages.summary(report.page(), claim, found);
      }
      found.forEach(
          row ->
              row.permutiple()
                  .ifPresentOrElse(
                      permutiple ->
                          pages.page(report.page(), permutiple, Anatomy.sigma(row, asked)),
                      () -> pages.wide(report.page(), row, Anatomy.sigma(row, asked))));
    }
  }

  private void summary(Page page, String number, List<Equation> found) {
    page.heading(1, number + " is part of " + English.counted(found.size(), "permutiple"))
        .table(List.of("equation", "the product is"));
    for (Equation row : found) {
      OptionalInt rotation = Anatomy.rotation(row);
      String rotated =
          rotation.isPresent()
              ? "the multiplicand with "
                  + English.counted(rotation.getAsInt(), "digit")
                  + " moved to the end"
              : "a rearrangement";
      page.row(
          List.of(
              notation.equation(row),
              Anatomy.isPalintiple(row) ? "the multiplicand backwards" : rotated));
    }
  }

  private static void json(Json json, Verdict verdict, List<Equation> found, Sigma asked) {
    json.document()
        .put("engine", "verifier")
        .put("status", found.isEmpty() ? "none" : "found")
        .array("rows");
    for (Equation row : found) {
      Permutation sigma = Anatomy.sigma(row, asked);
      JsonFields.row(json.open(), row).put("sigma", sigma).put("order", sigma.order());
      json.put("palintiple", Anatomy.isPalintiple(row))
          .put("cyclic", Anatomy.rotation(row).isPresent())
          .array("carry_permutiples");
      row.permutiple()
          .ifPresent(
              own ->
                  new Anatomy(own)
                      .ofCarries()
                      .forEach(inner -> JsonFields.row(json.open(), inner).end()));
      json.end().end();
    }
    json.end();
    if (found.isEmpty()) {
      json.name("fault").open();
      if (verdict instanceof Verdict.WrongColumn wrong) {
        json.put("kind", "wrong-column")
            .put("position", wrong.position())
            .put("expected", wrong.expected())
            .put("written", wrong.written());
      } else if (verdict instanceof Verdict.DigitsDiffer differ) {
        json.put("kind", "digits-differ")
            .put("only_product", differ.onlyProduct())
            .put("only_multiplicand", differ.onlyMultiplicand());
      } else {
        json.put("kind", "ruled-out");
      }
      json.put("text", verdict.why()).end();
    }
    json.end();
  }

  private void describe(Page page, Equation subject, Permutation sigma) {
    page.heading(1, notation.equation(subject) + " is a permutiple");
    page.paragraph(
        "Base "
            + subject.base()
            + ", n = "
            + subject.multiplier()
            + ", σ = "
            + notation.permutation(sigma)
            + " of order "
            + sigma.order()
            + ", carries "
            + Phrases.carries(subject)
            + (subject.multiplicand().hasLeadingZero() || subject.product().hasLeadingZero()
                ? "; it has a leading zero."
                : "."));
    List<String> kinds = new ArrayList<>();
    if (Anatomy.isPalintiple(subject)) {
      kinds.add("the multiplicand written backwards (a palintiple)");
    }
    Anatomy.rotation(subject)
        .ifPresent(
            k ->
                kinds.add(
                    "the multiplicand with its first "
                        + (k == 1 ? "digit" : k + " digits")
                        + " moved to the end (it is cyclic, by ψ^"
                        + k
                        + ")"));
    page.paragraph(
        kinds.isEmpty()
            ? "The product is neither the multiplicand written backwards, nor a rotation of it."
            : "The product is " + String.join(", and also ", kinds) + ".");
  }

  /** For a multiplier that the paper does not have, only Theorem 1 carries over. */
  private void wide(Page page, Equation subject, Permutation sigma) {
    describe(page, subject, sigma);
    List<BigInteger> carries = subject.carries();
    page.heading(2, "Theorem 1 for a multiplier a/d: b·c[j+1] − c[j] = a·q[j] − d·p[j]")
        .table(List.of("j", "q[j]", "p[j]", "c[j]"));
    for (int j = 0; j < subject.length(); j++) {
      page.row(
          Table.cells(
              j,
              subject.multiplicand().digit(j),
              subject.product().digit(j),
              carries.get(subject.length() - 1 - j)));
    }
  }

  private void page(Page page, Permutiple subject, Permutation sigma) {
    Anatomy anatomy = new Anatomy(subject, sigma);
    describe(page, Equation.of(subject), sigma);
    for (Permutiple inner : anatomy.ofCarries()) {
      page.paragraph(
          "Its carries are a permutiple in base "
              + inner.base()
              + ": "
              + notation.equation(inner)
              + ".");
    }
    LongMultiplication.write(page, Equation.of(subject));
    page.heading(2, "Theorem 1: b·c[j+1] − c[j] = n·d[σ(j)] − d[j]")
        .table(List.of("j", "σ(j)", "equation"));
    for (int j = 0; j < subject.length(); j++) {
      String equation =
          subject.base()
              + "·"
              + subject.carry(j + 1)
              + " − "
              + subject.carry(j)
              + " = "
              + subject.multiplier()
              + "·"
              + subject.multiplicand().digit(j)
              + " − "
              + subject.product().digit(j);
      page.row(Table.cells(j, anatomy.sigma().apply(j), equation));
    }
    page.heading(2, "Theorem 4: digits from carries, and back");
    if (subject.length() > WIDEST) {
      page.paragraph(
          "Its sums are as long as the numeral, and are shown only up to " + WIDEST + " digits.");
      return;
    }
    page.table(List.of("j", "d[j] from the carries", "c[j] from the digits"));
    for (int j = 0; j < subject.length(); j++) {
      page.row(
          Table.cells(
              j, fraction(anatomy.digitFromCarries(j)), fraction(anatomy.carryFromDigits(j))));
    }
  }

  private static String fraction(Anatomy.Fraction fraction) {
    return fraction.numerator() + "/" + fraction.denominator() + " = " + fraction.value();
  }
}
