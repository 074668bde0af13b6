package org.permutiple.run.choose;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.Cost;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Estimate;
import org.permutiple.solve.engine.Goal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * An algorithm that takes a problem, with its cost.
 *
 * @param algorithm the algorithm that would answer
 * @param cost what it expects to spend
 */
record Offer(Algorithm algorithm, Cost cost) {
  private static final Logger LOG = LoggerFactory.getLogger(Offer.class);

  /** Whether it matches two halves. The ratings of those err on the high side. */
  boolean isByHalves() {
    return algorithm.engine() == EngineKind.MERGE || algorithm.engine() == EngineKind.JOIN;
  }

  /**
   * The offer of each engine that {@code auto} may use, cheapest first. With {@code -v}, this logs
   * the whole table.
   */
  static List<Offer> all(Goal goal, Problem asked) {
    Problem problem = asked.searched();
    Estimate estimate = new Estimate(problem);
    Map<EngineKind, Offer> offers = new LinkedHashMap<>();
    for (Algorithm algorithm : Algorithms.ALL) {
      Optional<String> refusal =
          offers.containsKey(algorithm.engine())
              ? Optional.of("an earlier one of its engine takes it")
              : Algorithms.refusal(algorithm, goal, asked);
      if (refusal.isPresent()) {
        LOG.info("  {}: no, {}", algorithm.name(), refusal.get());
      } else {
        Cost cost = algorithm.cost(goal, problem, estimate);
        LOG.info("  {}: {}", algorithm.name(), cost);
        offers.put(algorithm.engine(), new Offer(algorithm, cost));
      }
    }
    return offers.values().stream()
        .filter(offer -> offer.cost.standing() != Cost.Standing.BY_NAME)
        .sorted(Comparator.comparing(Offer::cost, Cost.ORDER))
        .toList();
  }
}
