package org.permutiple.run.compare;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.permutiple.math.Permutiple;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.columns.Side;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Settings;
import org.permutiple.question.Solution;
import org.permutiple.question.StoppedException;
import org.permutiple.run.choose.Algorithms;
import org.permutiple.run.parts.Scheduler;
import org.permutiple.run.rows.Rows;
import org.permutiple.run.rows.SweepRows;
import org.permutiple.run.state.Lengths;
import org.permutiple.run.state.Run;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.search.paper.PaperSearch;

/**
 * Puts one case to several engines, each under its own time limit. Their rows are then walked side
 * by side.
 */
public final class EngineComparison {
  /** Engines' rows are compared up to this count, and beyond it only where the counts differ. */
  private static final BigInteger MOST_COMPARED_ROWS = BigInteger.valueOf(100_000);

  private static final String AUTO = "auto";
  private static final String BY_HAND = EngineKind.PAPER.toString();

  private final Settings settings;
  private final QueryCase subject;
  private final List<Trial> trials = new ArrayList<>();

  /** Counts by each engine and each variant. The time limit of the settings is each one's own. */
  public EngineComparison(
      Settings settings, QueryCase subject, List<String> engines, List<ModelVariant> variants) {
    this.settings = settings;
    this.subject = subject;
    engines.forEach(engine -> attempt(engine, Optional.empty()));
    variants.forEach(variant -> attempt(variant.engine().toString(), Optional.of(variant)));
  }

  private void attempt(String engine, Optional<ModelVariant> variant) {
    trials.add(Trial.of(engine, variant, subject, settings));
  }

  /** The engines that have counted, and can list. */
  private Stream<Trial> listers() {
    return trials.stream()
        .filter(trial -> trial.variant().isEmpty() && trial.count().isPresent())
        .filter(trial -> EngineKind.named(trial.engine()).map(EngineKind::lists).orElse(true));
  }

  private Rows rows(String engine, Settings limits) {
    Run run = new Run(limits.withEngine(engine), Scheduler.LOCAL, null);
    return new SweepRows(run, Stream.of(subject), Goal.ROWS, Lengths.Wanted.ALL_ROWS);
  }

  /** An engine that can list the whole answer. If none so far can, {@code auto} joins them. */
  private Trial whole() {
    if (listers().noneMatch(Trial::isComplete)
        && trials.stream().noneMatch(trial -> trial.engine().equals(AUTO))) {
      attempt(AUTO, Optional.empty());
    }
    return listers()
        .filter(Trial::isComplete)
        .findFirst()
        .orElseThrow(() -> new StoppedException("no engine finished in time"));
  }

  /** The size of the whole answer. */
  public BigInteger wholeCount() {
    return whole().count().orElseThrow();
  }

  /** The whole answer, for files to be compared with. It tells how many rows it has so far. */
  public HeldRows wholeAnswer(LongConsumer progress) {
    try (Rows rows = rows(whole().engine(), settings)) {
      return new HeldRows(subject, rows, wholeCount().intValueExact(), progress);
    }
  }

  /** The comparison, with the rows that an engine or one of these files lacks. */
  public Comparison with(List<FileRows> files) {
    Side side = subject.query().side();
    Map<Solution, List<String>> missed =
        new TreeMap<>(Comparator.comparing(row -> side.subject(row.product(), row.multiplicand())));
    List<BigInteger> counts =
        trials.stream().flatMap(trial -> trial.count().stream()).distinct().toList();
    boolean worthRows =
        counts.size() > 1 || counts.stream().allMatch(c -> c.compareTo(MOST_COMPARED_ROWS) <= 0);
    if (worthRows && listers().count() > 1) {
      walk(listers().map(Trial::engine).toList(), missed);
    }
    files.stream().flatMap(FileRows::missed).forEach(row -> missed.putIfAbsent(row, List.of()));
    List<Comparison.Miss> misses = new ArrayList<>();
    missed.forEach(
        (row, engines) ->
            misses.add(
                new Comparison.Miss(
                    row,
                    engines,
                    files.stream().flatMap(file -> file.ifLacks(row)).toList(),
                    engines.contains(BY_HAND) ? start(row) : Optional.empty())));
    return new Comparison(subject, trials, files.stream().map(FileRows::result).toList(), misses);
  }

  /**
   * Takes the least row of all the engines' lists, and notes who lacks it, until enough are named.
   */
  private void walk(List<String> engines, Map<Solution, List<String>> missed) {
    // The walk may take as long as the engines together were allowed.
    Settings shared =
        settings
            .timeout()
            .map(each -> settings.withTimeout(each.multipliedBy(engines.size())))
            .orElse(settings);
    List<Rows> lists = engines.stream().map(engine -> rows(engine, shared)).toList();
    Comparator<Rows> order = Comparator.comparing(list -> list.row().subject(), Cursor::compare);
    try {
      List<Rows> unended = new ArrayList<>(lists);
      unended.removeIf(list -> !list.next());
      while (!unended.isEmpty() && missed.size() < Comparison.MOST_NAMED) {
        Rows least = Collections.min(unended, order);
        List<Rows> having =
            unended.stream().filter(list -> order.compare(list, least) == 0).toList();
        if (having.size() < lists.size()) {
          missed.put(
              least.row().solution(Solution::new),
              engines.stream()
                  .filter(name -> !having.contains(lists.get(engines.indexOf(name))))
                  .toList());
        }
        unended.removeIf(list -> having.contains(list) && !list.next());
      }
    } catch (StoppedException e) {
      settings.watcher().warning("not every row was compared: " + e.cause());
    } finally {
      lists.forEach(Rows::close);
    }
  }

  /** Where the hand method started for the digits of a row, if it could start. */
  private Optional<Permutiple> start(Solution row) {
    Problem problem =
        subject
            .whole(row.product().length())
            .orElseThrow()
            .with(List.of(row.equation().multiplier()), List.of());
    if (Algorithms.refusal(EngineKind.PAPER, Goal.COUNT, problem).isPresent()) {
      return Optional.empty();
    }
    try (Run run = Run.inOnePiece(settings.withEngine(BY_HAND))) {
      return Optional.of(
          run.guarded(() -> PaperSearch.start(problem, row.product(), run.effort())));
    }
  }
}
