package org.permutiple.solve.count.merge;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.columns.Sum;
import org.permutiple.model.graph.Trellis;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.problem.Trait;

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
final class DigitSets implements Filing<int[]> {
  private static final int SHORTEST = 4;
  private static final int LONGEST = 22;

  private final Columns columns;
  private final int length;
  private final boolean leadingZeros;
  private final boolean rotates;
  private final boolean reflects;

  /** The bit of each digit, by its rank among those given. */
  private final int[] bits;

  private final int all;
  private final int greatest;
  private final List<List<Arc>> low;
  private final List<List<Arc>> high;

  DigitSets(Problem problem, Trellis trellis) {
    columns = problem.columns();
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
    if (rotates) {
      low = IntStream.range(0, length / 2).mapToObj(position -> ringLayer(position, true)).toList();
      high =
          IntStream.range(0, (length + 1) / 2)
              .mapToObj(depth -> ringLayer(length - 1 - depth, false))
              .toList();
    } else {
      Function<Trellis.HalfArc, Arc> maker =
          step ->
              arc(
                  step.source(),
                  step.target(),
                  step.column(),
                  step.position() == length - 1 ? 1 : 0);
      low = DirectJoin.layers(trellis, length / 2, true, maker);
      high = DirectJoin.layers(trellis, (length + 1) / 2, false, maker);
    }
  }

  /** A fraction or a large multiplier is left to hashing: its halves agree far more often. */
  static boolean suit(Problem problem) {
    return problem.hasDistinctDigits()
        && problem.ratio().isDigitOf(problem.base())
        && problem.length() >= SHORTEST
        && problem.length() <= LONGEST;
  }

  static boolean rotates(Problem problem) {
    return problem.isPlain()
        && !problem.bare()
        && !problem.has(Trait.BY_PRODUCT)
        && problem.supply()[0] > 0;
  }

  static boolean reflects(Problem problem) {
    int[] supply = problem.supply();
    return rotates(problem)
        && IntStream.range(0, supply.length)
            .allMatch(digit -> supply[digit] == supply[supply.length - 1 - digit]);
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
  public int keys() {
    return all + 1;
  }

  @Override
  public int indices() {
    return all + 1;
  }

  @Override
  public int firstKey() {
    return 0;
  }

  @Override
  public int[] first() {
    return new int[] {0};
  }

  @Override
  public int size(int[] entries) {
    return entries.length;
  }

  @Override
  public int entryBytes() {
    return Integer.BYTES;
  }

  @Override
  public List<List<Arc>> low() {
    return low;
  }

  @Override
  public List<List<Arc>> high() {
    return high;
  }

  @Override
  public int partner(int lowKey) {
    return all - lowKey;
  }

  @Override
  public int[] entries(Sources<int[]> sources, Scratch scratch) {
    int[] extended = scratch.ints(sources.total);
    return Arrays.copyOf(extended, extendAll(sources, extended));
  }

  private static int extendAll(Sources<int[]> sources, int[] extended) {
    int size = 0;
    for (int s = 0; s < sources.size(); s++) {
      size = extend(sources.entries.get(s), sources.arcs.get(s).step(), extended, size);
    }
    return size;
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
   * The table holds, for each set, how many low halves have it and, in the upper half of the word,
   * their weight.
   */
  @Override
  public void join(
      int lowKey, Sources<int[]> lower, Sources<int[]> upper, Scratch scratch, Sum sum) {
    int[] lows = scratch.ints(lower.total);
    int size = 0;
    for (int s = 0; s < lower.size(); s++) {
      int times = halves(lowKey, lower.arcs.get(s));
      if (times > 0) {
        int end = extend(lower.entries.get(s), lower.arcs.get(s).step(), lows, size);
        tally(lows, size, end, times, scratch.table);
        size = end;
      }
    }
    int[] highs = scratch.moreInts(upper.total);
    sum.add(look(highs, extendAll(upper, highs), scratch.table));
    clear(lows, size, scratch.table);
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
  public BigInteger count(BigInteger sum) {
    return sum.shiftRight(1);
  }

  private static void tally(int[] entries, int from, int to, int times, long[] table) {
    for (int i = from; i < to; i++) {
      int weight = entries[i] >>> INDEX_BITS;
      table[entries[i] & INDEX] += times * (1 + ((long) weight << Integer.SIZE));
    }
  }

  private long look(int[] entries, int size, long[] table) {
    long total = 0;
    for (int i = 0; i < size; i++) {
      long lows = table[all - (entries[i] & INDEX)];
      int weight = entries[i] >>> INDEX_BITS;
      long halves = (int) lows;
      total += halves * weight + (lows >>> Integer.SIZE);
    }
    return total;
  }

  private static void clear(int[] entries, int size, long[] table) {
    for (int i = 0; i < size; i++) {
      table[entries[i] & INDEX] = 0;
    }
  }
}
