package org.permutiple.solve.choco.families;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.math.Permutation;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.search.descent.Steps;

/**
 * The carries and σ of a family, as steps. A carry's step is its rank, from the least. σ is spelt
 * along its cycles: each starts at the first position that is left, and a step says at which
 * position the product's digit there stands in the multiplicand.
 *
 * <p>A step that closes a cycle must leave some base in which its {@link CycleDigits} are digits.
 * Where σ is free, equal digits keep their order, so each family is spelt once. A step is offered
 * only if a family follows it: looking ahead here costs far less than a failure in Choco.
 */
final class FamilySteps implements Steps {
  /** In the schedule: a step of σ. */
  private static final int MOVE = -1;

  private static final int TRIES_PER_POLL = 1 << 14;
  private static final int TRY_WORK = 30;

  final CycleDigits digits;
  private final FamilyProblem problem;
  private final SearchBudget effort;
  private final int length;

  /** The inverse of the given σ; empty where it is free. */
  private final int[] given;

  /** What each step decides: the carry into a position, or a move. */
  private final int[] schedule;

  /**
   * The positions in the order of the cycles; and for each, where in that order its cycle starts.
   */
  private final int[] order;

  private final int[] starts;
  private final boolean[] used;

  private int depth;
  private int moves;
  private int tries;

  /** How many steps were refused only because equal digits were out of order. */
  private long misordered;

  FamilySteps(FamilyProblem problem, Optional<Permutation> sigma, SearchBudget effort) {
    this.problem = problem;
    this.effort = effort;
    length = problem.length();
    digits = new CycleDigits(problem);
    given = sigma.map(own -> own.inverse().images()).orElse(new int[0]);
    schedule = schedule(length, sigma);
    order = new int[length + 1];
    starts = new int[length + 1];
    used = new boolean[length];
    used[0] = true;
  }

  /** A cycle that is given closes as soon as its own carries are known. A free one may need any. */
  private static int[] schedule(int length, Optional<Permutation> sigma) {
    List<Integer> steps = new ArrayList<>();
    for (List<Integer> cycle :
        sigma
            .map(Permutation::cycles)
            .orElse(List.of(IntStream.range(0, length).boxed().toList()))) {
      cycle.stream()
          .flatMap(j -> Stream.of(j, j + 1))
          .filter(j -> j > 0 && j < length)
          .distinct()
          .filter(j -> !steps.contains(j))
          .toList()
          .forEach(steps::add);
      steps.addAll(Collections.nCopies(cycle.size(), MOVE));
    }
    return steps.stream().mapToInt(Integer::intValue).toArray();
  }

  /** The number of steps. */
  int size() {
    return schedule.length;
  }

  /** The number of values that a step has. */
  int values(int step) {
    return schedule[step] == MOVE ? length : problem.a() + problem.d() - 1;
  }

  /** The name of a step's variable. */
  String name(int step) {
    return schedule[step] == MOVE ? "sigma" + step : "c" + schedule[step];
  }

  @Override
  public int next(int from) {
    int values = values(depth);
    // As bits: the positions that were tried next, and led to no family.
    long hopeless = 0;
    for (int value = from; value < values; value++) {
      if (!hasTwinIn(value, hopeless) && fits(value)) {
        long misorderedBefore = misordered;
        advance(value);
        boolean completes = depth == schedule.length || next(0) >= 0;
        pop();
        if (completes) {
          return value;
        }
        // A failure that the order of equal digits caused may not recur at the position's twin.
        if (misordered == misorderedBefore && isSwappable(value)) {
          hopeless |= 1L << value;
        }
      }
    }
    return -1;
  }

  /**
   * Whether σ is free to go to this position or to another. A used one would close the cycle, and
   * the leading one may bar a 0, so neither can be swapped.
   */
  private boolean isSwappable(int value) {
    return schedule[depth] == MOVE && given.length == 0 && !used[value] && value < length - 1;
  }

  /**
   * Whether a position is the <em>twin</em> of one of some others, given as bits: it has the same
   * carries in and out. Swapping twins turns each family into another, so both lead to one or
   * neither does.
   */
  private boolean hasTwinIn(int position, long others) {
    int[] c = digits.carries;
    for (long left = others; left != 0; left &= left - 1) {
      int other = Long.numberOfTrailingZeros(left);
      if (c[other] == c[position] && c[other + 1] == c[position + 1]) {
        return isSwappable(position);
      }
    }
    return false;
  }

  /**
   * Whether a value may come next, as far as this step shows. It is noted, ready for {@link
   * #advance}.
   */
  private boolean fits(int value) {
    if (++tries == TRIES_PER_POLL) {
      tries = 0;
      effort.spend((long) TRIES_PER_POLL * TRY_WORK);
    }
    int position = schedule[depth];
    if (position != MOVE) {
      digits.carries[position] = value + 1 - problem.d();
      return problem.carries().isEmpty()
          || problem.carries().get(length - 1 - position) == digits.carries[position];
    }
    boolean closes = value == order[starts[moves]];
    if ((used[value] && !closes) || (given.length > 0 && given[order[moves]] != value)) {
      return false;
    }
    digits.sigma[value] = order[moves];
    return !closes
        || (digits.close(order, starts[moves], moves + 1)
            && (given.length > 0 || equalDigitsAreInOrder()));
  }

  /** Compares the cycle just closed with every closed position. */
  private boolean equalDigitsAreInOrder() {
    for (int k = starts[moves]; k <= moves; k++) {
      for (int earlier = 0; earlier < k; earlier++) {
        int one = order[k];
        int other = order[earlier];
        if ((one < other) != (digits.sigma[one] < digits.sigma[other])
            && digits.areEqual(one, other)) {
          misordered++;
          return false;
        }
      }
    }
    return true;
  }

  private void advance(int value) {
    if (schedule[depth++] == MOVE && ++moves < length) {
      boolean closes = used[value];
      int next = closes ? 0 : value;
      while (used[next]) {
        next++;
      }
      starts[moves] = closes ? moves : starts[moves - 1];
      order[moves] = next;
      used[next] = true;
    }
  }

  @Override
  public void push(int value) {
    if (!fits(value)) {
      throw new IllegalStateException("a step that was offered does not fit");
    }
    advance(value);
  }

  @Override
  public void pop() {
    if (schedule[--depth] == MOVE && moves-- < length) {
      used[order[moves + 1]] = false;
    }
  }
}
