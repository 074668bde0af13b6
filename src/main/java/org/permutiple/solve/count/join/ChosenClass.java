package org.permutiple.solve.count.join;

import static org.permutiple.model.columns.CircuitCount.TOO_LARGE;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.permutiple.model.columns.CircuitCount;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.engine.NodeCounter;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Tallies;

/**
 * The class that one thread's search has reached, and the tallies of those before it. A search
 * changes only its last few carries from one class to the next, and only those are entered again.
 *
 * <p>A size is that of {@link CircuitCount}, but it is tallied as a <em>weight</em> that fits a
 * word: the size, times the orders of equal digits, over the factorials that all the classes have
 * in common. The rare class whose weight overflows is counted in full.
 */
public final class ChosenClass {
  private static final int CLASS_WORK = 150;

  private final Problem problem;
  private final Columns columns;
  private final SearchBudget effort;
  private final NodeCounter meter;
  private final int n;
  private final int[] digits;
  private final int[] carries;

  /** For each column, the carry that it passes on. */
  private final int[] outs;

  /** For each carry: how often it is passed on, and how often in every class. */
  private final int[] passed;

  private final int[] least;

  /** How many columns pass on one carry and receive another. */
  private final int[] arcs;

  /**
   * For each carry, by how often it is passed on: (passed − 1)! / (least − 1)!, where (−1)! is
   * taken as 1.
   */
  private final long[][] factors;

  /** Π m! over the digits, each of which occurs m times. */
  private final long orders;

  /** The columns that pass on carry 0, but may not lead. */
  private final int barred;

  private final int[] present;
  private final long[] laplacian;
  private final CycleCode cycles;
  private final WordCounts byWeight = new WordCounts();
  private final WordCounts byCode = new WordCounts();
  private final Tallies tallies = new Tallies();
  private int filled;

  /** The weight of the members that one column leads. */
  private long weight;

  /** For the given digits of a problem in some order, equal ones together. */
  public ChosenClass(Problem problem, int[] digits, SearchBudget effort) {
    this.problem = problem;
    this.digits = digits;
    this.effort = effort;
    meter = NodeCounter.ofLookAhead(effort, CLASS_WORK);
    columns = problem.classColumns();
    n = problem.multiplier();
    outs = IntStream.range(0, columns.count()).map(columns::out).toArray();
    carries = new int[digits.length];
    passed = new int[n];
    least = new int[n];
    arcs = new int[n * n];
    present = new int[n];
    laplacian = new long[n * n];
    barred = columns.mayLead(0, problem.leadingZeros()) ? 0 : problem.supply()[0];
    for (int digit : digits) {
      least[outs[n * digit]] += outs[n * digit] == outs[n * digit + n - 1] ? 1 : 0;
    }
    factors = new long[n][digits.length + 1];
    for (int carry = 0; carry < n; carry++) {
      for (int k = 0; k <= digits.length; k++) {
        factors[carry][k] =
            k <= Math.max(1, least[carry]) ? 1 : times(factors[carry][k - 1], k - 1);
      }
    }
    orders = Halves.orders(problem).longValueExact();
    cycles = new CycleCode(problem.base(), digits, orders == 1);
  }

  /**
   * Gives the digits these carries, under which the product must have the same digits. Says whether
   * the columns meet Euler's conditions.
   */
  public boolean choose(int[] chosen) {
    meter.node();
    int kept = Arrays.mismatch(carries, chosen);
    while (kept >= 0 && filled > kept) {
      enter(--filled, -1);
      cycles.pop(filled);
    }
    for (; filled < carries.length; filled++) {
      carries[filled] = chosen[filled];
      cycles.push(filled, enter(filled, 1));
    }
    weight = weigh();
    return weight != 0;
  }

  /** Adds a place's column to the carry graph or takes it out, and returns its product digit. */
  private int enter(int place, int times) {
    int column = n * digits[place] + carries[place];
    int out = outs[column];
    passed[out] += times;
    arcs[out * n + carries[place]] += times;
    return column - out * columns.base();
  }

  /** By the BEST theorem; 0 unless the carry graph is balanced, and all is joined to carry 0. */
  private long weigh() {
    int order = 0;
    long factor = orders == 1 ? 1 : orders / repeats();
    for (int carry = 0; carry < n; carry++) {
      present[order] = carry;
      order += passed[carry] > 0 ? 1 : 0;
      factor = times(factor, factors[carry][passed[carry]]);
    }
    for (int j = 0; j < order; j++) {
      int surplus = passed[present[j]];
      for (int i = 0; i < order; i++) {
        int joining = arcs[present[i] * n + present[j]];
        laplacian[i * order + j] = -joining;
        surplus -= joining;
      }
      if (surplus != 0) {
        return 0;
      }
      laplacian[j * order + j] += passed[present[j]];
    }
    long trees = passed[0] == 0 ? 0 : CircuitCount.wordMinor(laplacian, order);
    return trees == 0 ? 0 : times(trees, factor);
  }

  /** Π m! over the columns, each of which occurs m times. */
  private long repeats() {
    long repeats = 1;
    for (int i = 1, run = 1; i < digits.length; i++) {
      run = digits[i - 1] == digits[i] && carries[i - 1] == carries[i] ? run + 1 : 1;
      repeats *= run;
    }
    return repeats;
  }

  /** A product, which stays too large once a factor is. */
  private static long times(long one, long other) {
    long product = one * other;
    return Math.multiplyHigh(one, other) != 0 || (one | other | product) < 0 ? TOO_LARGE : product;
  }

  /** Its columns. */
  public ColumnBag bag() {
    int[] listed = new int[digits.length];
    Arrays.setAll(listed, i -> n * digits[i] + carries[i]);
    return ColumnBag.of(columns, listed);
  }

  /** Tallies it if it has members, and its reflection too if it stands for that. */
  public void tally(boolean mirrored, boolean byCycles) {
    // The reflection has the same circuits, cut at carry n − 1.
    if (mirrored && orders == 1 && passed[0] == passed[n - 1]) {
      tally(false, passed[0] - barred, 2, byCycles);
      return;
    }
    tally(false, passed[0] - barred, 1, byCycles);
    if (mirrored) {
      tally(true, passed[n - 1] - barred, 1, byCycles);
    }
  }

  private void tally(boolean reflected, int leaders, long classes, boolean byCycles) {
    long word = times(weight, leaders);
    if (word == TOO_LARGE) {
      BigInteger size =
          new CircuitCount(columns, effort::poll)
              .of(reflected ? bag().reflection() : bag(), problem.leadingZeros());
      word = size.signum();
      if (word > 0) {
        tallies.bySize().merge(size, classes, Long::sum);
      }
    } else if (word > 0) {
      byWeight.add(word, classes);
    }
    if (word > 0 && byCycles) {
      byCode.add(cycles.code(reflected), classes);
    }
  }

  /** The tallies, once the search has ended. */
  public Tallies tallies() {
    BigInteger common =
        IntStream.of(least)
            .mapToObj(degree -> CircuitCount.product(0, Math.max(0, degree - 1)))
            .reduce(BigInteger.ONE, BigInteger::multiply);
    byWeight.forEach(
        (word, classes) ->
            tallies
                .bySize()
                .merge(
                    common.multiply(BigInteger.valueOf(word)).divide(BigInteger.valueOf(orders)),
                    classes,
                    Long::sum));
    byCode.forEach((code, classes) -> tallies.byCycleType().put(CycleCode.lengths(code), classes));
    return tallies;
  }
}
