package org.permutiple.run.rows;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutiple;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.verify.Verifier;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.sieve.Members;

/** The members of one class in ascending order. Each is found and verified as it is read. */
public final class ClassMembers implements Iterator<Permutiple> {
  private final Cursor walk;
  private final Verifier verifier;
  private final int multiplier;

  /** Whether the walk stands at a member that has not been handed over. */
  private boolean waiting;

  private boolean ended;

  /** The class of some columns, given its case's problem with every multiplier. */
  public ClassMembers(Problem whole, ColumnBag bag, SearchBudget effort) {
    Problem alone = whole.with(bag.columns().multipliers(), List.of());
    Cursor all = Members.of(alone, bag, effort);
    walk = whole.quorum().isJoint() ? all.filter(Verifier.ofRows(whole)::accepts) : all;
    verifier = Verifier.of(alone);
    multiplier = alone.multiplier();
  }

  @Override
  public boolean hasNext() {
    if (!waiting && !ended) {
      waiting = walk.next();
      ended = !waiting;
    }
    return waiting;
  }

  /** The next member's digits, with no new object. They change with the next move. */
  public Verifier nextRow() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    waiting = false;
    return verifier.confirm(walk.digits());
  }

  @Override
  public Permutiple next() {
    Verifier row = nextRow();
    return new Permutiple(
        Numeral.fromPositions(row.base(), row.product(0)),
        multiplier,
        Numeral.fromPositions(row.base(), row.multiplicand(0)));
  }
}
