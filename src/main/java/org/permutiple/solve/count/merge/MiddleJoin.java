package org.permutiple.solve.count.merge;

import java.math.BigInteger;
import org.permutiple.model.columns.Sum;
import org.permutiple.model.graph.Trellis;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Workspaces;

/** The two halves of one count, prepared by the first part that needs them. */
final class MiddleJoin {
  /**
   * A generous size for one thread's tables, which hold a bucket of each layer that is not stored.
   */
  private static final long SPACE_BYTES = 8L << 20;

  private final StateCode code;
  private final int prime;
  private final long budget;
  private final int middle;
  private final int upper;
  private final int nodes;
  private final Layers low;
  private final Layers high;
  private final Workspaces<Layers.Space> spaces;
  private boolean prepared;

  MiddleJoin(Problem problem, Trellis trellis, int prime, int limbs, long memory) {
    this.prime = prime;
    int threads = Workspaces.fitting(memory / 3, SPACE_BYTES);
    budget = Math.max(0, memory - threads * SPACE_BYTES) / 2;
    code = new StateCode(problem);
    middle = problem.length() / 2;
    upper = problem.length() - middle;
    nodes = trellis.nodes(middle);
    low = new Layers(problem, trellis, code, prime, limbs, middle, true);
    high = new Layers(problem, trellis, code, prime, limbs, upper, false);
    spaces = new Workspaces<>(threads, low::newSpace);
  }

  private synchronized void prepare(SearchBudget effort) {
    if (!prepared) {
      low.prepare(budget, spaces, effort);
      high.prepare(budget, spaces, effort);
      prepared = true;
    }
  }

  /** The permutiples whose low half has a key with this residue. */
  BigInteger count(int residue, SearchBudget effort) {
    prepare(effort);
    int partner = Math.floorMod(code.wholeResidue(prime) - residue, prime);
    Sum count = new Sum();
    spaces.lend(
        effort,
        space -> {
          for (int node = 0; node < nodes; node++) {
            StateTable table = low.merge(middle, node, residue, space, effort);
            if (table.size() > 0) {
              int end = high.gather(upper, node, partner, space, effort);
              table.join(space.entries, end, code.whole, count);
            }
          }
        });
    return count.value();
  }
}
