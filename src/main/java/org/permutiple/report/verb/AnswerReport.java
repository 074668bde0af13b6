package org.permutiple.report.verb;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.permutiple.explain.working.Table;
import org.permutiple.math.BadInputException;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.theory.Anatomy;
import org.permutiple.question.Answer;
import org.permutiple.question.Method;
import org.permutiple.question.Outcome;
import org.permutiple.report.BFile;
import org.permutiple.report.Ending;
import org.permutiple.report.Format;
import org.permutiple.report.JsonFields;
import org.permutiple.report.Notation;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;
import org.permutiple.report.SweepOutcome;
import org.permutiple.report.View;
import org.permutiple.report.chart.SweepChart;
import org.permutiple.report.page.Csv;
import org.permutiple.report.page.Json;
import org.permutiple.report.page.Page;
import org.permutiple.report.picture.GraphPicture;
import org.permutiple.support.notation.English;

/**
 * The answers to {@code count}, {@code find}, {@code smallest}, {@code largest} and {@code classes
 * --summary}, as they come.
 */
public final class AnswerReport extends SweepReport<Answer> {
  private final Kind kind;
  private final Map<String, Function<QueryCase, Object>> swept = new LinkedHashMap<>();
  private final SweepOutcome total;
  private final BFile bfile;
  private final @Nullable SweepChart chart;

  /** A heading promises an example only where there is one. */
  private String heading = "";

  /** What the answers are. */
  public enum Kind {
    COUNT("Count"),
    FIND("An example"),
    SMALLEST("The smallest example"),
    LARGEST("The largest example"),
    SUMMARY("Classes by size, order and cycle type");

    private final String title;

    Kind(String title) {
      this.title = title;
    }

    private boolean isExtreme() {
      return this == SMALLEST || this == LARGEST;
    }
  }

  /** Starts the answers, or refuses a b-file that would need two indexes. */
  public AnswerReport(Report report, Query asked, Kind kind) {
    super(report, kind.isExtreme() ? asked.forSmallest() : asked);
    total = new SweepOutcome(question);
    bfile = report.bfile(question);
    this.kind = kind;
    if (question.bases().size() > 1) {
      swept.put("base", QueryCase::base);
    }
    if (!question.isJoint() && asked.multipliers(Collections.max(question.bases())).size() > 1) {
      if (report.format() == Format.BFILE && !question.multipliers().areWhole()) {
        throw new BadInputException(
            "a b-file's index is whole, so it cannot sweep fractions; give one multiplier");
      }
      swept.put("multiplier", thisCase -> thisCase.multipliers().get(0));
    }
    if (question.lengths().size() > 1) {
      swept.put("length", thisCase -> thisCase.length().orElseThrow());
    }
    if (report.format() == Format.BFILE && swept.size() > 1) {
      throw new BadInputException(
          "a b-file has one index, but this sweeps "
              + String.join(" and ", swept.keySet())
              + "; fix all but one (--at-least 1 takes all multipliers as one)");
    }
    boolean drawn =
        report.format() == Format.SVG
            || (report.format() == Format.HTML
                && !swept.isEmpty()
                && (kind == Kind.COUNT || kind.isExtreme()));
    chart =
        drawn
            ? new SweepChart(
                kind.title,
                kind == Kind.COUNT ? "count" : question.direction().first() + " " + question.side(),
                question,
                swept)
            : null;
    if (chart != null && report.format() == Format.SVG) {
      chart.require();
    }
  }

  private QueryCase subject(Answer answer) {
    return QueryCase.of(answer.subject()).of(question);
  }

  /** Writes one answer, and sends it on. */
  @Override
  public void add(Answer answer) {
    total.add(answer);
    if (chart != null) {
      chart.add(subject(answer), answer.outcome());
    }
    heading = heading(answer.outcome());
    super.add(answer);
    report.flush();
  }

  @Override
  boolean isSweep() {
    return !swept.isEmpty();
  }

  @Override
  void statusOfAll(Json json) {
    outcome(json, total.method(), total.outcome());
  }

  @Override
  protected void records(Answer answer, Records records) {
    records.accept(
        json ->
            outcome(JsonFields.subject(json, subject(answer)), answer.method(), answer.outcome()));
  }

