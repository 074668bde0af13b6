package org.permutiple.run.compare;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.permutiple.math.Permutiple;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.theory.derive.Candidates;
import org.permutiple.question.Solution;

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
      Optional<LostClasses> losses) {
    /** Whether it is just the answer. */
    public boolean agrees() {
      return missed + falseCount + repeatedCount == 0;
    }
  }

  /** A row that does not belong to the answer, and why. */
  public record FalseRow(long line, String why) {}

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
  public List<Solution> missesOf(Trial trial) {
    return misses.stream()
        .filter(miss -> miss.engines.contains(trial.label()))
        .map(Miss::row)
        .toList();
  }

  /** The listed rows that a file lacks. */
  public List<Solution> missesOf(Searched file) {
    return misses.stream().filter(miss -> miss.files.contains(file.file)).map(Miss::row).toList();
  }

  /** The engines that finished, and are sure to have missed nothing. */
  public List<Trial> complete() {
    return trials.stream().filter(Trial::isComplete).toList();
  }

  /** How many rows an incomplete engine missed in all, if a complete one has counted them. */
  public Optional<BigInteger> missedInAll(Trial trial) {
    return trial.status() == Trial.Status.INCOMPLETE && !complete().isEmpty()
        ? complete().get(0).count().flatMap(all -> trial.count().map(all::subtract))
        : Optional.empty();
  }

  /** Whether the complete engines have the same count, and missed no row. */
  public boolean enginesAgree() {
    return complete().stream().map(Trial::count).distinct().count() <= 1
        && complete().stream().allMatch(trial -> missesOf(trial).isEmpty());
  }

  /** Whether they do, and each file is just the answer. */
  public boolean agrees() {
    return enginesAgree() && files.stream().allMatch(Searched::agrees);
  }

  /** Whether time ran out for every engine that took the case. */
  public boolean isStopped() {
    return trials.stream().anyMatch(trial -> trial.status() == Trial.Status.STOPPED)
        && trials.stream().allMatch(trial -> trial.count().isEmpty());
  }
}
