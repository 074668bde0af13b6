package org.permutiple.solve.search.descent;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.graph.Trellis;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.search.fingerprint.Fingerprints;

/** Chooses the pruners of one search, cheapest first. */
final class Pruners {
  /** Numerals up to this length were measured to be faster without a relaxation. */
  private static final int LONGEST_PLAIN = 12;

  /** Several multipliers make each position about so much harder. */
  private static final double JOINT_WEIGHT = 1.5;

  private final Problem problem;
  private final Columns columns;
  private final Prefix prefix;
  private final SearchBudget effort;

  Pruners(Problem problem, Columns columns, Prefix prefix, SearchBudget effort) {
    this.problem = problem;
    this.columns = columns;
    this.prefix = prefix;
    this.effort = effort;
  }

  List<Pruner> of(Descent.Pruning pruning) {
    List<Pruner> pruners = new ArrayList<>();
    Optional<Bookmark> bookmark = Bookmark.of(prefix, effort.notes());
    bookmark.ifPresent(pruners::add);
    if (pruning == Descent.Pruning.ALL) {
      pruners.addAll(all(() -> bookmark.isPresent() && bookmark.get().isOnMark()));
    } else if (pruning == Descent.Pruning.BALANCE
        && isLong()
        && problem.digits() == null
        && Relaxation.fits(problem, columns, Relaxation.Size.SMALL)) {
      pruners.add(new Relaxation(problem, columns, column -> true, null, effort));
    }
    return pruners;
  }

  private boolean isLong() {
    return problem.length() * (problem.isJoint() ? JOINT_WEIGHT : 1) > LONGEST_PLAIN;
  }

  private List<Pruner> all(BooleanSupplier resumed) {
    LookAhead ahead = new LookAhead(problem, prefix);
    if (ahead.isHopeless()) {
      return List.of(ahead);
    }
    List<Pruner> pruners = new ArrayList<>(byConditions(ahead));
    LongSupplier pivots = () -> 0;
    if (relaxationPays(ahead)) {
      int[] supply = problem.supply();
      Relaxation relaxation =
          new Relaxation(
              problem, columns, x -> columns.isSupplied(x, supply), ahead.trellis(), effort);

      pruners.add(relaxation);
      pivots = relaxation::work;
    } else if (problem.length() <= LONGEST_PLAIN && OpenTail.suits(problem)) {
      pruners.add(new OpenTail(problem, prefix, effort));
    }
    if (Fingerprints.suit(problem, columns)) {
      pruners.add(new FingerprintPruner(problem, columns, prefix, effort, pivots, resumed));
    }
    return pruners;
  }

  /** Those that look at what the conditions ask of the columns to come. */
  private List<Pruner> byConditions(LookAhead ahead) {
    Trellis trellis = ahead.trellis();
    if (trellis == null) {
      return List.of();
    }
    return StillToCome.suits(problem)
        ? List.of(ahead, new StillToCome(columns, prefix, ahead, trellis))
        : List.of(ahead);
  }

  /**
   * Under conditions the relaxation has fewer columns to balance with, so it pays at half the
   * length.
   */
  private boolean relaxationPays(LookAhead ahead) {
    boolean longEnough =
        isLong() || (ahead.trellis() != null && problem.length() > LONGEST_PLAIN / 2);
    return longEnough
        && problem.beta() == null
        && Relaxation.fits(problem, columns, Relaxation.Size.LARGE);
  }
}
