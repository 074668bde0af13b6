package org.permutiple.run.compare;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.math.Permutiple;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.QueryCase;
import org.permutiple.question.Outcome;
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

/** Puts one case to several engines, each under its own time limit. */
public final class EngineComparison {
  private static final Duration DEFAULT_LIMIT = Duration.ofSeconds(10);
  private static final int MOST_MISSES = 100;

  /** Rows are compared up to this count, and beyond it only where the counts differ. */
  private static final BigInteger MOST_COMPARED_ROWS = BigInteger.valueOf(100_000);

  private final Settings settings;
  private final QueryCase subject;
  private final List<BigInteger> counts = new ArrayList<>();
  private final List<String> listers = new ArrayList<>();

  /** A contest whose time limit, ten seconds unless the settings have one, is each engine's own. */
  public EngineComparison(Settings settings, QueryCase subject) {
    this.settings = settings.withTimeout(settings.timeout().orElse(DEFAULT_LIMIT));
    this.subject = subject;
  }

  /** Counts by each engine, then looks for rows that one of them missed. */
  public Comparison between(List<String> engines, List<ModelVariant> variants) {
    engines.forEach(EngineKind::named);
    List<Comparison.Trial> trials =
        Stream.concat(
                engines.stream().map(this::trial),
                variants.stream().map(variant -> variant.trial(subject, settings)))
            .toList();
    boolean worthRows =
        counts.stream().distinct().count() > 1
            || counts.stream().allMatch(c -> c.compareTo(MOST_COMPARED_ROWS) <= 0);
    return new Comparison(subject, trials, worthRows && listers.size() > 1 ? misses() : List.of());
  }

  private Optional<String> refusal(EngineKind engine) {
    return GivenLengths.of(subject)
        .problems()
        .flatMap(problem -> Algorithms.refusal(engine, Goal.COUNT, problem).stream())
        .findFirst();
  }

  private Comparison.Trial trial(String engine) {
    Optional<EngineKind> kind = EngineKind.named(engine);
    try (Run run = Run.inOnePiece(settings.withEngine(engine))) {
      Outcome outcome;
      try {
        Optional<String> refusal = run.guarded(() -> kind.flatMap(this::refusal));
        if (refusal.isPresent()) {
          return new Comparison.Trial(
              engine, Optional.empty(), Optional.empty(), refusal.get(), 0, 0, Duration.ZERO);
        }
        outcome = new CaseSolver(run).answer(Goal.COUNT, subject);
        counts.add(
            outcome instanceof Outcome.Counted exact
                ? exact.count()
                : ((Outcome.AtLeast) outcome).count());
        if (kind.map(EngineKind::lists).orElse(true)) {
          listers.add(engine);
        }
      } catch (StoppedException e) {
        if (settings.watcher().isCancelled()) {
          throw e;
        }
        outcome = new Outcome.Stopped(e.cause());
      }
      return new Comparison.Trial(
          engine,
          Optional.empty(),
          Optional.of(outcome),
          "",
          run.effort().nodes(),
          run.effort().deadEnds(),
          run.effort().elapsed());
    }
  }

  /** Walks all the lists side by side, for as long as the engines together were allowed. */
  private List<Comparison.Miss> misses() {
    Settings shared =
        settings.withTimeout(settings.timeout().orElseThrow().multipliedBy(listers.size()));
    List<Rows> lists = new ArrayList<>();
    listers.forEach(
        engine ->
            lists.add(
                new CaseRows(
                    new Run(shared.withEngine(engine), Scheduler.LOCAL, null),
                    subject,
                    GivenLengths.of(subject))));
    List<Comparison.Miss> misses = new ArrayList<>();
    try {
      List<Rows> live = new ArrayList<>(lists);
      live.removeIf(rows -> !rows.next());
      Comparator<Rows> order = Comparator.comparing(rows -> rows.row().subject(), Cursor::compare);
      while (!live.isEmpty() && misses.size() < MOST_MISSES) {
        Rows least = Collections.min(live, order);
        List<Rows> finders = live.stream().filter(rows -> order.compare(rows, least) == 0).toList();
        if (finders.size() < lists.size()) {
          List<String> missing =
              IntStream.range(0, lists.size())
                  .filter(i -> !finders.contains(lists.get(i)))
                  .mapToObj(listers::get)
                  .toList();
          Solution row = least.row().solution(Solution::new);
          boolean isByHand = missing.contains(EngineKind.PAPER.toString());
          misses.add(
              new Comparison.Miss(row, missing, isByHand ? start(row, shared) : Optional.empty()));
        }
        live.removeIf(rows -> finders.contains(rows) && !rows.next());
      }
    } catch (StoppedException e) {
      settings.watcher().warning("not every row was compared: " + e.cause());
    } finally {
      lists.forEach(Rows::close);
    }
    return misses;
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
