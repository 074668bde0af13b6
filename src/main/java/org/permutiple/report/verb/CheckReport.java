package org.permutiple.report.verb;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.permutiple.audit.Falsehood;
import org.permutiple.math.Equation;
import org.permutiple.math.Permutation;
import org.permutiple.math.Permutiple;
import org.permutiple.math.Ratio;
import org.permutiple.model.sigma.Sigma;
import org.permutiple.model.theory.Anatomy;
import org.permutiple.report.AnswerFields;
import org.permutiple.report.Notation;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;
import org.permutiple.report.page.Fields;
import org.permutiple.report.page.Page;
import org.permutiple.support.notation.English;

/** The answer to {@code check}: the working of a true claim, or where a false one fails. */
public final class CheckReport {
  /** Theorem 4's sums are shown only for a numeral that fits across the page. */
  private static final int WIDEST = LongMultiplication.WIDEST;

  private final Report report;
  private final Notation notation;
  private final Sigma asked;
  private final boolean theorems;

  /** A report that shows σ of the kind that was asked for, and perhaps the paper's theorems. */
  public CheckReport(Report report, Sigma asked, boolean theorems) {
    this.report = report;
    this.asked = asked;
    this.theorems = theorems;
    notation = report.notation();
  }

  /** Writes where a claim fails. */
  public void fails(String claim, Falsehood fault) {
    String why = String.valueOf(fault.getMessage());
    Fields facts = Fields.of("kind", "ruled-out");
    fault.facts.forEach(facts::put);
    report.write(
        () -> fields("none", List.of()).put("fault", facts.put("text", why)),
        page -> page.heading(1, claim + " " + fault.predicate()).paragraph("Why: " + why + "."),
        () -> List.of("none: " + why));
  }

  /** Writes the working of a true claim, which is an equation or a lone number. */
  public void holds(String claim, boolean isLone, List<Equation> found) {
    report.write(
        () -> fields("found", found),
        page -> {
          if (isLone) {
            summary(page, claim, found);
          }
          found.forEach(row -> show(page, row));
          notation.letters(List.of(found.get(0).base())).ifPresent(page::paragraph);
        },
        () -> found.stream().map(Equation::toString).toList());
  }

  private void summary(Page page, String number, List<Equation> found) {
    page.heading(1, number + " is part of " + English.counted(found.size(), "permutiple"))
        .table("equation", "the product is");
    for (Equation row : found) {
      page.row(notation.equation(row), kinds(row).stream().findFirst().orElse("a rearrangement"));
    }
  }

  /** What the product is, where it is more than a rearrangement. */
  private static List<String> kinds(Equation row) {
    List<String> kinds = new ArrayList<>();
    if (Anatomy.isPalintiple(row)) {
      kinds.add("the multiplicand written backwards (a palintiple)");
    }
    OptionalInt rotation = Anatomy.rotation(row);
    if (rotation.isPresent()) {
      int k = rotation.getAsInt();
      kinds.add(
          "the multiplicand with its first %s moved to the end (it is cyclic, by ψ^%s)"
              .formatted(k == 1 ? "digit" : k + " digits", k));
    }
    return kinds;
  }

  private Fields fields(String status, List<Equation> found) {
    return Fields.of("engine", "verifier")
        .put("status", status)
        .put("rows", found.stream().map(this::fields).toList());
  }

  private Fields fields(Equation row) {
    Permutation sigma = Anatomy.sigma(row, asked);
    return AnswerFields.row(row)
        .put("sigma", sigma)
        .put("order", sigma.order())
        .put("palintiple", Anatomy.isPalintiple(row))
        .put("cyclic", Anatomy.rotation(row).isPresent())
        .put("carry_permutiples", ofCarries(row).stream().map(AnswerFields::row).toList());
  }

  private static List<Permutiple> ofCarries(Equation row) {
    return row.permutiple().map(own -> Anatomy.ofCarries(own)).orElse(List.of());
  }

  private void show(Page page, Equation row) {
    Permutation sigma = Anatomy.sigma(row, asked);
    describe(page, row, sigma);
    for (Permutiple inner : ofCarries(row)) {
      page.paragraph(
          "Its carries are a permutiple in base "
              + inner.base()
              + ": "
              + notation.equation(inner)
              + ".");
    }
    LongMultiplication.write(page, row);
    if (theorems) {
      firstTheorem(page, row, sigma);
      row.permutiple().ifPresent(own -> fourthTheorem(page, own, sigma));
    }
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
    List<String> kinds = kinds(subject);
    page.paragraph(
        kinds.isEmpty()
            ? "The product is neither the multiplicand written backwards, nor a rotation of it."
            : "The product is " + String.join(", and also ", kinds) + ".");
  }

  /** Only this theorem carries over to a multiplier that the paper does not have. */
  private static void firstTheorem(Page page, Equation row, Permutation sigma) {
    Ratio n = row.multiplier();
    page.heading(
            2,
            n.isWhole()
                ? "Theorem 1: b·c[j+1] − c[j] = n·d[σ(j)] − d[j]"
                : "Theorem 1 for a multiplier a/d: b·c[j+1] − c[j] = a·q[j] − d·p[j]")
        .table("j", "σ(j)", "equation");
    List<String> c = new ArrayList<>(List.of("0"));
    row.carries()
        .forEach(
            carry ->
                c.add(carry.signum() < 0 ? "(" + English.number(carry) + ")" : carry.toString()));
    Collections.reverse(c);
    for (int j = 0; j < row.length(); j++) {
      String p = (n.isWhole() ? "" : n.denominator() + "·") + row.product().digit(j);
      String equation =
          "%s·%s − %s = %s·%s − %s"
              .formatted(
                  row.base(),
                  c.get(j + 1),
                  c.get(j),
                  n.numerator(),
                  row.multiplicand().digit(j),
                  p);
      page.row(j, sigma.apply(j), equation);
    }
  }

  private static void fourthTheorem(Page page, Permutiple subject, Permutation sigma) {
    Anatomy anatomy = new Anatomy(subject, sigma);
    page.heading(2, "Theorem 4: digits from carries, and back");
    if (subject.length() > WIDEST) {
      page.paragraph(
          "Its sums are as long as the numeral, and are shown only up to " + WIDEST + " digits.");
      return;
    }
    page.table("j", "d[j] from the carries", "c[j] from the digits");
    for (int j = 0; j < subject.length(); j++) {
      page.row(j, fraction(anatomy.digitFromCarries(j)), fraction(anatomy.carryFromDigits(j)));
    }
  }

  private static String fraction(Anatomy.Fraction fraction) {
    return fraction.numerator() + "/" + fraction.denominator() + " = " + fraction.value();
  }
}
