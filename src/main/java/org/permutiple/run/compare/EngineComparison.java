package org.permutiple.run.compare;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.Permutiple;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.verify.Verifier;
import org.permutiple.question.Settings;
import org.permutiple.question.Solution;
import org.permutiple.question.StoppedException;
import org.permutiple.run.cases.CaseSolver;
import org.permutiple.run.choose.Algorithms;
import org.permutiple.run.parts.Scheduler;
import org.permutiple.run.rows.CaseRows;
import org.permutiple.run.rows.Rows;
import org.permutiple.run.state.GivenLengths;
import org.permutiple.run.state.Run;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.search.paper.PaperSearch;

/**
 * Puts one case to several engines, each under its own time limit. Their rows, and those of any
 * files, are then walked side by side.
 */
public final class EngineComparison {
  /** Engines' rows are compared up to this count, and beyond it only where the counts differ. */
  private static final BigInteger MOST_COMPARED_ROWS = BigInteger.valueOf(100_000);

  private static final String AUTO = "auto";

  private final Settings settings;
  private final QueryCase subject;
  private final List<Comparison.Trial> trials = new ArrayList<>();

  /** One of the lists that are walked: an engine's, or a file's. */
  private static final class Walker {
    final String name;
    final Rows rows;
    final @Nullable LostClasses classes;
    boolean isLive;
    long missed;

    Walker(String name, Rows rows, @Nullable LostClasses classes) {
      this.name = name;
      this.rows = rows;
      this.classes = classes;
    }

    boolean has(Verifier row) {
      return isLive && Arrays.equals(rows.row().subject(), row.subject());
    }
  }

  /** Counts by each engine and each variant. The time limit of the settings is each one's own. */
  public EngineComparison(
      Settings settings, QueryCase subject, List<String> engines, List<ModelVariant> variants) {
    this.settings = settings;
    this.subject = subject;
    engines.forEach(engine -> trials.add(trial(engine)));
    variants.forEach(variant -> trials.add(variant.trial(subject, settings)));
  }

  /** Why an engine does not take a case, if it does not. */
  public static Optional<String> refusal(String engine, QueryCase subject) {
    return EngineKind.named(engine)
        .flatMap(
            kind ->
                GivenLengths.of(subject)
                    .problems()
                    .flatMap(problem -> Algorithms.refusal(kind, Goal.COUNT, problem).stream())
                    .findFirst());
  }

  private Comparison.Trial trial(String engine) {
    Optional<String> refusal = refusal(engine, subject);
    if (refusal.isPresent()) {
      return Comparison.Trial.refused(engine, Optional.empty(), refusal.get());
    }
    try (Run run = Run.inOnePiece(settings.withEngine(engine))) {
      return Comparison.Trial.of(
          engine, Optional.empty(), run, () -> new CaseSolver(run).answer(Goal.COUNT, subject));
    }
  }

  /** The engines that have counted, and can list. */
  private Stream<Comparison.Trial> listers() {
    return trials.stream()
        .filter(trial -> trial.variant().isEmpty() && trial.count().isPresent())
        .filter(trial -> EngineKind.named(trial.engine()).map(EngineKind::lists).orElse(true));
  }

  /**
   * The size of the whole answer, which a file is compared with. If no engine so far can list it,
   * {@code auto} joins them.
   */
  public BigInteger wholeCount() {
    if (listers().allMatch(trial -> trial.exactCount().isEmpty())
        && trials.stream().noneMatch(trial -> trial.engine().equals(AUTO))) {
      trials.add(trial(AUTO));
    }
    return listers()
        .flatMap(trial -> trial.exactCount().stream())
        .findFirst()
        .orElseThrow(() -> new StoppedException("no engine finished in time"));
  }

