package org.permutiple.report.verb;

import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.permutiple.explain.working.Table;
import org.permutiple.math.Equation;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Method;
import org.permutiple.question.Outcome;
import org.permutiple.question.Solution;
import org.permutiple.report.Ending;
import org.permutiple.report.ItemReport;
import org.permutiple.report.JsonFields;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;
import org.permutiple.report.SweepOutcome;
import org.permutiple.report.page.Json;
import org.permutiple.report.page.Page;
import org.permutiple.run.compare.Comparison;
import org.permutiple.support.notation.English;

/** The answer to {@code compare}. */
public final class CompareReport extends ItemReport<Comparison> {
  /** A page says of so many missed rows why they are missed. */
  private static final int MOST_SHOWN = 10;

  private final Query question;
  private final Set<String> engines = new LinkedHashSet<>();
  private boolean agree = true;

  /** Starts the comparisons. */
  public CompareReport(Report report, Query question) {
    super(report);
    this.question = question;
  }

  @Override
  protected void firstFields(Json json) {
    JsonFields.rules(json, question);
  }

  @Override
  protected Optional<String> array() {
    return Optional.of("comparisons");
  }

  @Override
  protected void lastFields(Json json, Ending ending) {
    super.lastFields(
        json.put("agree", agree),
        new Ending(Method.of(List.copyOf(engines)), false, ending.stop()));
  }

  @Override
  protected List<String> columns() {
    return List.of(
        "base",
        "multiplier",
        "length",
        "engine",
        "status",
        "count",
        "nodes",
        "dead_ends",
        "seconds",
        "missed");
  }

  @Override
  protected void title(Page page) {
    page.heading(1, "Engines compared").paragraph(Phrases.question(question, report.notation()));
  }

  private static String status(Comparison.Trial trial) {
    return trial
        .outcome()
        .map(
            outcome ->
                outcome instanceof Outcome.Stopped
                    ? "stopped"
                    : outcome instanceof Outcome.AtLeast ? "incomplete" : "complete")
        .orElse("refused");
  }

  private static String seconds(Comparison.Trial trial) {
    return String.format(Locale.ROOT, "%.3f", trial.time().toNanos() / 1e9);
  }

  /** Writes one case, and sends it on. */
  @Override
  public void add(Comparison comparison) {
    agree &= comparison.agrees();
    comparison.trials().stream()
        .filter(trial -> trial.outcome().isPresent())
        .forEach(trial -> engines.add(trial.engine()));
    super.add(comparison);
    report.flush();
  }

  private static String count(Comparison.Trial trial) {
    return trial.outcome().flatMap(SweepOutcome::count).map(BigInteger::toString).orElse("");
  }

  private static String missed(Comparison comparison, Comparison.Trial trial) {
    return English.joined(
        comparison.missesOf(trial).stream().map(Comparison.Miss::row).toList(), "; ");
  }

  /** How many rows an engine missed in all, if they are more than are listed. */
  private static Optional<BigInteger> cutTotal(Comparison comparison, Comparison.Trial trial) {
    return comparison
        .missedInAll(trial)
        .filter(all -> all.compareTo(BigInteger.valueOf(comparison.missesOf(trial).size())) > 0);
  }

  @Override
  protected void lines(Comparison comparison, Consumer<String> lines) {
    for (Comparison.Trial trial : comparison.trials()) {
      String missed = missed(comparison, trial);
      lines.accept(
          (trial.label() + " " + status(trial) + " " + count(trial)).strip()
              + (missed.isEmpty() ? "" : " missed " + missed));
      cutTotal(comparison, trial)
          .ifPresent(
              all -> lines.accept("summary: " + trial.label() + " missed " + all + " in all"));
    }
  }

  @Override
  protected void cells(Comparison comparison, Consumer<List<String>> rows) {
    QueryCase thisCase = comparison.subject();
    List<String> subject =
        Table.cells(
            thisCase.base(),
            English.joined(thisCase.multipliers(), ";"),
            thisCase.length().isPresent() ? thisCase.length().getAsInt() : "");
    for (Comparison.Trial trial : comparison.trials()) {
      rows.accept(
          Table.cells(
              subject,
              trial.label(),
              status(trial),
              count(trial),
              trial.nodes(),
              trial.deadEnds(),
              seconds(trial),
              missed(comparison, trial)
                  + cutTotal(comparison, trial).map(all -> "; " + all + " in all").orElse("")));
    }
  }

