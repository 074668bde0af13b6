package org.permutiple.solve.count.merge;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.permutiple.model.columns.Sum;
import org.permutiple.model.graph.Trellis;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.engine.Part;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Shortcut;
import org.permutiple.solve.engine.Workspaces;

/**
 * One count by a {@link Filing}. The first range of keys that is asked for fills the halves.
 *
 * @param <E> the array that holds a cell's entries
 */
public final class DirectJoin<E> {

  /** The cells of a layer are numbered, and each has a bit. */
  private static final long MOST_CELLS = 1L << 28;

  private final Filing<E> filing;
  private final long budget;
  private final int width;
  private final Workspaces<Scratch> scratches;
  private @Nullable Halves<E> halves;

  /** The halves, and the cells and keys of the low one that have a partner. */
  private record Halves<E>(Half<E> low, Half<E> high, BitSet meeting) {}

  private boolean filled;

  /** Up to a third of the memory goes to the threads' tables, and the halves share the rest. */
  private DirectJoin(Filing<E> filing, long memory) {
    this.filing = filing;
    long table = (long) Long.BYTES * filing.indices();
    int tables = Workspaces.fitting(memory / 3, table);
    budget = Math.max(0, memory - tables * table) / 2;
    width =
        1
            + Stream.of(filing.low(), filing.high())
                .flatMap(List::stream)
                .flatMap(List::stream)
                .mapToInt(Arc::target)
                .max()
                .orElse(0);
    scratches = new Workspaces<>(tables, () -> new Scratch(filing.indices()));
  }

  /**
   * Whether a problem's states can be filed so, where the middle of its trellis has so many nodes.
   */
  public static boolean suits(Problem problem, int nodes) {
    long keys = DigitSets.suit(problem) ? 1L << problem.length() : Surpluses.keys(problem);
    return !problem.isJoint() && keys > 0 && keys * nodes <= MOST_CELLS;
  }

  /** Whether one thread's table leaves a third of so many bytes for the rest. */
  public static boolean fits(Problem problem, long memory) {
    double indices = problem.digits() == null ? Surpluses.indices(problem) : 1L << problem.length();
    return Long.BYTES * indices <= (double) memory * 2 / 3;
  }

  /** The count of a problem that suits, within so many bytes. */
  public static DirectJoin<?> of(Problem problem, Trellis trellis, long budget) {
    return problem.digits() == null
        ? new DirectJoin<>(new Surpluses(problem, trellis), budget)
        : new DirectJoin<>(new DigitSets(problem, trellis), budget);
  }

  /** The symmetries that it would use for a problem. */
  public static Set<Shortcut> leansOn(Problem problem) {
    if (!DigitSets.suit(problem) || !DigitSets.rotates(problem)) {
      return Set.of();
    }
    return DigitSets.reflects(problem)
        ? EnumSet.of(Shortcut.ROTATION, Shortcut.REFLECTION)
        : EnumSet.of(Shortcut.ROTATION);
  }

  /** About how many entries a count of distinct digits reads. */
  public static double entriesOfSets(Problem problem) {
    return DigitSets.entries(problem);
  }

  /**
   * The arcs of some layers of a trellis from one end, by a function that files a column between
   * two nodes.
   */
  static List<List<Arc>> layers(
      Trellis trellis, int count, boolean low, Function<Trellis.HalfArc, Arc> filed) {
    return IntStream.range(0, count)
        .mapToObj(passed -> trellis.steps(passed, low).stream().map(filed).toList())
        .toList();
  }

  private synchronized Halves<E> halves(SearchBudget effort) {
    if (halves == null) {
      Half<E> low = new Half<>(filing, filing.low(), width, effort);
      Half<E> high = new Half<>(filing, filing.high(), width, effort);
      BitSet meeting = new BitSet();
      BitSet met = new BitSet();
      low.middle().stream()
          .forEach(
              cell -> {
                int partner = filing.partner(cell / width);
                if (partner >= 0 && high.middle().get(partner * width + cell % width)) {
                  meeting.set(cell);
                  met.set(partner * width + cell % width);
                }
              });
      low.keepOnly(meeting);
      high.keepOnly(met);
      halves = new Halves<>(low, high, meeting);
    }
    return halves;
  }

  private synchronized Halves<E> filled(SearchBudget effort) {
    Halves<E> both = halves(effort);
    if (!filled) {
      both.low.prepare(budget, scratches, effort);
      both.high.prepare(budget, scratches, effort);
      filled = true;
    }
    return both;
  }

  /**
   * So many ranges of the low half's keys, each as its first key and the one past its last. They
   * hold equally many keys that have a partner.
   */
  public List<Part> ranges(int count, SearchBudget effort) {
    int[] keys = Half.keysOf(halves(effort).meeting, width);
    IntUnaryOperator start =
        range -> {
          int skipped = (int) ((long) keys.length * range / count);
          return skipped < keys.length ? keys[skipped] : filing.keys();
        };
    return IntStream.range(0, count)
        .mapToObj(range -> Part.of(start.applyAsInt(range), start.applyAsInt(range + 1)))
        .toList();
  }

  /** The count for the keys from one up to another. */
  public BigInteger count(int from, int past, SearchBudget effort) {
    Halves<E> both = filled(effort);
    Sum sum = new Sum();
    scratches.lend(
        effort,
        scratch -> {
          for (int cell = both.meeting.nextSetBit(from * width);
              cell >= 0 && cell < past * width;
              cell = both.meeting.nextSetBit(cell + 1)) {
            int key = cell / width;
            int node = cell % width;
            filing.join(
                key,
                both.low.sources(key, node, scratch, effort),
                both.high.sources(filing.partner(key), node, scratch, effort),
                scratch,
                sum);
          }
        });
    return filing.count(sum.value());
  }
}
