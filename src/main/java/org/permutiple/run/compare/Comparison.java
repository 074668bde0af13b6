package org.permutiple.run.compare;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.permutiple.math.Permutiple;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.theory.derive.Candidates;
import org.permutiple.question.Outcome;
import org.permutiple.question.Solution;

/**
 * One case, put to several engines.
 *
 * @param subject the case
 * @param trials what each engine made of it
 * @param misses rows that some engine found and another did not; the first hundred at most
 */
public record Comparison(QueryCase subject, List<Trial> trials, List<Miss> misses) {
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
   * @param start the permutiple that the hand method started from, if that is one of them
   */
  public record Miss(Solution row, List<String> engines, Optional<Permutiple> start) {
    /** The pairs (product digit, carry in) that the row has and the start lacks. */
    public List<List<Integer>> why() {
      return start.map(known -> Candidates.pairsBeyond(row.permutiple(), known)).orElse(List.of());
    }
  }

  /** The listed rows that an engine missed. */
  public List<Miss> missesOf(Trial trial) {
    return misses.stream().filter(miss -> miss.engines.contains(trial.engine)).toList();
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
  public boolean agrees() {
    List<Trial> exact = trials.stream().filter(trial -> trial.exactCount().isPresent()).toList();
    return exact.stream().map(Trial::exactCount).distinct().count() <= 1
        && exact.stream()
            .noneMatch(
                trial -> misses.stream().anyMatch(miss -> miss.engines.contains(trial.engine)));
  }

  /** Whether time ran out for every engine that took the case. */
  public boolean isStopped() {
    List<Outcome> outcomes = trials.stream().flatMap(trial -> trial.outcome.stream()).toList();
    return !outcomes.isEmpty() && outcomes.stream().allMatch(Outcome.Stopped.class::isInstance);
  }
}
