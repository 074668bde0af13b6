package org.permutiple.solve.count.merge;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.permutiple.model.columns.Sum;
import org.permutiple.model.graph.Trellis;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.problem.Trait;
import org.permutiple.solve.engine.Mirror;
import org.permutiple.solve.engine.Shortcut;

/**
 * The filing for distinct given digits. The key is the set of a half's digits in the subject, and
 * the index that in its partner. Halves seldom agree in both, so each keeps an entry of its own,
 * whose number is its <em>weight</em>. Two halves that meet count as the sum of their weights. In
 * general the leading column weighs 1 and the others nothing.
 *
 * <p>Under a whole multiplier and no condition, two symmetries save most of the work.
 * <b>Rotation:</b> bend a permutiple into a ring of columns. The column of the multiplicand's 0
 * always passes on carry 0, so each ring is cut open there, and stands for one permutiple for each
 * of its columns that may lead. Those weigh 1. <b>Reflection:</b> where the digits are symmetric, a
 * ring has a mirror image in which the digits 0 and b − 1 change places. Only the one that has b −
 * 1 in its low half is found, and its columns take the weights of their images too.
 */
final class DigitSets extends Filing<int[]> {
  private static final int SHORTEST = 4;
  private static final int LONGEST = 22;

  private final int length;
  private final boolean leadingZeros;
  private final boolean rotates;
  private final boolean reflects;

  /** The bit of each digit, by its rank among those given. */
  private final int[] bits;

  private final int all;
  private final int greatest;

  DigitSets(Problem problem, Trellis trellis) {
    super(
        problem,
        trellis,
        1 << problem.length(),
        0,
        new int[] {0},
        (long) Long.BYTES << problem.length());

    length = problem.length();
    leadingZeros = problem.leadingZeros();
    rotates = rotates(problem);
    reflects = reflects(problem);
    int[] supply = problem.supply();
    bits = new int[supply.length];
    int rank = 0;
    for (int digit = 0; digit < supply.length; digit++) {
      bits[digit] = supply[digit] == 0 ? 0 : 1 << rank++;
    }
    all = (1 << length) - 1;
    greatest = 1 << (length - 1);
  }

  /** A fraction or a large multiplier is left to hashing: its halves agree far more often. */
  static boolean suit(Problem problem) {
    return problem.hasDistinctDigits()
        && problem.ratio().isDigitOf(problem.base())
        && problem.length() >= SHORTEST
        && problem.length() <= LONGEST;
  }

  private static boolean rotates(Problem problem) {
    return problem.isPlain()
        && !problem.bare()
        && !problem.has(Trait.BY_PRODUCT)
        && problem.supply()[0] > 0;
  }

  private static boolean reflects(Problem problem) {
    return rotates(problem) && Mirror.applies(problem);
  }

  /** The symmetries that it would use for a problem. */
  static Set<Shortcut> leansOn(Problem problem) {
    if (!suit(problem) || !rotates(problem)) {
      return Set.of();
    }
    return reflects(problem)
        ? EnumSet.of(Shortcut.ROTATION, Shortcut.REFLECTION)
        : EnumSet.of(Shortcut.ROTATION);
  }

  /** Each column has a digit that is left, and a product digit that is left by chance. */
  static double entries(Problem problem) {
    int length = problem.length();
    double paths = 1;
    for (int k = 0; k < (length + 1) / 2; k++) {
      paths *= (double) (length - k) * (length - k) / problem.base();
    }
    double rotated = rotates(problem) ? (0.5 + (double) problem.multiplier() / length) / 2 : 1;
    return paths * rotated * (reflects(problem) ? 2 : 4);
  }

  @Override
  List<Arc> arcs(int passed, boolean low) {
    return rotates ? ringLayer(low ? passed : length - 1 - passed, low) : super.arcs(passed, low);
  }

  @Override
  Arc arc(Trellis.HalfArc step, boolean leads) {
    return arc(step.source(), step.target(), step.column(), leads ? 1 : 0);
  }