  @Override
  protected void lines(Answer answer, Consumer<String> lines) {
    lines.accept(plain(answer));
  }

  private String heading(Outcome first) {
    if (kind == Kind.COUNT
        || kind == Kind.SUMMARY
        || (swept.isEmpty() && first instanceof Outcome.Found)) {
      return kind.title;
    }
    return swept.isEmpty() && first instanceof Outcome.None
        ? "No example"
        : "Search for " + kind.title.toLowerCase(Locale.ROOT);
  }

  @Override
  protected void beforeTerms() {
    if (kind != Kind.COUNT) {
      bfile.header();
    }
  }

  @Override
  protected List<String> columns() {
    List<String> own =
        switch (kind) {
          case COUNT -> List.of("count");
          case SUMMARY -> List.of("by", "value", "classes");
          case FIND, SMALLEST, LARGEST ->
              List.of(
                  "product",
                  "multiplicand",
                  "carries",
                  "reference",
                  "beta",
                  "restricted",
                  "reason");
        };
    return Table.cells("base", "multiplier", "length", "leading_zeros", "engine", "status", own);
  }

  @Override
  protected void title(Page page) {
    page.heading(1, heading).paragraph(Phrases.question(question, report.notation()));
    if (isSweep() && kind != Kind.SUMMARY) {
      page.table(Table.cells(List.copyOf(swept.keySet()), kind == Kind.COUNT ? "count" : "answer"));
    }
  }

  private static String status(Method method, Outcome outcome) {
    if (outcome instanceof Outcome.Stopped) {
      return "stopped";
    }
    if (SweepOutcome.count(outcome).isPresent()) {
      return method.complete() ? "complete" : "incomplete";
    }
    return outcome instanceof Outcome.Found ? "found" : "none";
  }

  private Json outcome(Json json, Method method, Outcome outcome) {
    JsonFields.method(json, method).put("status", status(method, outcome));
    SweepOutcome.count(outcome).ifPresent(count -> json.put("count", count));
    if (outcome instanceof Outcome.Found found) {
      JsonFields.row(json.name("example").open(), found.solution(), question).end();
    } else if (outcome instanceof Outcome.None none) {
      JsonFields.reason(json, none.reason(), question.side());
    } else if (outcome instanceof Outcome.Stopped stopped) {
      json.put("cause", stopped.cause());
    } else if (outcome instanceof Outcome.Summarized summarized) {
      SummaryTables.json(json, summarized.summary());
    }
    return json;
  }

  private String plain(Answer answer) {
    Outcome outcome = answer.outcome();
    if (outcome instanceof Outcome.Found found) {
      return found.solution().toString();
    }
    if (outcome instanceof Outcome.None none) {
      QueryCase thisCase = subject(answer);
      return Phrases.isOfAnyLength(none.reason())
          ? "none of any length"
          : "none: "
              + thisCase
                  .givenClass()
                  .map(named -> Phrases.plainClass(named, thisCase) + " ")
                  .orElse("")
              + none.reason().kind();
    }
    if (outcome instanceof Outcome.Summarized) {
      return SummaryTables.csv(outcome).stream()
          .map(row -> "summary: " + String.join(" ", row).replace("  ", " "))
          .collect(Collectors.joining("\n"));
    }
    return SweepOutcome.count(outcome).map(BigInteger::toString).orElse("stopped");
  }

  /** Only an exact value is a term; anything else is a comment. */
  @Override
  protected void term(Answer answer) {
    long index =
        swept.values().stream()
            .mapToLong(value -> Long.parseLong(value.apply(subject(answer)).toString()))
            .findFirst()
            .orElse(1);
    if (answer.outcome() instanceof Outcome.Found found) {
      bfile.term(index, found.solution());
    } else if (answer.outcome() instanceof Outcome.Counted counted) {
      bfile.term(index, counted.count().toString());
    } else if (answer.outcome() instanceof Outcome.None && report.noneAs().isPresent()) {
      bfile.term(index, report.noneAs().get());
    } else {
      bfile.comment(index, words(answer.outcome()));
    }
  }

