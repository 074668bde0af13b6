package org.permutiple.solve.search.descent;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.graph.Trellis;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.engine.SearchBudget;

/** Makes the pruners of one search. */
final class Pruners {
  /** Numerals up to this length were measured to be faster without a relaxation. */
  static final int LONGEST_PLAIN = 12;

  /** Several multipliers make each position about so much harder. */
  private static final double JOINT_WEIGHT = 1.5;

  private Pruners() {}

  /** Those of some rules that suit the problem, after the bookmark of a checkpoint. */
  static List<Pruner> of(
      Problem problem, Columns columns, Set<Pruning> rules, Prefix prefix, SearchBudget effort) {
    List<Pruner> pruners = new ArrayList<>();
    Optional<Bookmark> bookmark = Bookmark.of(prefix, effort.notes());
    bookmark.ifPresent(pruners::add);
    Trellis trellis =
        rules.contains(Pruning.LOOK_AHEAD) ? ConditionTrellis.of(problem).trellis() : null;
    if (trellis != null) {
      pruners.add(new LookAhead(trellis, prefix));
      if (trellis.isEmpty()) {
        return pruners;
      }
    }
    LongSupplier pivots = () -> 0;
    if (rules.contains(Pruning.BALANCE)) {
      Relaxation relaxation =
          new Relaxation(
              problem,
              columns,
              ConditionTrellis.occurring(problem, columns, trellis),
              trellis,
              effort);
      pruners.add(relaxation);
      pivots = relaxation::work;
    }
    if (rules.contains(Pruning.OPEN_TAIL)) {
      pruners.add(new OpenTail(problem, effort));
    }
    if (rules.contains(Pruning.FINGERPRINTS)) {
      pruners.add(
          new FingerprintPruner(
              problem,
              columns,
              prefix,
              effort,
              pivots,
              () -> bookmark.isPresent() && bookmark.get().isOnMark()));
    }
    return pruners;
  }

  /**
   * Those that are cheap enough to cut a search into parts, where they are made again for each
   * depth.
   */
  static List<Pruner> forCutting(Problem problem, Columns columns, SearchBudget effort) {
    boolean weighs =
        isLong(problem)
            && problem.digits() == null
            && Relaxation.fits(problem, columns, Relaxation.Size.SMALL);
    return weighs
        ? List.of(new Relaxation(problem, columns, column -> true, null, effort))
        : List.of();
  }

  /**
   * Whether the relaxation pays. Where the search looks ahead in conditions it has fewer columns to
   * balance with, and pays at half the length.
   */
  static boolean weighs(Problem problem) {
    boolean looksAhead = Pruning.LOOK_AHEAD.suits(problem);
    return (isLong(problem) || (looksAhead && problem.length() > LONGEST_PLAIN / 2))
        && Relaxation.fits(problem, problem.columns(), Relaxation.Size.LARGE);
  }

  private static boolean isLong(Problem problem) {
    return problem.length() * (problem.isJoint() ? JOINT_WEIGHT : 1) > LONGEST_PLAIN;
  }
}
