package org.permutiple.solve.search.fingerprint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Workers;

/**
 * Whether a prefix of open digits can be finished, in about the square root of the time that trying
 * every ending takes.
 *
 * <p>Each digit of each partner has a random weight. A column's <em>mark</em> is the weight of the
 * subject's digit less that of the partner's, summed over the partners, modulo 2⁶⁴; and the
 * <em>fingerprint</em> of some columns is the sum of their marks. A solution has fingerprint 0. So
 * if no high half of the rest cancels a low half that it meets, the prefix has no solution. Chance
 * can only make a hopeless prefix pass, which costs time and never an answer.
 *
 * <p>With 10 decimal digits to come, that is 10⁵ high halves against 10⁵ low ones, and not 10¹⁰
 * endings.
 */
public final class Fingerprints {
  /** The most paths of one half. So many take some minutes. */
  private static final double LARGEST_HALF = 2e11;

  private static final double SHARD_SIZE = 8_000;
  private static final double PIECE_SIZE = 200_000;
  private static final int MOST_PIECES = 4_096;

  /**
   * A test of fewer pieces is soon made again. A longer one that met keeps its note, and so meets
   * at once.
   */
  private static final int FEW_PIECES = 64;

  private static final int MOST_SHARDS = 1 << 17;
  private static final int MOST_COLUMNS = 1_000_000;
  private static final int PATH_WORK = 3;
  private static final int SHARD_WORK = 200;
  private static final int START_WORK = 20_000;

  private final Columns columns;
  private final int length;
  private final boolean threaded;
  private final SearchBudget effort;
  private final long[] marks;

  /** For each state, the columns that lead to it from above, and those that do from below. */
  private final Paths.Arc[][] fromAbove;

  private final Paths.Arc[][] fromBelow;

  /** The test for one problem. Of the conditions, it knows only which columns may occur. */
  public Fingerprints(Problem problem, Columns columns, IntPredicate occurs, SearchBudget effort) {
    this.columns = columns;
    this.effort = effort;
    length = problem.length();
    threaded = lead(problem, columns);
    marks = new long[columns.count()];
    SplittableRandom random = new SplittableRandom(0);
    for (int i = 0; i < columns.multipliers().size(); i++) {
      long[] weights = random.longs(columns.base()).toArray();
      for (int x = 0; x < marks.length; x++) {
        marks[x] += weights[columns.digit(x)] - weights[columns.partner(x, i)];
      }
    }
    fromAbove = arcs(occurs, columns::out, columns::in);
    fromBelow = arcs(occurs, columns::in, columns::out);
  }

  private Paths.Arc[][] arcs(
      IntPredicate occurs, IntUnaryOperator source, IntUnaryOperator target) {
    List<List<Paths.Arc>> arriving =
        Stream.<List<Paths.Arc>>generate(ArrayList::new).limit(columns.states()).toList();
    for (int x = 0; x < marks.length; x++) {
      if (occurs.test(x)) {
        arriving.get(target.applyAsInt(x)).add(new Paths.Arc(source.applyAsInt(x), marks[x]));
      }
    }
    return arriving.stream().map(own -> own.toArray(new Paths.Arc[0])).toArray(Paths.Arc[][]::new);
  }

  /** Whether they serve a problem. One multiplier has better methods. */
  public static boolean suit(Problem problem, Columns columns) {
    return problem.isJoint()
        && problem.digits() == null
        && columns.states() <= MOST_SHARDS
        && columns.count() <= MOST_COLUMNS;
  }

  /**
   * Whether they will do most of its work, and so take every thread. That is where the states far
   * outnumber the carries, as when several multipliers divide one product: one carry then says
   * little of another, and a linear relaxation refutes little.
   */
  public static boolean lead(Problem problem, Columns columns) {
    return suit(problem, columns)
        && columns.states()
            > 2
                * problem.multipliers().stream()
                    .mapToLong(n -> n.numerator().add(n.denominator()).longValue() - 1)
                    .sum();
  }

  /** About the work of a prefix with so many columns to come; infinite if it is out of reach. */
  public static double cost(Columns columns, int left) {
    double larger = StrictMath.pow(columns.base(), left - (left >> 1));
    return left < 2 || larger > LARGEST_HALF
        ? Double.POSITIVE_INFINITY
        : PATH_WORK * (larger + StrictMath.pow(columns.base(), left >> 1))
            + (double) SHARD_WORK * left * columns.states()
            + START_WORK;
  }

  /** False only if no solution has this prefix, and then one of these columns. */
  public boolean mayFinish(int[] prefix, int[] next) {
    if (next.length == 0) {
      return false;
    }
    int more = length - prefix.length - 1;
    long fingerprint = Arrays.stream(prefix).mapToLong(x -> marks[x]).sum();
    List<Paths.Arc> starts =
        Arrays.stream(next)
            .mapToObj(x -> new Paths.Arc(columns.in(x), fingerprint + marks[x]))
            .toList();
    // The high half is kept, so it should be the smaller. Many next columns count as a step of it.
    int high = (more - (next.length * next.length > columns.base() ? 1 : 0)) / 2;
    double size = next.length * StrictMath.pow(columns.base(), high) / columns.states();
    int residues =
        Integer.highestOneBit(
            (int)
                Math.max(
                    1, Math.min(2 * size / SHARD_SIZE, (double) MOST_SHARDS / columns.states())));
    Paths upper = new Paths(fromAbove, starts, high, residues, effort::poll);
    Paths lower =
        new Paths(fromBelow, List.of(new Paths.Arc(0, 0)), more - high, residues, effort::poll);
    return meet(
        upper, lower, residues, size / residues, new Progress(effort.notes(), prefix, next[0]));
  }

  private boolean meet(
      Paths upper, Paths lower, int residues, double shardSize, Progress progress) {

    int shards = columns.states() * residues;
    int pieces = (int) Math.min(Math.min(shards, MOST_PIECES), 1 + shards * shardSize / PIECE_SIZE);
    AtomicBoolean met = new AtomicBoolean();
    Workers.forEach(
        pieces,
        threaded ? effort : effort.onOneThread(),
        (local, piece) -> {
          if (met.get() || progress.isDone(piece)) {
            return;
          }
          Meeting meeting = new Meeting(upper, lower, shardSize);
          for (int shard = piece; shard < shards && !met.get(); shard += pieces) {
            met.compareAndSet(false, meeting.occurs(shard / residues, shard % residues));
            local.spend(SHARD_WORK + PATH_WORK * meeting.size());
          }
          if (!met.get()) {
            progress.finish(piece);
          }
        });
    if (!met.get() || pieces < FEW_PIECES) {
      progress.forget();
    }
    return met.get();
  }
}