  /**
   * The columns of a ring at one position, where the multiplicand's 0 leads. Its nodes are the
   * carries.
   */
  private List<Arc> ringLayer(int position, boolean upwards) {
    return IntStream.range(0, columns.count())
        .filter(x -> bits[columns.digit(x)] != 0 && bits[columns.partner(x, 0)] != 0)
        .filter(x -> (columns.digit(x) == 0) == (position == length - 1))
        .filter(x -> upwards || !reflects || bits[columns.digit(x)] != greatest)
        .mapToObj(
            x ->
                upwards
                    ? arc(columns.in(x), columns.out(x), x, weight(x))
                    : arc(columns.out(x), columns.in(x), x, weight(x)))
        .toList();
  }

  private int weight(int column) {
    return leads(column) + (reflects ? leads(columns.reflection(column)) : 0);
  }

  private int leads(int column) {
    return columns.out(column) == 0 && columns.mayLead(column, leadingZeros) ? 1 : 0;
  }

  private Arc arc(int source, int target, int column, int weight) {
    int own = bits[columns.digit(column)];
    return new Arc(
        source, target, own, own, bits[columns.partner(column, 0)] + (weight << INDEX_BITS));
  }

  @Override
  int partner(int lowKey) {
    return all - lowKey;
  }

  @Override
  int wordBytes() {
    return Integer.BYTES;
  }

  @Override
  Merger<int[]> newMerger() {
    return new Table();
  }

  private final class Table implements Merger<int[]> {
    /**
     * For each set, how many low halves have it and, in the upper half of the word, their weight.
     * It is all zeros between two uses.
     */
    private final long[] table = new long[keys];

    /** The entries that have arrived, in the low half and then in the high one. */
    private int[] arrived = {};

    private void makeRoom(int entries) {
      arrived = arrived.length < entries ? new int[Math.multiplyExact(2, entries)] : arrived;
    }

    @Override
    public int[] merge(List<Source<int[]>> sources) {
      makeRoom(words(sources));
      return Arrays.copyOf(arrived, extendAll(sources, 0));
    }

    @Override
    public void join(int lowKey, List<Source<int[]>> low, List<Source<int[]>> high, Sum sum) {
      makeRoom(Math.addExact(words(low), words(high)));
      int lows = 0;
      for (Source<int[]> source : low) {
        int times = halves(lowKey, source.arc());
        if (times > 0) {
          int end = extend(source.entries(), source.arc().step(), arrived, lows);
          tally(lows, end, times);
          lows = end;
        }
      }
      sum.add(look(lows, extendAll(high, lows)));
      for (int i = 0; i < lows; i++) {
        table[arrived[i] & INDEX] = 0;
      }
    }

    private int extendAll(List<Source<int[]>> sources, int from) {
      int end = from;
      for (Source<int[]> source : sources) {
        end = extend(source.entries(), source.arc().step(), arrived, end);
      }
      return end;
    }

    private void tally(int from, int to, int times) {
      for (int i = from; i < to; i++) {
        int weight = arrived[i] >>> INDEX_BITS;
        table[arrived[i] & INDEX] += times * (1 + ((long) weight << Integer.SIZE));
      }
    }

    private long look(int from, int to) {
      long total = 0;
      for (int i = from; i < to; i++) {
        long lows = table[all - (arrived[i] & INDEX)];
        int weight = arrived[i] >>> INDEX_BITS;
        long halves = (int) lows;
        total += halves * weight + (lows >>> Integer.SIZE);
      }
      return total;
    }
  }

  /**
   * An entry whose partner has the digit already is written over by the next, as no branch could be
   * predicted.
   */
  private static int extend(int[] entries, int step, int[] extended, int from) {
    int bit = step & INDEX;
    int size = from;
    for (int entry : entries) {
      extended[size] = entry + step;
      size += ((entry & bit) - 1) >>> (Integer.SIZE - 1);
    }
    return size;
  }

  /**
   * How many halves of a ring a low half counts as, by its last column. Where b − 1 stands opposite
   * 0, it does so in the image too. The ring with the lesser key then counts for both; with equal
   * keys, each counts half.
   */
  private int halves(int lowKey, Arc last) {
    if (!reflects || length % 2 == 1 || last.key() != greatest) {
      return 2;
    }
    int imageKey = Integer.reverse(all - lowKey) >>> (Integer.SIZE - length);
    return 1 + Integer.signum(imageKey - lowKey);
  }

  @Override
  BigInteger count(BigInteger sum) {
    return sum.shiftRight(1);
  }
}
