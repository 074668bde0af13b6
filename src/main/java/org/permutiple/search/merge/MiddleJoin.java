package org.permutiple.search.merge;

import java.math.BigInteger;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.permutiple.columns.Sum;
import org.permutiple.engine.SearchBudget;
import org.permutiple.graph.Trellis;
import org.permutiple.problem.Problem;

/** The two halves of one count, prepared by the first part that needs them. */
final class MiddleJoin {
  private final StateCode code;
  private final int prime;
  private final long budget;
  private final int middle;
  private final int upper;
  private final int nodes;
  private final Layers low;
  private final Layers high;
  private final Queue<Layers.Space> spare = new ConcurrentLinkedQueue<>();
  private boolean prepared;

  MiddleJoin(Problem problem, Trellis trellis, int prime, int limbs, long budget) {
    this.prime = prime;
    this.budget = budget;
    code = new StateCode(problem);
    middle = problem.length() / 2;
    upper = problem.length() - middle;
    nodes = trellis.nodes(middle);
    low = new Layers(problem, trellis, code, prime, limbs, middle, true);
    high = new Layers(problem, trellis, code, prime, limbs, upper, false);
  }

  private synchronized void prepare(SearchBudget effort) {
    if (!prepared) {
      low.prepare(budget, effort);
      high.prepare(budget, effort);
      prepared = true;
    }
  }

  /** The permutiples whose low half has a key with this residue. */
  BigInteger count(int residue, SearchBudget effort) {
    prepare(effort);
    Layers.Space space = low.space(spare, effort);
    int partner = Math.floorMod(code.wholeResidue(prime) - residue, prime);
    Sum count = new Sum();
    for (int node = 0; node < nodes; node++) {
      StateTable table = low.merge(middle, node, residue, space);
      if (table.size() > 0) {
        int end = high.gather(upper, node, partner, space);
        table.join(space.entries, end, code.whole, count);
      }
    }
    spare.add(space);
    return count.value();
  }
}
