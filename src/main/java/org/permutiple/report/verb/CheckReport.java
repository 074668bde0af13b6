package org.permutiple.report.verb;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.permutiple.audit.Verdict;
import org.permutiple.math.Equation;
import org.permutiple.math.Permutation;
import org.permutiple.math.Permutiple;
import org.permutiple.model.sigma.Sigma;
import org.permutiple.model.theory.Anatomy;
import org.permutiple.report.Format;
import org.permutiple.report.JsonFields;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;
import org.permutiple.report.page.Csv;
import org.permutiple.report.page.Json;
import org.permutiple.report.page.Page;

/** The answer to {@code check}: the working of a true claim, or where a false one fails. */
public final class CheckReport {
  /** Beyond this length a numeral is not set out across the page, nor Theorem 4's sums shown. */
  private static final int WIDEST = 30;

  private CheckReport() {}

  /** Writes the verdict on a claim. */
  public static void write(Report report, String claim, Verdict verdict, Sigma asked) {
    List<Equation> found = verdict instanceof Verdict.Holds holds ? holds.equations() : List.of();
    if (report.format().isJson()) {
      json(report.json(), verdict, found, asked);
    } else if (report.format() == Format.PLAIN) {
      report.out.line(found.isEmpty() ? "none: " + verdict.why() : Phrases.joined(found, "\n"));
    } else if (found.isEmpty()) {
      report
          .page()
          .heading(
              1,
              claim + " is not a permutiple" + (verdict.why().contains(" --") ? " as asked" : ""))
          .paragraph("Why: " + verdict.why() + ".");
    } else {
      found.forEach(
          row ->
              row.permutiple()
                  .ifPresentOrElse(
                      permutiple -> page(report.page(), permutiple, Anatomy.sigma(row, asked)),
                      () -> wide(report.page(), row, Anatomy.sigma(row, asked))));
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

  private static void describe(Page page, Equation subject, Permutation sigma) {
    page.heading(1, Phrases.equation(subject) + " is a permutiple");
    page.paragraph(
        "Base "
            + subject.base()
            + ", n = "
            + subject.multiplier()
            + ", σ = "
            + sigma
            + " of order "
            + sigma.order()
            + ", carries "
            + Phrases.carries(subject)
            + (subject.multiplicand().hasLeadingZero() || subject.product().hasLeadingZero()
                ? "; it has a leading zero."
                : "."));
    OptionalInt rotation = Anatomy.rotation(subject);
    page.paragraph(
        (Anatomy.isPalintiple(subject) ? "It is a palintiple" : "It is not a palintiple")
            + (rotation.isPresent()
                ? ", and it is cyclic, by ψ^" + rotation.getAsInt() + "."
                : ", and it is not cyclic."));
  }

  /** For a multiplier that the paper does not have, only Theorem 1 carries over. */
  private static void wide(Page page, Equation subject, Permutation sigma) {
    describe(page, subject, sigma);
    List<BigInteger> carries = subject.carries();
    page.heading(2, "Theorem 1 for a multiplier a/d: b·c[j+1] − c[j] = a·q[j] − d·p[j]")
        .table(List.of("j", "q[j]", "p[j]", "c[j]"));
    for (int j = 0; j < subject.length(); j++) {
      page.row(
          Csv.of(
              j,
              subject.multiplicand().digit(j),
              subject.product().digit(j),
              carries.get(subject.length() - 1 - j)));
    }
  }

  private static void page(Page page, Permutiple subject, Permutation sigma) {
    Anatomy anatomy = new Anatomy(subject, sigma);
    describe(page, Equation.of(subject), sigma);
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
