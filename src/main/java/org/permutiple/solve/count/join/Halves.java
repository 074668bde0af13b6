package org.permutiple.solve.count.join;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.permutiple.model.columns.CircuitCount;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.engine.Estimate;
import org.permutiple.solve.engine.Mirror;
import org.permutiple.solve.engine.Part;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Split;

/**
 * The given digits in two halves, and a table of the ways to give the second half its carries,
 * filed by key. Each way for the first half looks up those that complete it to balanced columns.
 *
 * <p>The product digits that q can give are the n from n·q on, round a ring of b. Each half has the
 * digits of one arc of that ring, so that they compete for the same product digits and have few
 * ways. Only the digits by which a search is cut stand before them. Any thread may read the table.
 */
public final class Halves {
  private static final double MOST_FILED = 1_500_000;

  /**
   * Filing is on one thread, and neither reflection nor the balance thins it. Measured in bases 14
   * to 22.
   */
  private static final double PROBES_PER_FILED = 30;

  /** The orders of equal digits among themselves must leave room in a word for a class's weight. */
  private static final double MOST_ORDERS = 1e15;

  private static final int SHORTEST = 4;

  /** Nanoseconds for one look-up, for one class and for one part, as the estimates count them. */
  private static final double PROBE = 15;

  private static final double SIZED_CLASS = 200;
  private static final double PART = 2e8;

  /** With fewer, too many are their own reflections. */
  private static final int FEWEST_PARTS = 20;

  private final Problem problem;
  private final int[] digits;
  private final int cut;

  /** The first place of the second half. */
  private final int middle;

  /** The bits of one carry. */
  private final int bits;

  /** For each way: its key, its carries, and the stock it takes. Those of one home are adjacent. */
  private final long[] ways;

  /** For each home, where its ways start. */
  private final int[] starts;

  /** Files the second half, for parts that give the first digits inwards their carries. */
  public Halves(Problem problem, List<Part> parts, SearchBudget effort) {
    this.problem = problem;
    cut = parts.isEmpty() ? 0 : parts.get(0).choices().size();
    digits = order(problem, cut);
    middle = middle(problem, digits, cut);
    bits = width(problem);
    long[] found = secondHalves(effort);
    ways = new long[found.length];
    starts = new int[(Integer.highestOneBit(found.length / 3 + 1) << 2) + 1];
    for (int at = 0; at < ways.length; at += 3) {
      starts[home(found[at])] += 3;
    }
    for (int home = 1; home < starts.length; home++) {
      starts[home] += starts[home - 1];
    }
    for (int at = 0; at < ways.length; at += 3) {
      starts[home(found[at])] -= 3;
      System.arraycopy(found, at, ways, starts[home(found[at])], 3);
    }
  }

  /** An empty half has one way, which takes nothing. */
  private long[] secondHalves(SearchBudget effort) {
    if (middle == digits.length) {
      return new long[3];
    }
    LongStream.Builder found = LongStream.builder();
    new CarryChoices(problem, digits, middle, 0, digits.length, effort) {
      @Override
      void reached(long key, long stock) {
        long packed = 0;
        for (int place = digits.length - 1; place >= middle; place--) {
          packed = (packed << bits) | carries[place];
        }
        found.add(key).add(packed).add(wholeStock - stock);
      }
    }.visit();
    return found.build().toArray();
  }

  /** Whether a problem's digits, their stock and their weights fit machine words. */
  public static boolean fit(Problem problem) {
    return problem.digits() != null
        && problem.base() <= Long.SIZE
        && problem.length() >= SHORTEST
        && problem.length() < Long.SIZE
        && !problem.triesEvery()
        && problem.ratio().isDigitOf(problem.base())
        && orders(problem).doubleValue() <= MOST_ORDERS;
  }

  /** Π m! over the digits, each of which occurs m times. */
  static BigInteger orders(Problem problem) {
    return Arrays.stream(problem.supply())
        .mapToObj(copies -> CircuitCount.product(0, copies))
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  /** About the nanoseconds that all the look-ups and all the classes take. */
  public static double work(Problem problem, Estimate estimate) {
    return estimate.halfClasses(middle(problem, order(problem, 0), 0)) * PROBE
        + estimate.classes() * SIZED_CLASS;
  }

  /** How many parts are worth their tallies, each of which may have thousands of entries. */
  public static int wantedParts(Problem problem) {
    return Math.max(FEWEST_PARTS, Split.wanted(work(problem, new Estimate(problem)), PART));
  }

  /** The digits of the cut, and then the others by how far round the ring they are from 0. */
  private static int[] order(Problem problem, int cut) {
    int[] inwards = Mirror.inwards(problem);
    int ring = 2 * problem.base();
    ToIntFunction<Integer> centre = digit -> problem.multiplier() * (2 * digit + 1) % ring;
    Comparator<Integer> byDistance =
        Comparator.<Integer>comparingInt(
                digit -> -Math.abs(centre.applyAsInt(digit) - problem.base()))
            .thenComparingInt(centre);
    int kept = cut;
    while (splitsDigit(inwards, kept)) {
      kept++;
    }
    return IntStream.concat(
            Arrays.stream(inwards, 0, kept),
            Arrays.stream(inwards).skip(kept).boxed().sorted(byDistance).mapToInt(d -> d))
        .toArray();
  }

  private static boolean splitsDigit(int[] digits, int place) {
    return place > 0 && place < digits.length && digits[place - 1] == digits[place];
  }

  /** Digits are filed while that saves more look-ups than it costs, and the table stays small. */
  private static int middle(Problem problem, int[] digits, int cut) {
    Estimate estimate = new Estimate(problem);
    int middle = digits.length;
    int least = Math.max(Math.max(1, cut), digits.length - (Long.SIZE - 1) / width(problem));
    for (int place = middle - 1; place >= least; place--) {
      double filed = estimate.halfClasses(digits.length - place);
      if (filed > Math.min(MOST_FILED, estimate.halfClasses(middle) / PROBES_PER_FILED)) {
        break;
      }
      middle = splitsDigit(digits, place) ? middle : place;
    }
    return middle;
  }

  private static int width(Problem problem) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(problem.multiplier() - 1);
  }

  /** Where the ways of a key are filed, with those of a few other keys. */
  private int home(long key) {
    return (int) (key >>> Integer.SIZE) & (starts.length - 2);
  }

  /** The digits, in the order in which they take their carries. */
  public int[] digits() {
    return digits.clone();
  }

  /** How many of them a part gives their carries. */
  public int cut() {
    return cut;
  }

  /** How many of them are in the first half. */
  public int firstHalf() {
    return middle;
  }

  /**
   * A search, for one thread, that takes the carries of the first digits. It hands a sink the
   * carries of all the digits, in every way that may complete those to a class.
   */
  public Consumer<int[]> completions(Consumer<int[]> sink, SearchBudget effort) {
    CarryChoices search =
        new CarryChoices(problem, digits, 0, cut, middle, effort) {
          @Override
          void reached(long key, long stock) {
            long wanted = wholeKey - key;
            int home = home(wanted);
            for (int at = starts[home]; at < starts[home + 1]; at += 3) {
              if (ways[at] == wanted && ways[at + 2] == stock) {
                long packed = ways[at + 1];
                for (int place = middle; place < digits.length; place++, packed >>>= bits) {
                  carries[place] = (int) packed & ((1 << bits) - 1);
                }
                sink.accept(carries);
              }
            }
          }
        };
    return search::visit;
  }
}
