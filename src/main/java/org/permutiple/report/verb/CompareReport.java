package org.permutiple.report.verb;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Method;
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
import org.permutiple.run.compare.LostClasses;
import org.permutiple.run.compare.ModelVariant;
import org.permutiple.run.compare.Trial;
import org.permutiple.support.notation.DigitCycleText;
import org.permutiple.support.notation.English;

/** The answer to {@code compare}. */
public final class CompareReport extends ItemReport<Comparison> {
  /** A page says of so many rows why an engine misses them. */
  private static final int MOST_EXPLAINED = 10;

  /** It shows so many of each kind of fault of a file. */
  private static final int MOST_SHOWN = 5;

  private static final String FILE = "file";
  private static final String COLUMNS =
      "base,multiplier,length,engine,status,count,nodes,dead_ends,seconds,missed";
  private static final String FILE_COLUMNS = ",file,missed_count,false_count,repeated_count";

  private final Query question;
  private final Set<String> engines = new LinkedHashSet<>();
  private boolean agree = true;

  /** Starts the comparisons. CSV has more columns where there are files. */
  public CompareReport(Report report, Query question, boolean hasFiles) {
    super(
        report,
        "comparisons",
        List.of((hasFiles ? COLUMNS + FILE_COLUMNS : COLUMNS).split(",", -1)),
        AnswerFields.rules(question));
    this.question = question;
  }

  /** Writes one case, and sends it on. */
  @Override
  public void add(Comparison comparison) {
    agree &= agrees(comparison);
    comparison.trials().stream()
        .filter(trial -> trial.status() != Trial.Status.REFUSED)
        .forEach(trial -> engines.add(trial.engine()));
    super.add(comparison);
    report.flush();
  }

  /** Where nothing finished, nothing agrees. */
  private static boolean agrees(Comparison comparison) {
    return comparison.agrees() && !comparison.isStopped();
  }

  @Override
  protected Fields tail(Ending ending) {
    return Fields.of("agree", agree && !ending.isPartial())
        .with(new Ending(Method.of(List.copyOf(engines)), false, ending.stop()).fields());
  }

  private static String seconds(Trial trial) {
    return String.format(Locale.ROOT, "%.3f", trial.time().toNanos() / 1e9);
  }

  @Override
  protected void lines(Comparison comparison, Consumer<String> lines) {
    BiFunction<String, List<Solution>, String> line =
        (start, rows) -> start + (rows.isEmpty() ? "" : " missed " + English.joined(rows, "; "));
    for (Trial trial : comparison.trials()) {
      String start =
          trial.label() + " " + trial.status() + trial.count().map(count -> " " + count).orElse("");
      lines.accept(line.apply(start, comparison.missesOf(trial)));
      cutTotal(comparison, trial)
          .ifPresent(
              all -> lines.accept("summary: " + trial.label() + " missed " + all + " in all"));
    }
    for (Comparison.Searched file : comparison.files()) {
      lines.accept(line.apply(FILE + " complete " + file.count(), comparison.missesOf(file)));
      lines.accept("summary: " + verdict(file));
    }
  }

  /** How many rows an engine missed in all, if they are more than are listed. */
  private static Optional<BigInteger> cutTotal(Comparison comparison, Trial trial) {
    return comparison
        .missedInAll(trial)
        .filter(all -> all.compareTo(BigInteger.valueOf(comparison.missesOf(trial).size())) > 0);
  }

  @Override
  protected void rows(Comparison comparison, Consumer<Fields> rows) {
    Fields subject =
        AnswerFields.subject(comparison.subject())
            .put("multiplier", comparison.subject().multipliers());
    for (Trial trial : comparison.trials()) {
      String missed =
          English.joined(comparison.missesOf(trial), "; ")
              + cutTotal(comparison, trial).map(all -> "; " + all + " in all").orElse("");
      rows.accept(
          fields(comparison, trial)
              .with(subject)
              .put("engine", trial.label())
              .put("missed", missed));
    }
    for (Comparison.Searched file : comparison.files()) {
      rows.accept(
          fields(file)
              .with(subject)
              .put("missed", English.joined(comparison.missesOf(file), "; ")));
    }
  }

  @Override
  protected Fields fields(Comparison comparison) {
    List<Fields> entries = new ArrayList<>();
    comparison.trials().forEach(trial -> entries.add(fields(comparison, trial)));
    comparison.files().forEach(file -> entries.add(fields(file)));
    List<Fields> lost = new ArrayList<>();
    for (Comparison.Searched file : comparison.files()) {
      for (Map.Entry<ConjugacyClass, LostClasses.Tally> one :
          file.losses().map(LostClasses::first).orElse(Map.of()).entrySet()) {
        lost.add(
            AnswerFields.named(one.getKey())
                .put("size", BigInteger.valueOf(one.getValue().size))
                .put("missed_count", BigInteger.valueOf(one.getValue().missed))
                .put(FILE, file.file()));
      }
    }
    return AnswerFields.subject(comparison.subject())
        .put("agree", agrees(comparison))
        .put("engines", entries)
        .put("missed", comparison.misses().stream().map(this::fields).toList())
        .putIf(!comparison.files().isEmpty(), "lost_classes", lost);
  }

