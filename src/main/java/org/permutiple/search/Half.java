package org.permutiple.search;

import java.util.Arrays;
import org.permutiple.question.Effort;
import org.permutiple.question.Problem;
import org.permutiple.question.Sieve;
import org.permutiple.question.Workers;

/**
 * The low or the high half of the long multiplication, counted by merging equal states one layer of
 * columns after another.
 *
 * <p>A layer is filed in buckets by carry and by key modulo a prime. Keys are sums, so a column
 * maps a bucket to a bucket, and each bucket is merged from b others in a table that fits the
 * cache. Layers are stored while they fit the budget; buckets of later ones are recomputed when
 * asked for.
 */
final class Half {
  private static final int BYTES_PER_STATE = 16;
  private static final int BUCKETS_PER_PIECE = 64;

  private final Problem problem;
  private final StateCode code;
  private final int prime;
  private final boolean low;
  private long[][] stored;
  private int storedLayer;

  /** One thread's working space. */
  static final class Space {
    final StateTable table = new StateTable();
    Effort effort;

    /** Keys and counts, not yet merged. */
    long[] arrivals = new long[1 << 10];

    Space(Effort effort) {
      this.effort = effort;
    }
  }

  Half(Problem problem, StateCode code, int prime, boolean low) {
    this.problem = problem;
    this.code = code;
    this.prime = prime;
    this.low = low;
    stored = new long[problem.multiplier() * prime][];
    Arrays.fill(stored, new long[0]);
    stored[Math.floorMod(code.start, prime)] = new long[] {code.start, 1};
  }

  /** Stores layers up to this one, or until the next would pass the budget in bytes. */
  void prepare(int last, long budget, Effort effort) {
    double size = 1;
    double growth = 1;
    while (storedLayer < last && size * (1 + growth) * BYTES_PER_STATE <= budget) {
      long[][] next = new long[stored.length][];
      Workers.forEach(
          (next.length - 1) / BUCKETS_PER_PIECE + 1,
          effort,
          (local, piece) -> {
            Space space = new Space(local);
            for (int i = piece * BUCKETS_PER_PIECE;
                i < Math.min(next.length, (piece + 1) * BUCKETS_PER_PIECE);
                i++) {
              next[i] = merge(storedLayer + 1, i / prime, i % prime, space).entries();
            }
          });
      stored = next;
      storedLayer++;
      growth = Arrays.stream(next).mapToLong(bucket -> bucket.length / 2).sum() / Math.max(1, size);
      size *= growth;
    }
  }

  /** Merges one bucket of a layer that is not stored into the space's table. */
  StateTable merge(int layer, int carry, int residue, Space space) {
    int end = gather(layer, carry, residue, space);
    long[] arrivals = space.arrivals;
    StateTable table = space.table;
    table.reset(end / 2);
    for (int i = 0; i < end; i += 2) {
      table.add(arrivals[i], arrivals[i + 1]);
    }
    return table;
  }

  /** Writes the states that arrive in one bucket into the space, and returns where they end. */
  int gather(int layer, int carry, int residue, Space space) {
    int base = problem.base();
    int n = problem.multiplier();
    int position = low ? layer - 1 : problem.length() - layer;
    Space inner = layer - 1 == storedLayer ? space : new Space(space.effort);
    int end = 0;
    for (int k = 0; k < base; k++) {
      int column = low ? base * carry + k : n * k + carry;
      long digitField = code.multiplicandField(column / n);
      long productField = code.productField(column % base);
      if (digitField != 0
          && productField != 0
          && Sieve.admitsAlone(problem, position, column / n, column % n)) {
        long step = code.step(column / n, column % base);
        int earlier = low ? column % n : column / base;
        int from = Math.floorMod(residue - step, prime);
        long[] source =
            layer - 1 == storedLayer
                ? stored[earlier * prime + from]
                : merge(layer - 1, earlier, from, inner).entries();
        if (space.arrivals.length < end + source.length) {
          space.arrivals = Arrays.copyOf(space.arrivals, 2 * (end + source.length));
        }
        end = extend(source, step, digitField, productField, space.arrivals, end);
      }
    }
    space.effort.record(end / 2, 0);
    space.effort.poll();
    return end;
  }

  /** Has no branch on whether the digits are left, as none could be predicted. */
  private static int extend(
      long[] source, long step, long digitField, long productField, long[] target, int from) {
    int end = from;
    for (int i = 0; i < source.length; i += 2) {
      long key = source[i];
      target[end] = key + step;
      target[end + 1] = source[i + 1];
      end += (int) ((-(key & digitField) & -(key & productField)) >>> 63) << 1;
    }
    return end;
  }
}
