package org.permutiple.report;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Reason;
import org.permutiple.question.Answer;
import org.permutiple.question.Case;
import org.permutiple.question.Method;
import org.permutiple.question.Outcome;
import org.permutiple.question.Question;
import org.permutiple.theory.Diagrams;

/**
 * The answers to {@code count}, {@code find}, {@code smallest} and {@code classes --summary}, as
 * they come.
 */
public final class AnswerReport {
  private final Report report;
  private final Question question;
  private final Kind kind;
  private final Map<String, ToIntFunction<Case>> swept = new LinkedHashMap<>();
  private final Total total = new Total();
  private boolean started;

  /** What the answers are. */
  public enum Kind {
    COUNT("Count"),
    FIND("An example"),
    SMALLEST("The smallest example"),
    SUMMARY("Classes by size, order and cycle type");

    private final String title;

    Kind(String title) {
      this.title = title;
    }
  }

  /** Starts the answers, or refuses a b-file that would need two indexes. */
  public AnswerReport(Report report, Question question, Kind kind) {
    this.report = report;
    this.question = question;
    this.kind = kind;
    if (question.bases().size() > 1) {
      swept.put("base", Case::base);
    }
    if (!question.isJoint() && question.multipliers(Collections.max(question.bases())).size() > 1) {
      swept.put("multiplier", subject -> subject.multipliers().get(0));
    }
    if (question.lengths().size() > 1) {
      swept.put("length", subject -> subject.length().orElseThrow());
    }
    if (report.format() == Format.BFILE && swept.size() > 1) {
      throw new BadInputException(
          "a b-file has one index, but this sweeps "
              + String.join(" and ", swept.keySet())
              + "; fix all but one (--at-least 1 takes all multipliers as one)");
    }
  }

  /** Writes one answer, and sends it on. */
  public void add(Answer answer) {
    total.add(answer);
    if (!started) {
      begin();
    }
    switch (report.format()) {
      case JSON, JSONL -> {
        Json json =
            report.format() == Format.JSON && !swept.isEmpty()
                ? report.json().open()
                : report.json().document();
        outcome(JsonFields.subject(json, answer.subject()), answer.method(), answer.outcome())
            .end();
      }
      case PLAIN -> report.out.line(plain(answer));
      case BFILE -> report.out.line(term(answer));
      case CSV -> csv(answer);
      default -> page(answer);
    }
    report.flush();
  }

  private void begin() {
    started = true;
    if (report.format() == Format.JSON && !swept.isEmpty()) {
      report.json().document().array("answers");
    } else if (report.format() == Format.CSV) {
      List<String> own =
          switch (kind) {
            case COUNT -> List.of("count");
            case SUMMARY -> List.of("by", "value", "classes");
            case FIND, SMALLEST ->
                List.of(
                    "product",
                    "multiplicand",
                    "carries",
                    "reference",
                    "beta",
                    "restricted",
                    "reason");
          };
      report.csv(Csv.of("base", "multiplier", "length", "leading_zeros", "engine", "status", own));
    } else if (report.format().isPage()) {
      report.page().heading(1, kind.title).paragraph(Phrases.question(question));
      if (!swept.isEmpty() && kind != Kind.SUMMARY) {
        report
            .page()
            .table(Csv.of(List.copyOf(swept.keySet()), kind == Kind.COUNT ? "count" : "answer"));
      }
    }
  }

  private static String status(Method method, Outcome outcome) {
    if (outcome instanceof Outcome.Stopped) {
      return "stopped";
    }
    if (Total.count(outcome).isPresent()) {
      return method.complete() ? "complete" : "incomplete";
    }
    return outcome instanceof Outcome.Found ? "found" : "none";
  }

  private Json outcome(Json json, Method method, Outcome outcome) {
    JsonFields.method(json, method).put("status", status(method, outcome));
    Total.count(outcome).ifPresent(count -> json.put("count", count));
    if (outcome instanceof Outcome.Found found) {
      JsonFields.row(json.name("example").open(), found.solution(), question.isJoint()).end();
    } else if (outcome instanceof Outcome.None none) {
      JsonFields.reason(json, none.reason());
    } else if (outcome instanceof Outcome.Stopped stopped) {
      json.put("cause", stopped.cause());
    } else if (outcome instanceof Outcome.Summarized summarized) {
      SummaryTables.json(json, summarized.summary());
    }
    return json;
  }

