package org.permutiple.report;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.permutiple.math.Permutiple;
import org.permutiple.theory.Anatomy;
import org.permutiple.theory.Claim;
import org.permutiple.theory.Verdict;

/** The answer to {@code check}: the working of a true claim, or where a false one fails. */
public final class CheckReport {
  /** Beyond this length a numeral is not set out across the page, nor Theorem 4's sums shown. */
  private static final int WIDEST = 30;

  private CheckReport() {}

  /** Writes the verdict on a claim. */
  public static void write(Report report, Claim claim, Verdict verdict) {
    List<Permutiple> found =
        verdict instanceof Verdict.Holds holds ? holds.permutiples() : List.of();
    if (report.format().isJson()) {
      json(report.json(), verdict, found);
    } else if (report.format() == Format.PLAIN) {
      report.out.line(found.isEmpty() ? "none: " + verdict.why() : Phrases.joined(found, "\n"));
    } else if (found.isEmpty()) {
      report
          .page()
          .heading(1, claim + " is not a permutiple")
          .paragraph("Why: " + verdict.why() + ".");
    } else {
      found.forEach(permutiple -> page(report.page(), permutiple));
    }
  }

  private static void json(Json json, Verdict verdict, List<Permutiple> found) {
    json.document()
        .put("engine", "verifier")
        .put("status", found.isEmpty() ? "none" : "found")
        .array("rows");
    for (Permutiple permutiple : found) {
      Anatomy anatomy = new Anatomy(permutiple);
      JsonFields.row(json.open(), permutiple)
          .put("sigma", anatomy.sigma())
          .put("order", anatomy.sigma().order());
      json.put("palintiple", anatomy.isPalintiple())
          .put("cyclic", anatomy.rotation().isPresent())
          .array("carry_permutiples");
      anatomy.ofCarries().forEach(inner -> JsonFields.row(json.open(), inner).end());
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

  private static void page(Page page, Permutiple subject) {
    Anatomy anatomy = new Anatomy(subject);
    page.heading(1, Phrases.equation(subject) + " is a permutiple");
    page.paragraph(
        "Base "
            + subject.base()
            + ", n = "
            + subject.multiplier()
            + ", σ = "
            + anatomy.sigma()
            + " of order "
            + anatomy.sigma().order()
            + ", carries "
            + Phrases.carries(subject)
            + (subject.multiplicand().hasLeadingZero() ? "; it has a leading zero." : "."));
    page.paragraph(
        (anatomy.isPalintiple() ? "It is a palintiple" : "It is not a palintiple")
            + (anatomy.rotation().isPresent()
                ? ", and it is cyclic, by ψ^" + anatomy.rotation().getAsInt() + "."
                : ", and it is not cyclic."));
    for (Permutiple inner : anatomy.ofCarries()) {
      page.paragraph(
          "Its carries are a permutiple in base "
              + inner.base()
              + ": "
              + Phrases.equation(inner)
              + ".");
    }
    if (subject.length() <= WIDEST) {
      multiplication(page, subject);
    }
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
      page.row(Csv.of(j, anatomy.sigma().apply(j), equation));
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
          Csv.of(j, fraction(anatomy.digitFromCarries(j)), fraction(anatomy.carryFromDigits(j))));
    }
  }

  private static void multiplication(Page page, Permutiple subject) {
    List<Integer> positions =
        IntStream.range(0, subject.length()).mapToObj(j -> subject.length() - 1 - j).toList();
    page.heading(2, "Long multiplication").table(Csv.of("position", positions));
    page.row(Csv.of("carry", subject.carries()))
        .row(Csv.of("multiplicand", subject.multiplicand().digits()));
    page.row(Csv.of("times", Collections.nCopies(subject.length() - 1, ""), subject.multiplier()));
    page.row(Csv.of("product", subject.product().digits()));
  }

  private static String fraction(Anatomy.Fraction fraction) {
    return fraction.numerator() + "/" + fraction.denominator() + " = " + fraction.value();
  }
}
