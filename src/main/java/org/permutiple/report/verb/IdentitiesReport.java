package org.permutiple.report.verb;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Identity;
import org.permutiple.question.Method;
import org.permutiple.report.Ending;
import org.permutiple.report.Format;
import org.permutiple.report.JsonFields;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;
import org.permutiple.report.page.Json;
import org.permutiple.report.page.Page;
import org.permutiple.solve.decide.Identities;

/** The answer to {@code identities}. */
public final class IdentitiesReport {
  private final Report report;
  private final Query question;
  private boolean complete = true;

  /** Starts the answer. */
  public IdentitiesReport(Report report, Query question) {
    this.report = report;
    this.question = question;
    if (report.format() == Format.JSON) {
      Json json = report.json().document();
      (question.isSweep()
              ? JsonFields.rules(json, question)
              : JsonFields.subject(json, question.first()))
          .array("identities");
    } else if (report.format().isPage()) {
      report
          .page()
          .heading(1, "What the digits of every permutiple obey")
          .paragraph(Phrases.question(question))
          .paragraph(
              "Write m₁ for the number of 1s in a permutiple, m₂ for the number of 2s, and so on.");
    }
  }

  /** The terms with coefficients of one sign, without that sign. */
  private static String side(Identity identity, int sign, String times, IntFunction<String> count) {
    List<Long> all = identity.coefficients();
    String terms =
        IntStream.range(0, all.size())
            .filter(digit -> sign * all.get(digit) > 0)
            .mapToObj(
                digit ->
                    (Math.abs(all.get(digit)) == 1 ? "" : Math.abs(all.get(digit)) + times)
                        + count.apply(digit))
            .collect(Collectors.joining(" + "));
    return terms.isEmpty() ? "0" : terms;
  }

  private static boolean isDigitSum(Identity identity) {
    return identity.modulus() > 0
        && IntStream.range(0, identity.coefficients().size())
            .allMatch(digit -> identity.coefficients().get(digit) == digit % identity.modulus());
  }

  private static String words(Identity identity) {
    IntFunction<String> count = digit -> "m" + Phrases.subscript(digit);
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
    List<Identity> all = found.all();
    complete &= found.isComplete();
    if (report.format().isPage()) {
      page(thisCase, found, all);
    }
    for (Identity identity : all) {
      if (report.format().isJson()) {
        JsonFields.subject(report.json().open(), thisCase)
            .put("coefficients", identity.coefficients())
            .put("modulus", identity.modulus())
            .put("text", words(identity))
            .put("where", where(identity, true))
            .end();
      } else if (report.format() == Format.PLAIN) {
        report.out.line(
            (question.isSweep()
                    ? "b="
                        + thisCase.base()
                        + " n="
                        + Phrases.multipliers(thisCase.multipliers())
                        + " "
                    : "")
                + where(identity, true));
      }
    }
    report.flush();
  }

  private void page(QueryCase thisCase, Identities found, List<Identity> all) {
    Page page = report.page();
    if (question.isSweep()) {
      page.heading(
          2,
          "Base "
              + thisCase.base()
              + ", multiplier "
              + Phrases.multipliers(thisCase.multipliers()));
    }
    if (found.isEmpty() || all.isEmpty()) {
      page.paragraph(
          found.isEmpty()
              ? "There is no such permutiple, so every count is 0."
              : "No identity was found.");
    } else {
      page.table(List.of("identity", "for its proof, give explain this --where"));
      all.forEach(identity -> page.row(List.of(words(identity), where(identity, false))));
    }
  }

  /** Ends the answer. */
  public void finish(Optional<String> stop) {
    Ending ending = new Ending(new Method("graph", "", true), false, stop);
    report.markStopped(stop);
    if (report.format() == Format.JSON) {
      JsonFields.ending(report.json().end().put("spans_all", complete), ending).end();
    } else if (report.format() == Format.JSONL && stop.isPresent()) {
      JsonFields.ending(report.json().document(), ending).end();
    } else if (report.format().isPage()) {
      report
          .page()
          .paragraph(
              stop.map(cause -> "stopped: " + cause)
                  .orElse(
                      complete
                          ? "Each is proved. Every other equation or congruence of this kind"
                              + " follows from them."
                          : "Each is proved. Under these conditions there may be more."));
    }
  }
}