  /** Looks for rows that an engine or a file lacks, and tells how many it has passed so far. */
  public Comparison with(List<FileRows> files, LongConsumer progress) {
    List<BigInteger> counts =
        trials.stream().flatMap(trial -> trial.count().stream()).distinct().toList();
    boolean worthRows =
        counts.size() > 1 || counts.stream().allMatch(c -> c.compareTo(MOST_COMPARED_ROWS) <= 0);
    List<String> engines = listers().map(Comparison.Trial::engine).toList();
    if (files.isEmpty() && (!worthRows || engines.size() < 2)) {
      return new Comparison(subject, trials, List.of());
    }
    // The walk may take as long as the engines together were allowed.
    Settings shared =
        settings
            .timeout()
            .map(each -> settings.withTimeout(each.multipliedBy(engines.size())))
            .orElse(settings);
    List<Walker> walkers = new ArrayList<>();
    for (String engine : engines) {
      Run run = new Run(shared.withEngine(engine), Scheduler.LOCAL, null);
      walkers.add(new Walker(engine, new CaseRows(run, subject, GivenLengths.of(subject)), null));
    }
    List<FileRows.Listing> listings = files.stream().map(FileRows::rows).toList();
    for (int i = 0; i < files.size(); i++) {
      LostClasses classes = LostClasses.suits(subject) ? new LostClasses(subject) : null;
      walkers.add(new Walker(files.get(i).file(), listings.get(i), classes));
    }
    List<Comparison.Miss> misses = new ArrayList<>();
    try {
      walk(
          walkers,
          !files.isEmpty(),
          progress,
          (row, lacking) -> misses.add(miss(row, lacking, shared)));
    } catch (StoppedException e) {
      if (!files.isEmpty()) {
        throw e;
      }
      settings.watcher().warning("not every row was compared: " + e.cause());
    } finally {
      walkers.forEach(walker -> walker.rows.close());
    }
    List<Comparison.Searched> searched = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      Walker walker = walkers.get(engines.size() + i);
      Rows again = files.get(i).rows();
      searched.add(
          listings
              .get(i)
              .result(
                  walker.missed,
                  Optional.ofNullable(walker.classes).map(lost -> lost.against(again))));
    }
    return new Comparison(subject, trials, searched, misses);
  }

  /**
   * Takes the least row of all the lists, until they end, and names the first that each one lacks.
   * Unless all must be counted, it ends once one list lacks too many to name.
   */
  private static void walk(
      List<Walker> walkers,
      boolean toTheEnd,
      LongConsumer progress,
      BiConsumer<Verifier, List<Walker>> named) {
    walkers.forEach(walker -> walker.isLive = walker.rows.next());
    List<Walker> having = new ArrayList<>();
    List<Walker> lacking = new ArrayList<>();
    for (long rows = 1; ; rows++) {
      Verifier least = null;
      for (Walker walker : walkers) {
        if (walker.isLive
            && (least == null
                || Cursor.compare(walker.rows.row().subject(), least.subject()) < 0)) {
          least = walker.rows.row();
        }
      }
      if (least == null) {
        return;
      }
      having.clear();
      lacking.clear();
      for (Walker walker : walkers) {
        (walker.has(least) ? having : lacking).add(walker);
      }
      boolean isNamed = false;
      for (Walker walker : lacking) {
        isNamed |= walker.missed++ < Comparison.MOST_NAMED;
        if (walker.classes != null) {
          walker.classes.missed(least);
        }
      }
      if (isNamed) {
        named.accept(least, lacking);
      } else if (!lacking.isEmpty() && !toTheEnd) {
        return;
      }
      having.forEach(walker -> walker.isLive = walker.rows.next());
      progress.accept(rows);
    }
  }

  private Comparison.Miss miss(Verifier verified, List<Walker> lacking, Settings limits) {
    Solution row = verified.solution(Solution::new);
    List<String> engines = new ArrayList<>();
    List<String> files = new ArrayList<>();
    lacking.forEach(
        walker -> (walker.rows instanceof FileRows.Listing ? files : engines).add(walker.name));
    boolean isByHand = engines.contains(EngineKind.PAPER.toString());
    return new Comparison.Miss(
        row, engines, files, isByHand ? start(row, limits) : Optional.empty());
  }

  /** Where the hand method started for the digits of a row, if it could start. */
  private Optional<Permutiple> start(Solution row, Settings limits) {
    Problem problem =
        subject
            .whole(row.product().length())
            .orElseThrow()
            .with(List.of(row.equation().multiplier()), List.of());
    if (Algorithms.refusal(EngineKind.PAPER, Goal.COUNT, problem).isPresent()) {
      return Optional.empty();
    }
    try (Run run = Run.inOnePiece(limits.withEngine(EngineKind.PAPER.toString()))) {
      return Optional.of(
          run.guarded(() -> PaperSearch.start(problem, row.product(), run.effort())));
    }
  }
}
