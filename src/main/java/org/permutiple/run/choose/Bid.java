package org.permutiple.run.choose;

import java.util.Comparator;
import org.permutiple.solve.engine.EngineKind;

/**
 * What an engine offers for a problem.
 *
 * @param engine the engine
 * @param standing how sure the offer is
 * @param work about how many nanoseconds it would take: none if it is certain or likely, and
 *     without end for a fallback
 * @param why why it suits, for the log
 */
record Bid(EngineKind engine, Standing standing, double work, String why) {
  /** Better bids first. Among equal ones, the first that was made stays first. */
  static final Comparator<Bid> BEST_FIRST =
      Comparator.comparing(Bid::standing).thenComparingDouble(Bid::work);

  /** An estimate too large to tell, which is still better than a fallback. */
  static final double UNKNOWN_WORK = 1e300;

  /** How sure a bid is, from most to least. */
  enum Standing {
    /** The problem's shape says that no other engine can do better. It runs alone. */
    CERTAIN,
    /** The shape suits it, but a condition may spoil that. It goes first, and takes turns. */
    LIKELY,
    /** It is ranked by its estimated work. */
    ESTIMATED,
    /** It is used only where nothing else takes the problem. */
    FALLBACK
  }

  static Bid certain(EngineKind engine, String why) {
    return new Bid(engine, Standing.CERTAIN, 0, why);
  }

  static Bid likely(EngineKind engine, String why) {
    return new Bid(engine, Standing.LIKELY, 0, why);
  }

  static Bid estimated(EngineKind engine, double work, String why) {
    return new Bid(
        engine,
        Standing.ESTIMATED,
        Double.isNaN(work) ? UNKNOWN_WORK : Math.min(work, UNKNOWN_WORK),
        why);
  }

  static Bid fallback(EngineKind engine) {
    return new Bid(engine, Standing.FALLBACK, Double.POSITIVE_INFINITY, "nothing better takes it");
  }
}
