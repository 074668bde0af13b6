package org.permutiple.solve.count.merge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.graph.Trellis;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Workers;
import org.permutiple.solve.engine.Workspaces;

/**
 * The low or the high half of the long multiplication, counted one layer of columns after another.
 * A <em>state</em> is a node of the {@link Trellis} with a key of the {@link StateCode}: all that
 * the other half needs to know of the columns so far. Ways that reach one state are counted
 * together.
 *
 * <p>A layer is filed in <em>buckets</em>, by node and by key modulo a prime. Keys are sums, so a
 * column maps a whole bucket to a bucket, and each bucket is merged from about b others in a table
 * that fits the cache. Layers are stored while they fit the budget; buckets of later ones are
 * recomputed when asked for. A layer costs about b additions for each state of the one before.
 *
 * <p>For n = 4, the low columns (2,8) and (1,7) reach carry 3 with a surplus of an 8 and a 7, and a
 * lack of a 2 and a 1.
 */
final class Layers {
  private static final int BUCKETS_PER_PIECE = 64;
  private static final int STATE_WORK = 4;
  private static final int BUCKET_WORK = 300;

  private final int prime;
  private final int words;
  private final int stride;

  /** For each layer, counted from this half's end, and each node: the columns that lead to it. */
  private final List<List<List<Arrival>>> arrivals = new ArrayList<>();

  private long[][] stored;
  private int storedLayer;

  /** A column, with the node it comes from and the residue it adds. */
  private record Arrival(StateCode.Move move, int source, int residue) {}

  /** One thread's working space. */
  final class Space {
    final StateTable table = new StateTable(words, stride);

    /** Entries that are not yet merged. */
    long[] entries = new long[1 << 10];

    private @Nullable Space inner;

    private Space inner() {
      inner = inner == null ? new Space() : inner;
      return inner;
    }
  }

  /** So many layers from one end, whose counts have so many limbs. */
  Layers(
      Problem problem,
      Trellis trellis,
      StateCode code,
      int prime,
      int limbs,
      int layers,
      boolean low) {
    this.prime = prime;
    words = code.start.length;
    stride = words + limbs;
    Columns columns = problem.columns();
    Map<Integer, StateCode.Move> moves = new HashMap<>();
    arrivals.add(List.of());
    for (int layer = 1; layer <= layers; layer++) {
      List<List<Arrival>> into =
          Stream.<List<Arrival>>generate(ArrayList::new)
              .limit(trellis.nodes(low ? layer : problem.length() - layer))
              .toList();
      for (Trellis.HalfArc step : trellis.steps(layer - 1, low)) {
        StateCode.Move move =
            moves.computeIfAbsent(step.column(), column -> code.move(columns, column));
        into.get(step.target())
            .add(new Arrival(move, step.source(), StateCode.residue(move.step(), prime)));
      }
      arrivals.add(into);
    }
    stored = new long[prime][0];
    long[] first = Arrays.copyOf(code.start, stride);
    first[words] = 1;
    stored[StateCode.residue(code.start, prime)] = first;
  }

  /** Stores every layer but the last, or as many as fit a budget in bytes. */
  void prepare(long budget, Workspaces<Space> spaces, SearchBudget effort) {
    double size = 1;
    double growth = 1;

    while (storedLayer < arrivals.size() - 2
        && size * (1 + growth) * stride * Long.BYTES <= budget) {
      long[][] next = new long[Math.multiplyExact(arrivals.get(storedLayer + 1).size(), prime)][];
      Workers.forEach(
          (next.length - 1) / BUCKETS_PER_PIECE + 1,
          effort,
          (local, piece) ->
              spaces.lend(
                  local,
                  space -> {
                    for (int i = piece * BUCKETS_PER_PIECE;
                        i < Math.min(next.length, (piece + 1) * BUCKETS_PER_PIECE);
                        i++) {
                      next[i] =
                          merge(storedLayer + 1, i / prime, i % prime, space, local).entries();
                    }
                  }));
      stored = next;
      storedLayer++;
      growth =
          Arrays.stream(next).mapToLong(bucket -> bucket.length / stride).sum() / Math.max(1, size);
      size *= growth;
    }
  }

  /** A working space, which suits the other half too. */
  Space newSpace() {
    return new Space();
  }

  /** Merges one bucket of a layer that is not stored into the space's table. */
  StateTable merge(int layer, int node, int residue, Space space, SearchBudget effort) {
    int end = gather(layer, node, residue, space, effort);
    space.table.reset(end / stride);
    space.table.addAll(space.entries, end);
    return space.table;
  }

  /** Writes the entries that arrive in one bucket into the space, and returns where they end. */
  int gather(int layer, int node, int residue, Space space, SearchBudget effort) {
    int end = 0;
    for (Arrival arrival : arrivals.get(layer).get(node)) {
      int from = residue - arrival.residue + (residue < arrival.residue ? prime : 0);
      long[] source =
          layer - 1 == storedLayer
              ? stored[arrival.source * prime + from]
              : merge(layer - 1, arrival.source, from, space.inner(), effort).entries();
      if (space.entries.length < end + source.length) {
        space.entries = Arrays.copyOf(space.entries, Math.multiplyExact(2, end + source.length));
      }
      end = extend(source, arrival.move, space.entries, end);
    }
    effort.record(end / stride, 0, (long) STATE_WORK * end);
    effort.spend(BUCKET_WORK);
    return end;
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
        target[end + w] = source[i + w] + (w < words ? step[w] : 0);
      }
      end += stride & (int) (left >> (Long.SIZE - 1));
    }
    return end;
  }
}
