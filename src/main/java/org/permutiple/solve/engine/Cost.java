package org.permutiple.solve.engine;

import java.util.Comparator;
import java.util.Locale;

/**
 * What an algorithm expects to spend on a problem, from the problem's shape alone.
 *
 * @param standing how sure that is
 * @param work a rating in the units of {@link SearchBudget}, where it is estimated. It ranks
 *     algorithms, and can be far from the time that they take
 * @param why why the algorithm suits, for the log
 */
public record Cost(Standing standing, double work, String why) {
  /** The cheapest first. */
  public static final Comparator<Cost> ORDER =
      Comparator.comparing(Cost::standing).thenComparingDouble(Cost::work);

  /** The cost of an algorithm that is used only where nothing else takes the problem. */
  public static final Cost FALLBACK =
      new Cost(Standing.FALLBACK, Double.POSITIVE_INFINITY, "nothing better takes it");

  /** The cost of one that {@code auto} never uses for the problem. */
  public static final Cost BY_NAME =
      new Cost(Standing.BY_NAME, Double.POSITIVE_INFINITY, "only when it is asked for");

  /** Nanoseconds for a node of a Choco search. */
  public static final double CHOCO_NODE = 2_000;

  /** Estimates past this are all too large to tell apart. */
  private static final double HUGE = 1e300;

  /** How sure a cost is, from most to least. */
  public enum Standing {
    /** No other algorithm can do better, so it runs alone. */
    CERTAIN,
    /** The shape suits it, but a condition may spoil that. It goes first, and takes turns. */
    LIKELY,
    /** The shape may suit it. It takes turns too, after any that is likely. */
    PLAUSIBLE,
    /** It is ranked by its work. */
    ESTIMATED,
    /** It has no estimate, but is worth a turn. */
    UNKNOWN,
    FALLBACK,
    BY_NAME
  }

  /** A cost that needs no estimate. */
  public Cost(Standing standing, String why) {
    this(standing, standing == Standing.UNKNOWN ? HUGE : 0, why);
  }

  /** Certain if nothing can spoil it, and else likely. */
  public static Cost favoured(boolean certain, String why) {
    return new Cost(certain ? Standing.CERTAIN : Standing.LIKELY, why);
  }

  /** A cost that is ranked by its rating. */
  public static Cost estimated(double work, String why) {
    return new Cost(Standing.ESTIMATED, Double.isNaN(work) ? HUGE : Math.min(work, HUGE), why);
  }

  /** It, for the log. */
  @Override
  public String toString() {
    return (standing == Standing.ESTIMATED
            ? String.format(Locale.ROOT, "rated %.1e", work)
            : standing.name().toLowerCase(Locale.ROOT).replace('_', ' '))
        + ": "
        + why;
  }
}