  private static Fields fields(Comparison comparison, Trial trial) {
    Fields fields =
        Fields.of("engine", trial.engine())
            .put("status", trial.status().toString())
            .put("search", trial.variant().map(own -> own.search().toString()))
            .put("dropped", trial.variant().flatMap(ModelVariant::dropped))
            .put("count", trial.count())
            .put("missed_count", comparison.missedInAll(trial));
    return trial.status() == Trial.Status.REFUSED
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
      String tried =
          thisCase.tried().isNamed() ? Phrases.multipliers(thisCase.multipliers()) : "any";
      page.heading(2, "Base " + thisCase.base() + ", multiplier " + tried + length);
    }
    page.table("engine", "solutions", "nodes", "failures", "seconds");
    List<String> notRun = new ArrayList<>();
    for (Trial trial : comparison.trials()) {
      String answer =
          (trial.status() == Trial.Status.INCOMPLETE ? "at least " : "")
              + trial.count().map(BigInteger::toString).orElse("stopped");
      if (trial.status() == Trial.Status.REFUSED) {
        notRun.add("Not run: " + trial.label() + ", as " + trial.refusal() + ".");
      } else {
        page.row(trial.label(), answer, trial.nodes(), trial.deadEnds(), seconds(trial));
      }
    }
    comparison.files().forEach(file -> page.row(name(file), file.count(), "", "", ""));
    notRun.forEach(page::paragraph);
    showMisses(comparison, page);
    if (comparison.trials().stream().anyMatch(trial -> trial.status() == Trial.Status.INCOMPLETE)) {
      page.paragraph("Note: " + Phrases.INCOMPLETE + ".");
    }
    int exact = comparison.complete().size();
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
    return file.agrees()
        ? name(file) + " has every row of the answer once, and no other"
        : "%s has %s missing, %s false and %s repeated"
            .formatted(name(file), file.missed(), file.falseCount(), file.repeatedCount());
  }

  private void show(Comparison comparison, Comparison.Searched file, Page page) {
    Notation notation = report.notation();
    page.paragraph("The list in " + verdict(file) + ".");
    comparison.missesOf(file).stream()
        .limit(MOST_SHOWN)
        .forEach(row -> page.paragraph("Missing: " + notation.equations(row)));
    file.falseRows().stream()
        .limit(MOST_SHOWN)
        .forEach(row -> page.paragraph("False, on line " + row.line() + ": " + row.why()));
    file.repeatedRows().stream()
        .limit(MOST_SHOWN)
        .forEach(row -> page.paragraph("Repeated: " + notation.equations(row)));
    LostClasses losses = file.losses().orElse(null);
    if (losses == null || file.missed() == 0) {
      return;
    }
    String more = losses.first().size() > MOST_SHOWN ? " The first " + MOST_SHOWN + ":" : "";
    page.paragraph(
            "Classes lost whole: %s. Lost in part: %s.%s"
                .formatted(losses.whole(), losses.inPart(), more))
        .table("reference", "β", "digit cycles", "size", "missing");
    for (ConjugacyClass named : losses.first().keySet().stream().limit(MOST_SHOWN).toList()) {
      LostClasses.Tally tally = Objects.requireNonNull(losses.first().get(named));
      page.row(
          notation.numeral(named.reference()),
          notation.permutation(named.beta()),
          DigitCycleText.of(named.cycles()),
          tally.size,
          tally.missed);
    }
  }

  private void showMisses(Comparison comparison, Page page) {
    List<Comparison.Miss> misses =
        comparison.misses().stream().filter(miss -> !miss.engines().isEmpty()).toList();
    for (Comparison.Miss miss : misses.stream().limit(MOST_EXPLAINED).toList()) {
      String said =
          "Missed by "
              + String.join(", ", miss.engines())
              + ": "
              + report.notation().equations(miss.row());
      if (miss.start().isPresent()) {
        List<String> pairs =
            miss.why().stream().map(pair -> pair.get(0) + " receives " + pair.get(1)).toList();
        said +=
            ". In its product %s, unlike in %s, where the hand method starts."
                .formatted(English.all(pairs), report.notation().equation(miss.start().get()));
      }
      page.paragraph(said);
    }
    for (Trial trial : comparison.trials()) {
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