  @Override
  protected void cells(Answer answer, Consumer<List<String>> rows) {
    QueryCase thisCase = subject(answer);
    Outcome outcome = answer.outcome();
    List<String> cells =
        outcome instanceof Outcome.Found found
            ? Csv.cells(found.solution(), question.side())
            : List.of(English.joined(thisCase.multipliers(), ";"), "", "", "");
    List<String> head =
        Table.cells(
            thisCase.base(),
            cells.get(0),
            thisCase.length().isPresent() ? thisCase.length().getAsInt() : "",
            thisCase.query().leadingZeros(),
            answer.method().name(),
            status(answer.method(), outcome));
    if (kind == Kind.COUNT) {
      rows.accept(
          Table.cells(head, SweepOutcome.count(outcome).map(BigInteger::toString).orElse("")));
    } else if (kind == Kind.SUMMARY) {
      SummaryTables.csv(outcome).forEach(row -> rows.accept(Table.cells(head, row)));
    } else {
      rows.accept(
          Table.cells(
              head,
              cells.subList(1, cells.size()),
              thisCase.digits().map(Csv::numeral).orElse(""),
              thisCase.givenClass().map(named -> named.beta().toString()).orElse(""),
              thisCase.restrictsMembers(),
              outcome instanceof Outcome.None none ? none.reason().kind() : ""));
    }
  }

  private String words(Outcome outcome) {
    return words(outcome, report.notation());
  }

  static String words(Outcome outcome, Notation notation) {
    if (outcome instanceof Outcome.Found found) {
      return notation.equations(found.solution());
    }
    if (outcome instanceof Outcome.None none) {
      return Phrases.none(none.reason());
    }
    return outcome instanceof Outcome.Stopped stopped
        ? "stopped: " + stopped.cause()
        : (outcome instanceof Outcome.AtLeast ? "at least " : "")
            + SweepOutcome.count(outcome).orElseThrow();
  }

  @Override
  protected void show(Answer answer, Page page) {
    List<Object> indexes =
        swept.values().stream().map(value -> value.apply(subject(answer))).toList();
    if (kind == Kind.SUMMARY && !swept.isEmpty()) {
      page.heading(
          2,
          swept.entrySet().stream()
              .map(axis -> axis.getKey() + " " + axis.getValue().apply(subject(answer)))
              .collect(Collectors.joining(", ")));
    }
    if (answer.outcome() instanceof Outcome.Summarized summarized) {
      SummaryTables.page(page, summarized.summary());
    } else if (!swept.isEmpty() && kind != Kind.SUMMARY) {
      page.row(Table.cells(indexes, words(answer.outcome())));
    } else {
      page.paragraph(words(answer.outcome()), answer.outcome() instanceof Outcome.Stopped);
      if (answer.outcome() instanceof Outcome.Found found && !question.isJoint()) {
        page.paragraph(
            "Carries "
                + Phrases.carries(found.solution().equation())
                + "; σ = "
                + report
                    .notation()
                    .permutation(Anatomy.sigma(found.solution().equation(), question.sigma()))
                + ".");
      }
      subject(answer)
          .givenClass()
          .ifPresent(named -> page.figure("", () -> GraphPicture.figure(named)));
    }
  }

  /** Ends the answers, and returns them as one. */
  public SweepOutcome conclude() {
    if (chart != null && report.format().view() == View.PICTURE) {
      report.out.line(chart.drawn(true));
    }
    finish(new Ending(total.method(), false, Optional.empty()));
    return total;
  }

  @Override
  protected void total(Page page, Ending ending) {
    SweepChart drawn = chart;
    if (drawn != null) {
      page.figure("", () -> drawn.drawn(false));
    }
    Optional<BigInteger> count = SweepOutcome.count(total.outcome());
    boolean ofEquations =
        count.isPresent()
            && (swept.containsKey("multiplier") || (question.triesEvery() && !question.isJoint()));
    String sum =
        ofEquations ? English.counted(words(total.outcome()), "equation") : words(total.outcome());
    page.paragraph(
        (isSweep() && count.isPresent() ? "Total: " + sum + ". " : "")
            + (ofEquations
                ? "A number counts once for each multiplier that works; add --at-least 1 to count"
                    + " numbers. "
                : "")
            + Phrases.method(total.method()));
  }
}
