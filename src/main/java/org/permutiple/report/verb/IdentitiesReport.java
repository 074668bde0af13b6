package org.permutiple.report.verb;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Identity;
import org.permutiple.report.AnswerFields;
import org.permutiple.report.Ending;
import org.permutiple.report.ItemReport;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;
import org.permutiple.report.page.Fields;
import org.permutiple.report.page.Json;
import org.permutiple.report.page.Page;
import org.permutiple.solve.decide.Identities;
import org.permutiple.support.notation.English;

/** The answer to {@code identities}. */
public final class IdentitiesReport extends ItemReport<IdentitiesReport.Entry> {
  /**
   * The identities of one case.
   *
   * @param subject the case
   * @param isEmpty whether it has no permutiple at all
   * @param all a basis of its identities
   */
  public record Entry(QueryCase subject, boolean isEmpty, List<Identity> all) {}

  private final Query question;
  private boolean complete = true;

  /** Starts the answer. */
  public IdentitiesReport(Report report, Query question) {
    super(report, "identities", List.of(), AnswerFields.subject(question));
    this.question = question;
  }

  @Override
  protected Fields tail(Ending ending) {
    return Fields.of("spans_all", complete).with(ending.fields());
  }

  @Override
  protected void title(Page page) {
    page.heading(1, "What the digits of every permutiple obey")
        .paragraph(Phrases.question(question))
        .paragraph(
            "Write m₁ for the number of 1s in a permutiple, m₂ for the number of 2s, and so on.");
  }

  /** The terms with coefficients of one sign, without that sign. */
  private static String side(Identity identity, int sign, String times, IntFunction<String> count) {
    List<Long> all = identity.coefficients();
    StringJoiner terms = new StringJoiner(" + ").setEmptyValue("0");
    for (int digit = 0; digit < all.size(); digit++) {
      long size = sign * all.get(digit);
      if (size > 0) {
        terms.add((size == 1 ? "" : size + times) + count.apply(digit));
      }
    }
    return terms.toString();
  }

  private static boolean isDigitSum(Identity identity) {
    return identity.modulus() > 0
        && IntStream.range(0, identity.coefficients().size())
            .allMatch(digit -> identity.coefficients().get(digit) == digit % identity.modulus());
  }

  private static String words(Identity identity) {
    IntFunction<String> count = digit -> "m" + English.subscript(digit);
    if (identity.modulus() == 0) {
      return side(identity, 1, "", count) + " = " + side(identity, -1, "", count);
    }
    return (isDigitSum(identity) ? "the digit sum" : side(identity, 1, "", count))
        + " is a multiple of "
        + identity.modulus();
  }

  /** It as a --where, or its opposite. */
  private static String where(Identity identity, boolean holds) {
    IntFunction<String> count = digit -> "count(q," + digit + ")";
    String sign = holds ? " = " : " != ";
    if (identity.modulus() == 0) {
      return side(identity, 1, "*", count) + sign + side(identity, -1, "*", count);
    }
    return (isDigitSum(identity) ? "sum(q)" : "(" + side(identity, 1, "*", count) + ")")
        + " mod "
        + identity.modulus()
        + sign
        + "0";
  }

  /** Writes those of one case, and sends them on. */
  public void add(QueryCase thisCase, Identities found) {
    add(new Entry(thisCase, found.isEmpty(), found.all()));
    complete &= found.isComplete();
    report.flush();
  }

  @Override
  protected void record(Entry entry, Json json) {
    for (Identity identity : entry.all) {
      json.value(
          AnswerFields.subject(entry.subject)
              .put("coefficients", identity.coefficients())
              .put("modulus", identity.modulus())
              .put("text", words(identity))
              .put("where", where(identity, true)));
    }
  }

  @Override
  protected void lines(Entry entry, Consumer<String> lines) {
    String multipliers = Phrases.multipliers(entry.subject.multipliers());
    String subject =
        question.isSweep() ? "b=" + entry.subject.base() + " n=" + multipliers + " " : "";
    entry.all.forEach(identity -> lines.accept(subject + where(identity, true)));
  }

  @Override
  protected void show(Entry found, Page page) {
    if (question.isSweep()) {
      String multipliers = Phrases.multipliers(found.subject.multipliers());
      page.heading(2, "Base " + found.subject.base() + ", multiplier " + multipliers);
    }
    if (found.isEmpty) {
      page.paragraph("There is no such permutiple, so every count is 0.");
    } else if (found.all.isEmpty()) {
      page.paragraph("No identity was found.");
    } else {
      page.table("identity", "for its proof, give explain this --where");
      found.all.forEach(identity -> page.row(words(identity), where(identity, false)));
    }
  }

  @Override
  protected void total(Page page, Ending ending) {
    if (ending.stop().isPresent()) {
      page.notice("stopped: " + ending.stop().get());
    } else if (complete) {
      page.paragraph(
          "Each is proved. Every other equation or congruence of this kind follows from them.");
    } else {
      page.paragraph("Each is proved. Under these conditions there may be more.");
    }
  }
}
