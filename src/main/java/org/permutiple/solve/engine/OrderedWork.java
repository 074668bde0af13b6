package org.permutiple.solve.engine;

import java.util.BitSet;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The work of numbered pieces, of which the first that finds something makes the later ones
 * needless. Threads run ahead by chance, so a piece's work is counted only once all before it have
 * ended in vain. The total is then what one thread would have spent, on any machine.
 */
public final class OrderedWork {
  private final SearchBudget effort;
  private final long[] spent;
  private final BitSet ended = new BitSet();

  /** The first piece that has not ended, and how much of its work is counted. */
  private int front;

  private long counted;

  /** The first piece that is known to have found something. */
  private volatile int finder = Integer.MAX_VALUE;

  /** Counts the work of so many pieces into a budget. */
  public OrderedWork(int pieces, SearchBudget effort) {
    this.effort = effort;
    spent = new long[pieces];
  }

  /** The result of one piece, within a budget. A test says whether that is a find. */
  public <T> T run(
      int piece, SearchBudget shared, Function<SearchBudget, T> solver, Predicate<T> isFind) {
    SearchBudget own = shared.apart(work -> count(piece, work));
    T result = solver.apply(own);
    end(piece, isFind.test(result), own.work());
    return result;
  }

  /** Whether no piece before this one has found anything so far. */
  public boolean matters(int piece) {
    return piece <= finder;
  }

  /** Whether some piece has found something. */
  public boolean hasFound() {
    return finder < spent.length;
  }

  private synchronized void end(int piece, boolean found, long work) {
    finder = found ? Math.min(finder, piece) : finder;
    ended.set(piece);
    count(piece, work);
  }

  private synchronized void count(int piece, long work) {
    spent[piece] = Math.max(spent[piece], work);
    while (front < spent.length && matters(front)) {
      effort.record(0, 0, spent[front] - counted);
      counted = spent[front];
      if (!ended.get(front)) {
        return;
      }
      front++;
      counted = 0;
    }
  }
}