  private static String plain(Answer answer) {
    Outcome outcome = answer.outcome();
    if (outcome instanceof Outcome.Found found) {
      return found.solution().toString();
    }
    if (outcome instanceof Outcome.None none) {
      Case subject = answer.subject();
      return none.reason() instanceof Reason.NoLength
          ? "none of any length"
          : "none: "
              + subject
                  .givenClass()
                  .map(named -> Phrases.plainClass(named, subject) + " ")
                  .orElse("")
              + none.reason().kind();
    }
    if (outcome instanceof Outcome.Summarized) {
      return SummaryTables.csv(outcome).stream()
          .map(row -> "summary: " + String.join(" ", row).replace("  ", " "))
          .collect(Collectors.joining("\n"));
    }
    return Total.count(outcome).map(BigInteger::toString).orElse("stopped");
  }

  /** Only an exact value is a term; anything else is a comment. */
  private String term(Answer answer) {
    int index =
        swept.values().stream()
            .mapToInt(value -> value.applyAsInt(answer.subject()))
            .findFirst()
            .orElse(1);
    if (answer.outcome() instanceof Outcome.Found found) {
      return index + " " + found.solution().multiplicand().value();
    }
    return answer.outcome() instanceof Outcome.Counted counted
        ? index + " " + counted.count()
        : "# " + index + " " + words(answer.outcome());
  }

  private void csv(Answer answer) {
    Case subject = answer.subject();
    Outcome outcome = answer.outcome();
    List<String> cells =
        outcome instanceof Outcome.Found found
            ? Csv.cells(found.solution())
            : List.of(Phrases.joined(subject.multipliers(), ";"), "", "", "");
    List<String> head =
        Csv.of(
            subject.base(),
            cells.get(0),
            subject.length().isPresent() ? subject.length().getAsInt() : "",
            subject.conditions().leadingZeros(),
            answer.method().name(),
            status(answer.method(), outcome));
    if (kind == Kind.COUNT) {
      report.csv(Csv.of(head, Total.count(outcome).map(BigInteger::toString).orElse("")));
    } else if (kind == Kind.SUMMARY) {
      SummaryTables.csv(outcome).forEach(row -> report.csv(Csv.of(head, row)));
    } else {
      report.csv(
          Csv.of(
              head,
              cells.subList(1, cells.size()),
              subject.digits().map(Csv::numeral).orElse(""),
              subject.givenClass().map(named -> named.beta().toString()).orElse(""),
              subject.restrictsMembers(),
              outcome instanceof Outcome.None none ? none.reason().kind() : ""));
    }
  }

  static String words(Outcome outcome) {
    if (outcome instanceof Outcome.Found found) {
      return Phrases.equations(found.solution());
    }
    if (outcome instanceof Outcome.None none) {
      return Phrases.none(none.reason());
    }
    return outcome instanceof Outcome.Stopped stopped
        ? "stopped: " + stopped.cause()
        : (outcome instanceof Outcome.AtLeast ? "at least " : "")
            + Total.count(outcome).orElseThrow();
  }

  private void page(Answer answer) {
    Page page = report.page();
    List<Integer> indexes =
        swept.values().stream().map(value -> value.applyAsInt(answer.subject())).toList();
    if (kind == Kind.SUMMARY && !swept.isEmpty()) {
      page.heading(
          2,
          swept.keySet().stream()
              .map(
                  name ->
                      name + " " + swept.getOrDefault(name, c -> 0).applyAsInt(answer.subject()))
              .collect(Collectors.joining(", ")));
    }
    if (answer.outcome() instanceof Outcome.Summarized summarized) {
      SummaryTables.page(page, summarized.summary());
    } else if (!swept.isEmpty() && kind != Kind.SUMMARY) {
      page.row(Csv.of(indexes, words(answer.outcome())));
    } else {
      page.paragraph(words(answer.outcome()));
      if (answer.outcome() instanceof Outcome.Found found && !question.isJoint()) {
        page.paragraph(
            "Carries "
                + Phrases.carries(found.solution().permutiple())
                + "; σ = "
                + found.solution().permutiple().sigma()
                + ".");
      }
      answer
          .subject()
          .givenClass()
          .ifPresent(named -> page.figure(() -> Diagrams.of(Diagrams.Kind.CARRY, named)));
    }
  }

  /** Ends the answers, and returns them as one. */
  public Total finish() {
    Outcome whole = total.outcome();
    if (report.format() == Format.JSON && !swept.isEmpty()) {
      outcome(
              report.json().end().put("leading_zeros", question.leadingZeros()),
              total.method(),
              whole)
          .end();
    } else if (report.format().isPage()) {
      boolean sums = !swept.isEmpty() && Total.count(whole).isPresent();
      report
          .page()
          .paragraph(
              (sums ? "Total: " + words(whole) + ". " : "") + Phrases.method(total.method()));
    }
    return total;
  }
}