  @Override
  protected void records(Comparison comparison, Records records) {
    records.accept(json -> fields(comparison, json));
  }

  private static void fields(Comparison comparison, Json json) {
    JsonFields.subject(json, comparison.subject())
        .put("agree", comparison.agrees())
        .array("engines");
    for (Comparison.Trial trial : comparison.trials()) {
      json.open().put("engine", trial.engine()).put("status", status(trial));
      trial
          .variant()
          .ifPresent(
              own -> {
                json.put("search", own.search());
                own.dropped().ifPresent(rule -> json.put("dropped", rule));
              });
      trial.outcome().flatMap(SweepOutcome::count).ifPresent(count -> json.put("count", count));
      comparison.missedInAll(trial).ifPresent(all -> json.put("missed_count", all));
      if (trial.outcome().isEmpty()) {
        json.put("cause", trial.refusal());
      } else {
        json.put("nodes", trial.nodes())
            .put("dead_ends", trial.deadEnds())
            .put("seconds", Double.valueOf(seconds(trial)));
      }
      json.end();
    }
    json.end().array("missed");

    comparison
        .misses()
        .forEach(
            miss ->
                JsonFields.row(json.open(), miss.row(), comparison.subject().query())
                    .put("missed_by", miss.engines())
                    .put("why", miss.why())
                    .end());
    json.end();
  }

  @Override
  protected void show(Comparison comparison, Page page) {
    QueryCase thisCase = comparison.subject();
    if (thisCase.query().isSweep()) {
      String length =
          thisCase.length().isPresent() ? ", length " + thisCase.length().getAsInt() : "";
      page.heading(
          2,
          "Base "
              + thisCase.base()
              + ", multiplier "
              + (!thisCase.tried().isNamed() ? "any" : Phrases.multipliers(thisCase.multipliers()))
              + length);
    }
    page.table(List.of("engine", "solutions", "nodes", "failures", "seconds"));
    for (Comparison.Trial trial : comparison.trials()) {
      trial
          .outcome()
          .ifPresent(
              outcome -> {
                String answer =
                    outcome instanceof Outcome.Stopped
                        ? "stopped"
                        : AnswerReport.words(outcome, report.notation());
                page.row(
                    Table.cells(
                        trial.label(), answer, trial.nodes(), trial.deadEnds(), seconds(trial)));
              });
    }
    comparison.trials().stream()
        .filter(t -> t.outcome().isEmpty())
        .forEach(t -> page.paragraph("Not run: " + t.engine() + ", as " + t.refusal() + "."));
    showMisses(comparison, page);
    if (comparison.trials().stream().anyMatch(trial -> status(trial).equals("incomplete"))) {
      page.paragraph("Note: " + Phrases.INCOMPLETE + ".");
    }
    long exact =
        comparison.trials().stream().filter(trial -> trial.exactCount().isPresent()).count();
    page.paragraph(
        !comparison.agrees()
            ? "The complete engines DISAGREE."
            : exact > 1
                ? "The " + exact + " complete engines that finished agree."
                : "Fewer than two complete engines finished.");
  }

  private void showMisses(Comparison comparison, Page page) {
    for (Comparison.Miss miss : comparison.misses().stream().limit(MOST_SHOWN).toList()) {
      List<String> pairs =
          miss.why().stream().map(pair -> pair.get(0) + " receives " + pair.get(1)).toList();
      String why =
          miss.start()
              .map(
                  start ->
                      ". In its product "
                          + English.all(pairs)
                          + ", unlike in "
                          + report.notation().equations(new Solution(List.of(Equation.of(start))))
                          + ", where the hand method starts.")
              .orElse("");
      page.paragraph(
          "Missed by "
              + String.join(", ", miss.engines())
              + ": "
              + report.notation().equations(miss.row())
              + why);
    }
    boolean isCut = comparison.misses().size() > MOST_SHOWN;
    for (Comparison.Trial trial : comparison.trials()) {
      comparison
          .missedInAll(trial)
          .ifPresent(all -> page.paragraph("In all, " + trial.label() + " missed " + all + "."));
    }
    if (isCut) {
      page.paragraph("Only the first " + MOST_SHOWN + " missed rows are shown.");
    }
  }

  @Override
  protected void total(Page page, Ending ending) {
    ending.stop().ifPresent(cause -> page.notice("stopped: " + cause));
  }
}
