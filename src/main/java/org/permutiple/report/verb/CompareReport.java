package org.permutiple.report.verb;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.permutiple.explain.working.Table;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Equation;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Method;
import org.permutiple.question.Outcome;
import org.permutiple.question.Solution;
import org.permutiple.report.AnswerFields;
import org.permutiple.report.Ending;
import org.permutiple.report.ItemReport;
import org.permutiple.report.Notation;
import org.permutiple.report.Phrases;
import org.permutiple.report.Report;
import org.permutiple.report.page.Fields;
import org.permutiple.report.page.Page;
import org.permutiple.run.compare.Comparison;
import org.permutiple.run.compare.ModelVariant;
import org.permutiple.support.notation.DigitCycleText;
import org.permutiple.support.notation.English;

/** The answer to {@code compare}. */
public final class CompareReport extends ItemReport<Comparison> {
  /** A page says of so many rows why an engine misses them. */
  private static final int MOST_EXPLAINED = 10;

  /** It shows so many of each kind of fault of a file. */
  private static final int MOST_SHOWN = 5;

  private static final String FILE = "file";
  private static final List<String> COLUMNS =
      List.of(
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

  private final Query question;
  private final Set<String> engines = new LinkedHashSet<>();
  private boolean agree = true;

  /** Starts the comparisons. CSV has more columns where there are files. */
  public CompareReport(Report report, Query question, boolean hasFiles) {
    super(
        report,
        "comparisons",
        Stream.concat(
                COLUMNS.stream(),
                Stream.of(FILE, "missed_count", "false_count", "repeated_count")
                    .filter(unused -> hasFiles))
            .toList());
    this.question = question;
  }

  /** Writes one case, and sends it on. */
  @Override
  public void add(Comparison comparison) {
    agree &= agrees(comparison);
    comparison.trials().stream()
        .filter(trial -> trial.outcome().isPresent())
        .forEach(trial -> engines.add(trial.engine()));
    super.add(comparison);
    report.flush();
  }

  /** Where nothing finished, nothing agrees. */
  private static boolean agrees(Comparison comparison) {
    return comparison.agrees() && !comparison.isStopped();
  }

  @Override
  protected Fields head() {
    return AnswerFields.rules(question);
  }

  @Override
  protected Fields tail(Ending ending) {
    return Fields.of("agree", agree && !ending.isPartial())
        .with(new Ending(Method.of(List.copyOf(engines)), false, ending.stop()).fields());
  }

  private static String status(Comparison.Trial trial) {
    if (trial.count().isPresent()) {
      return trial.exactCount().isPresent() ? "complete" : "incomplete";
    }
    return trial.outcome().isPresent() ? "stopped" : "refused";
  }

  private static String seconds(Comparison.Trial trial) {
    return String.format(Locale.ROOT, "%.3f", trial.time().toNanos() / 1e9);
  }

  private static String missed(Stream<Comparison.Miss> misses) {
    return English.joined(misses.map(Comparison.Miss::row).toList(), "; ");
  }

  private static String missed(Comparison comparison, Comparison.Searched file) {
    return missed(comparison.misses().stream().filter(miss -> miss.files().contains(file.file())));
  }

  /** How many rows an engine missed in all, if they are more than are listed. */
  private static Optional<BigInteger> cutTotal(Comparison comparison, Comparison.Trial trial) {
    return comparison
        .missedInAll(trial)
        .filter(all -> all.compareTo(BigInteger.valueOf(comparison.missesOf(trial).size())) > 0);
  }

  @Override
  protected void lines(Comparison comparison, Consumer<String> lines) {
    BinaryOperator<String> line =
        (start, missed) -> start + (missed.isEmpty() ? "" : " missed " + missed);
    for (Comparison.Trial trial : comparison.trials()) {
      String start =
          trial.label() + " " + status(trial) + trial.count().map(count -> " " + count).orElse("");
      lines.accept(line.apply(start, missed(comparison.missesOf(trial).stream())));
      cutTotal(comparison, trial)
          .ifPresent(
              all -> lines.accept("summary: " + trial.label() + " missed " + all + " in all"));
    }
    for (Comparison.Searched file : comparison.files()) {
      lines.accept(line.apply(FILE + " complete " + file.count(), missed(comparison, file)));
      lines.accept("summary: " + verdict(file));
    }
  }

  @Override
  protected void rows(Comparison comparison, Consumer<Fields> rows) {
    Fields subject =
        AnswerFields.subject(comparison.subject())
            .put("multiplier", comparison.subject().multipliers());
    for (Comparison.Trial trial : comparison.trials()) {
      String missed =
          missed(comparison.missesOf(trial).stream())
              + cutTotal(comparison, trial).map(all -> "; " + all + " in all").orElse("");
      rows.accept(
          fields(comparison, trial)
              .with(subject)
              .put("engine", trial.label())
              .put("missed", missed));
    }
    for (Comparison.Searched file : comparison.files()) {
      rows.accept(fields(file).with(subject).put("missed", missed(comparison, file)));
    }
  }

  @Override
  protected Fields fields(Comparison comparison) {
    List<Fields> entries = new ArrayList<>();
    comparison.trials().forEach(trial -> entries.add(fields(comparison, trial)));
    comparison.files().forEach(file -> entries.add(fields(file)));
    List<Fields> lost = new ArrayList<>();
    for (Comparison.Searched file : comparison.files()) {
      for (Comparison.LostClass one :
          file.losses().map(Comparison.Losses::first).orElse(List.of())) {
        lost.add(
            AnswerFields.named(one.named())
                .put("size", BigInteger.valueOf(one.size()))
                .put("missed_count", BigInteger.valueOf(one.missed()))
                .put(FILE, file.file()));
      }
    }
    return AnswerFields.subject(comparison.subject())
        .put("agree", agrees(comparison))
        .put("engines", entries)
        .put("missed", comparison.misses().stream().map(this::fields).toList())
        .putIf(!comparison.files().isEmpty(), "lost_classes", lost);
  }

  private static Fields fields(Comparison comparison, Comparison.Trial trial) {
    Fields fields =
        Fields.of("engine", trial.engine())
            .put("status", status(trial))
            .put("search", trial.variant().map(own -> own.search().toString()))
            .put("dropped", trial.variant().flatMap(ModelVariant::dropped))
            .put("count", trial.count())
            .put("missed_count", comparison.missedInAll(trial));
    return trial.outcome().isEmpty()
        ? fields.put("cause", trial.refusal())
        : fields
            .put("nodes", trial.nodes())
            .put("dead_ends", trial.deadEnds())
            .put("seconds", Double.valueOf(seconds(trial)));
  }

  private Fields fields(Comparison.Searched file) {
    return Fields.of("engine", FILE)
        .put(FILE, file.file())
        .put("status", "complete")
        .put("count", BigInteger.valueOf(file.count()))
        .put("missed_count", BigInteger.valueOf(file.missed()))
        .put("false_count", BigInteger.valueOf(file.falseCount()))
        .put("repeated_count", BigInteger.valueOf(file.repeatedCount()))
        .put("classes_lost_whole", file.losses().map(lost -> BigInteger.valueOf(lost.whole())))
        .put("classes_lost_in_part", file.losses().map(lost -> BigInteger.valueOf(lost.inPart())))
        .put(
            "false_rows",
            file.falseRows().stream()
                .map(row -> Fields.of("line", row.line()).put("detail", row.why()))
                .toList())
        .put(
            "repeated_rows",
            file.repeatedRows().stream().map(row -> AnswerFields.row(row, question)).toList());
  }

  private Fields fields(Comparison.Miss miss) {
    Stream<String> file = miss.files().stream().limit(1).map(unused -> FILE);
    return AnswerFields.row(miss.row(), question)
        .put("missed_by", Stream.concat(miss.engines().stream(), file).toList())
        .putIf(!miss.files().isEmpty(), "files", miss.files())
        .put("why", miss.why());
  }

  @Override
  protected void title(Page page) {
    page.heading(1, "Engines compared").paragraph(Phrases.question(question, report.notation()));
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
                        : Phrases.outcome(outcome, report.notation());
                page.row(
                    Table.cells(
                        trial.label(), answer, trial.nodes(), trial.deadEnds(), seconds(trial)));
              });
    }
    comparison.files().forEach(file -> page.row(Table.cells(name(file), file.count(), "", "", "")));
    comparison.trials().stream()
        .filter(t -> t.outcome().isEmpty())
        .forEach(t -> page.paragraph("Not run: " + t.label() + ", as " + t.refusal() + "."));
    showMisses(comparison, page);
    if (comparison.trials().stream().anyMatch(trial -> status(trial).equals("incomplete"))) {
      page.paragraph("Note: " + Phrases.INCOMPLETE + ".");
    }
    long exact =
        comparison.trials().stream().filter(trial -> trial.exactCount().isPresent()).count();
    if (!comparison.enginesAgree()) {
      page.paragraph("The complete engines DISAGREE.");
    } else if (exact > 1) {
      page.paragraph("The " + exact + " complete engines that finished agree.");
    } else if (comparison.files().isEmpty()) {
      page.paragraph("Fewer than two complete engines finished.");
    }
    comparison.files().forEach(file -> show(comparison, file, page));
  }

  private static String name(Comparison.Searched file) {
    return file.file().equals("-") ? "standard input" : file.file();
  }

  private static String verdict(Comparison.Searched file) {
    return name(file)
        + (file.agrees()
            ? " has every row of the answer once, and no other"
            : " has "
                + file.missed()
                + " missing, "
                + file.falseCount()
                + " false and "
                + file.repeatedCount()
                + " repeated");
  }

  private void show(Comparison comparison, Comparison.Searched file, Page page) {
    Notation notation = report.notation();
    page.paragraph("The list in " + verdict(file) + ".");
    comparison.misses().stream()
        .filter(miss -> miss.files().contains(file.file()))
        .limit(MOST_SHOWN)
        .forEach(miss -> page.paragraph("Missing: " + notation.equations(miss.row())));
    file.falseRows().stream()
        .limit(MOST_SHOWN)
        .forEach(row -> page.paragraph("False, on line " + row.line() + ": " + row.why()));
    file.repeatedRows().stream()
        .limit(MOST_SHOWN)
        .forEach(row -> page.paragraph("Repeated: " + notation.equations(row)));
    Comparison.Losses losses = file.losses().orElse(null);
    if (losses == null || file.missed() == 0) {
      return;
    }
    page.paragraph(
            "Classes lost whole: "
                + losses.whole()
                + ". Lost in part: "
                + losses.inPart()
                + "."
                + (losses.first().size() > MOST_SHOWN ? " The first " + MOST_SHOWN + ":" : ""))
        .table(List.of("reference", "β", "digit cycles", "size", "missing"));
    for (Comparison.LostClass lost : losses.first().stream().limit(MOST_SHOWN).toList()) {
      ConjugacyClass named = lost.named();
      page.row(
          Table.cells(
              notation.numeral(named.reference()),
              notation.permutation(named.beta()),
              DigitCycleText.of(named.cycles()),
              lost.size(),
              lost.missed()));
    }
  }

  private void showMisses(Comparison comparison, Page page) {
    List<Comparison.Miss> misses =
        comparison.misses().stream().filter(miss -> !miss.engines().isEmpty()).toList();
    for (Comparison.Miss miss : misses.stream().limit(MOST_EXPLAINED).toList()) {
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
    for (Comparison.Trial trial : comparison.trials()) {
      comparison
          .missedInAll(trial)
          .ifPresent(all -> page.paragraph("In all, " + trial.label() + " missed " + all + "."));
    }
    if (misses.size() > MOST_EXPLAINED) {
      page.paragraph("Only the first " + MOST_EXPLAINED + " missed rows are shown.");
    }
  }

  @Override
  protected void total(Page page, Ending ending) {
    ending.stop().ifPresent(cause -> page.notice("stopped: " + cause));
  }
}
