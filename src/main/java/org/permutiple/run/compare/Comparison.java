package org.permutiple.run.compare;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Permutiple;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.theory.derive.Candidates;
import org.permutiple.question.Outcome;
import org.permutiple.question.Solution;
import org.permutiple.question.StoppedException;
import org.permutiple.run.state.Run;
import org.permutiple.solve.engine.SearchBudget;

/**
 * One case, put to several engines.
 *
 * @param subject the case
 * @param trials what each engine made of it
 * @param files how the rows of each file compare
 * @param misses rows that one engine or file has and another lacks; the first of each
 */
public record Comparison(
    QueryCase subject, List<Trial> trials, List<Searched> files, List<Miss> misses) {
  /** So many missed, false and repeated rows of one list are named, and so many lost classes. */
  static final int MOST_NAMED = 100;

  /** A comparison of engines alone. */
  public Comparison(QueryCase subject, List<Trial> trials, List<Miss> misses) {
    this(subject, trials, List.of(), misses);
  }

  /**
   * The output of someone's own search.
   *
   * @param count its distinct rows that belong to the answer
   * @param missed how many rows of the answer it lacks
   * @param falseRows the first of those that do not belong
   * @param repeatedRows the first of those that come again
   * @param losses the classes of the rows that it lacks, where rows have classes
   */
  public record Searched(
      String file,
      long count,
      long missed,
      long falseCount,
      List<FalseRow> falseRows,
      long repeatedCount,
      List<Solution> repeatedRows,
      Optional<Losses> losses) {
    /** Whether it is just the answer. */
    public boolean agrees() {
      return missed + falseCount + repeatedCount == 0;
    }
  }

  /** A row that does not belong to the answer, and why. */
  public record FalseRow(long line, String why) {}

  /** How many classes a file lacks whole and in part, with the first of them. */
  public record Losses(long whole, long inPart, List<LostClass> first) {}

  /** A class with so many members in the answer, of which a file lacks so many. */
  public record LostClass(ConjugacyClass named, long size, long missed) {}

  /**
   * One engine's attempt.
   *
   * @param engine its name
   * @param variant how its model was changed, if it was
   * @param outcome its count, unless it does not take the case
   * @param refusal why it does not take the case, or an empty text
   * @param nodes the nodes it visited
   * @param deadEnds those that led nowhere
   * @param time how long it took
   */
  public record Trial(
      String engine,
      Optional<ModelVariant> variant,
      Optional<Outcome> outcome,
      String refusal,
      long nodes,
      long deadEnds,
      Duration time) {
    static Trial refused(String engine, Optional<ModelVariant> variant, String why) {
      return new Trial(engine, variant, Optional.empty(), why, 0, 0, Duration.ZERO);
    }

    /** Counts within a run, whose time limit ends only this attempt. */
    static Trial of(
        String engine, Optional<ModelVariant> variant, Run run, Supplier<Outcome> count) {
      Outcome outcome;
      try {
        outcome = count.get();
      } catch (StoppedException e) {
        if (run.settings().watcher().isCancelled()) {
          throw e;
        }
        outcome = new Outcome.Stopped(e.cause());
      }
      SearchBudget spent = run.effort();
      return new Trial(
          engine,
          variant,
          Optional.of(outcome),
          "",
          spent.nodes(),
          spent.deadEnds(),
          spent.elapsed());
    }

    /** The engine, with any change to its model. */
    public String label() {
      return engine
          + variant
              .map(
                  own ->
                      " --search "
                          + own.search()
                          + own.dropped().map(rule -> " --drop " + rule).orElse(""))
              .orElse("");
    }

    /** The count, if the engine finished. */
    public Optional<BigInteger> count() {
      return outcome.orElse(null) instanceof Outcome.AtLeast some
          ? Optional.of(some.count())
          : exactCount();
    }

    /** The count, if the engine finished and is sure to have missed nothing. */
    public Optional<BigInteger> exactCount() {
      return outcome
          .filter(Outcome.Counted.class::isInstance)
          .map(counted -> ((Outcome.Counted) counted).count());
    }
  }

  /**
   * A row that was missed.
   *
   * @param row the verified row
   * @param engines the engines that missed it
   * @param files the files that lack it
   * @param start the permutiple that the hand method started from, if that is one of them
   */
  public record Miss(
      Solution row, List<String> engines, List<String> files, Optional<Permutiple> start) {
    /** The pairs (product digit, carry in) that the row has and the start lacks. */
    public List<List<Integer>> why() {
      return start.map(known -> Candidates.pairsBeyond(row.permutiple(), known)).orElse(List.of());
    }
  }

  /** The listed rows that an engine missed. */
  public List<Miss> missesOf(Trial trial) {
    return misses.stream()
        .filter(miss -> trial.variant.isEmpty() && miss.engines.contains(trial.engine))
        .toList();
  }

  /**
   * How many rows an engine missed in all, where it may have and a complete engine has counted
   * them.
   */
  public Optional<BigInteger> missedInAll(Trial trial) {
    Optional<BigInteger> all =
        trials.stream().flatMap(other -> other.exactCount().stream()).findFirst();
    return trial
        .outcome
        .filter(Outcome.AtLeast.class::isInstance)
        .flatMap(own -> all.map(count -> count.subtract(((Outcome.AtLeast) own).count())));
  }

  /** Whether the complete engines that finished have the same count, and missed no row. */
  public boolean enginesAgree() {
    List<Trial> exact = trials.stream().filter(trial -> trial.exactCount().isPresent()).toList();
    return exact.stream().map(Trial::exactCount).distinct().count() <= 1
        && exact.stream().allMatch(trial -> missesOf(trial).isEmpty());
  }

  /** Whether they do, and each file is just the answer. */
  public boolean agrees() {
    return enginesAgree() && files.stream().allMatch(Searched::agrees);
  }

  /** Whether time ran out for every engine that took the case. */
  public boolean isStopped() {
    List<Outcome> outcomes = trials.stream().flatMap(trial -> trial.outcome.stream()).toList();
    return !outcomes.isEmpty() && outcomes.stream().allMatch(Outcome.Stopped.class::isInstance);
  }
}
