package org.permutiple.report.verb;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.permutiple.model.query.Query;
import org.permutiple.question.Family;
import org.permutiple.report.AnswerFields;
import org.permutiple.report.Ending;
import org.permutiple.report.ItemReport;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;
import org.permutiple.report.page.Carries;
import org.permutiple.report.page.Fields;
import org.permutiple.report.page.Page;
import org.permutiple.support.notation.English;

/** The answer to {@code families} for every base. */
public final class FamiliesReport extends ItemReport<Family> {
  private static final List<String> COLUMNS =
      List.of(
          "multiplier", "modulus", "residue", "from", "to", "product", "multiplicand", "carries");

  private final Query question;

  /** Starts the answer. */
  public FamiliesReport(Report report, Query question) {
    super(report, "families", COLUMNS, AnswerFields.rules(question));
    this.question = question;
  }

  private static String tuple(List<Family.Digit> digits) {
    return "(" + English.joined(digits, ", ") + ")";
  }

  private static String bases(Family family) {
    return "b = "
        + new Family.Digit(family.modulus(), family.residue())
        + " from "
        + family.from()
        + (family.to().isPresent() ? " to " + family.to().getAsLong() : "");
  }

  private static String equation(Family family, String times) {
    return tuple(family.product())
        + " = "
        + family.multiplier()
        + times
        + tuple(family.multiplicand());
  }

  private static List<List<Long>> pairs(List<Family.Digit> digits) {
    return digits.stream().map(digit -> List.of(digit.u(), digit.v())).toList();
  }

  @Override
  protected Fields fields(Family family) {
    return Fields.of("multiplier", family.multiplier())
        .put("modulus", family.modulus())
        .put("residue", family.residue())
        .put("from", family.from())
        .put("to", family.to().stream().boxed().findAny())
        .put("carries", new Carries(family.carries()))
        .put("multiplicand", pairs(family.multiplicand()))
        .put("product", pairs(family.product()));
  }

  @Override
  protected void lines(Family family, Consumer<String> lines) {
    lines.accept(bases(family) + ": " + equation(family, " * "));
  }

  @Override
  protected void rows(Family family, Consumer<Fields> sink) {
    sink.accept(
        fields(family)
            .put("product", tuple(family.product()))
            .put("multiplicand", tuple(family.multiplicand())));
  }

  @Override
  protected void title(Page page) {
    page.heading(1, "Families of permutiples")
        .paragraph(Phrases.question(question, OptionalLong.empty()));
    page.paragraph(
        "Each row holds for every whole t that gives one of its bases. A numeral is written as its"
            + " digits, in brackets.");
    page.table("bases", "permutiple", "carries");
  }

  @Override
  protected void show(Family family, Page page) {
    page.row(
        bases(family),
        equation(family, " × ").replace('-', '−'),
        English.joined(family.carries(), ","));
  }

  @Override
  protected void total(Page page, Ending ending) {
    ending.write(page, English.counted(items(), "family"));
  }
}
