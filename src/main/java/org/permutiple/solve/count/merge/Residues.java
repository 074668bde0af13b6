package org.permutiple.solve.count.merge;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.permutiple.model.columns.Sum;
import org.permutiple.model.graph.Trellis;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.engine.SearchBudget;

/**
 * The filing that takes any problem. An entry is a whole key of the {@link StateCode} with its
 * count, and its cell's key is that modulo a prime. Equal states are found by hashing, in a {@link
 * StateTable}.
 */
final class Residues extends Filing<long[]> {
  /** A generous size for the tables of one thread. */
  private static final long MERGER_BYTES = 8L << 20;

  private static final int WORD_WORK = 4;

  private final StateCode code;
  private final int stride;
  private final int wholeResidue;

  /** What each column does. An arc's step is its column. */
  private final Map<Integer, StateCode.Move> moves = new ConcurrentHashMap<>();

  /** For counts of so many limbs. */
  Residues(Problem problem, Trellis trellis, StateCode code, int prime, int limbs) {
    super(
        problem,
        trellis,
        prime,
        StateCode.residue(code.start, prime),
        Arrays.copyOf(code.start, code.start.length + limbs),
        MERGER_BYTES);
    first[code.start.length] = 1;

    this.code = code;
    stride = first.length;
    wholeResidue = code.wholeResidue(prime);
  }

  private StateCode.Move move(int column) {
    return moves.computeIfAbsent(column, x -> code.move(columns, x));
  }

  @Override
  Arc arc(Trellis.HalfArc step, boolean leads) {
    int residue = StateCode.residue(move(step.column()).step(), keys);
    return new Arc(step.source(), step.target(), residue, 0, step.column());
  }

  @Override
  int partner(int lowKey) {
    return Math.floorMod(wholeResidue - lowKey, keys);
  }

  @Override
  boolean isDense() {
    return true;
  }

  @Override
  void record(int words, SearchBudget effort) {
    effort.record(words / stride, 0, (long) WORD_WORK * words);
  }

  @Override
  Merger<long[]> newMerger() {
    return new Hashing();
  }

  private final class Hashing implements Merger<long[]> {
    private final StateTable table = new StateTable(code.start.length, stride);

    /** Entries that are not yet merged. */
    private long[] arrived = {};

    @Override
    public long[] merge(List<Source<long[]>> sources) {
      fill(sources);
      return table.entries();
    }

    @Override
    public void join(int lowKey, List<Source<long[]>> low, List<Source<long[]>> high, Sum sum) {
      fill(low);
      int end = gather(high);
      table.join(arrived, end, code.whole, sum);
    }

    private void fill(List<Source<long[]>> sources) {
      int end = gather(sources);
      table.reset(end / stride);
      table.addAll(arrived, end);
    }

    /** Writes out the entries that arrive, and returns where they end. */
    private int gather(List<Source<long[]>> sources) {
      int most = words(sources);
      arrived = arrived.length < most ? new long[Math.multiplyExact(2, most)] : arrived;
      int end = 0;
      for (Source<long[]> source : sources) {
        end = extend(source.entries(), move(source.arc().step()), arrived, end);
      }
      return end;
    }
  }

  /**
   * Adds a column to each entry that has its digits left. It has no branch on that, as none could
   * be predicted.
   */
  private int extend(long[] source, StateCode.Move move, long[] target, int from) {
    long[] step = move.step();
    int[] holders = move.words();
    long[] fields = move.fields();
    int end = from;
    for (int i = 0; i < source.length; i += stride) {
      long left = -1;
      for (int k = 0; k < fields.length; k++) {
        left &= -(source[i + holders[k]] & fields[k]);
      }
      for (int w = 0; w < stride; w++) {
        target[end + w] = source[i + w] + (w < step.length ? step[w] : 0);
      }
      end += stride & (int) (left >> (Long.SIZE - 1));
    }
    return end;
  }
}
