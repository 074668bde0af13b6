package org.permutiple.report.verb;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Formula;
import org.permutiple.report.AnswerFields;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;
import org.permutiple.report.page.Fields;
import org.permutiple.report.page.Page;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.support.notation.English;

/** The answer to {@code count --formula}. */
public final class FormulaReport extends SweepReport<Formula> {
  /** The heading of its page. */
  public static final String TITLE = "The counts of every length";

  /** Starts the formulas of a question's cases. */
  public FormulaReport(Report report, Query question) {
    super(report, question, question.isSweep(), List.of());
  }

  @Override
  Fields statusOfAll() {
    return Fields.of("engine", EngineKind.AUTOMATON).put("status", "formula");
  }

  @Override
  protected Fields fields(Formula formula) {
    return AnswerFields.subject(QueryCase.of(formula.subject()))
        .with(statusOfAll())
        .put("numerator", formula.numerator())
        .put("denominator", formula.denominator())
        .put("recurrence", Phrases.ascii(recurrence(formula)))
        .put("states", formula.states());
  }

  @Override
  protected void lines(Formula formula, Consumer<String> lines) {
    lines.accept(fraction(formula, false));
  }

  @Override
  protected void title(Page page) {
    page.heading(1, TITLE).paragraph(Phrases.question(question));
    page.paragraph(
        "Let a(L) be the count of L digits. It is the coefficient of x^L when the fraction is"
            + " written out as a power series.");
  }

  @Override
  protected void show(Formula formula, Page page) {
    if (question.isSweep()) {
      page.heading(
          2,
          "Base " + formula.subject().base() + ", multiplier " + formula.subject().ratios().get(0));
    }
    page.paragraph("Generating function: " + fraction(formula, true));
    page.paragraph("Recurrence: " + recurrence(formula) + ".");
    page.paragraph(
        "That is proved: an automaton with at most "
            + formula.states()
            + " states gives these counts, so the first "
            + 2 * formula.states()
            + " fix all the others.");
  }

  /** A sum of terms with coefficients. A term's name is empty where it is just 1. */
  private static String sum(
      List<BigInteger> coefficients, IntFunction<String> term, String times, String minus) {
    StringBuilder text = new StringBuilder();
    for (int k = 0; k < coefficients.size(); k++) {
      BigInteger size = coefficients.get(k).abs();
      String sign = coefficients.get(k).signum() < 0 ? minus : "+";
      if (size.signum() != 0) {
        text.append(text.isEmpty() ? sign.replace("+", "") : " " + sign + " ");
        text.append(
            term.apply(k).isEmpty()
                ? size.toString()
                : (size.equals(BigInteger.ONE) ? "" : size + times) + term.apply(k));
      }
    }
    return text.isEmpty() ? "0" : text.toString();
  }

  private static String fraction(Formula formula, boolean onPage) {
    IntFunction<String> power =
        k -> k == 0 ? "" : k == 1 ? "x" : "x" + (onPage ? English.superscript(k) : "^" + k);
    String above = sum(formula.numerator(), power, onPage ? "" : "*", onPage ? "−" : "-");
    String below = sum(formula.denominator(), power, onPage ? "" : "*", onPage ? "−" : "-");
    return below.equals("1") ? above : "(" + above + ")/(" + below + ")";
  }

  /** With the counts that it starts from. */
  private static String recurrence(Formula formula) {
    List<BigInteger> denominator = formula.denominator();
    int first = Math.max(formula.numerator().size(), denominator.size());
    List<BigInteger> counts = new ArrayList<>();
    for (int length = 0; length < first; length++) {
      BigInteger count =
          length < formula.numerator().size() ? formula.numerator().get(length) : BigInteger.ZERO;
      for (int k = 1; k <= length && k < denominator.size(); k++) {
        count = count.subtract(denominator.get(k).multiply(counts.get(length - k)));
      }
      counts.add(count);
    }
    List<BigInteger> factors = denominator.stream().skip(1).map(BigInteger::negate).toList();
    String terms = sum(factors, k -> "a(L − " + (k + 1) + ")", "·", "−");
    String rule = "a(L) = " + terms + " from L = " + first;
    return first == 1
        ? rule
        : rule + "; before that, from L = 1: " + English.joined(counts.subList(1, first), ", ");
  }
}
