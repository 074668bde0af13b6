package org.permutiple.solve.families;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.Permutation;
import org.permutiple.question.Family;
import org.permutiple.solve.engine.NodeCounter;
import org.permutiple.solve.engine.SearchBudget;

/**
 * Finds the families of one part of a problem by backtracking, as they are asked for. Each
 * <em>step</em> chooses a carry or makes a move of σ. σ is spelt along its cycles: each starts at
 * the first position that is left, and a move says at which position the product's digit there
 * stands in the multiplicand.
 *
 * <p>A move that closes a cycle must leave some base in which its {@link CycleDigits} are digits.
 * Where σ is free, equal digits keep their order, so each family is spelt once.
 */
final class FamilySearch {
  /** Enough for an even progress bar. */
  private static final int WANTED_PARTS = 100;

  /** In the schedule: a step of σ. */
  private static final int MOVE = -1;

  /** About the nanoseconds that trying one value takes. */
  private static final int TRY_WORK = 30;

  private final FamilyProblem problem;
  private final CycleDigits digits;
  private final NodeCounter meter;
  private final int length;

  /** The inverse of the given σ; empty where it is free. */
  private final int[] given;

  /**
   * A family that has several of the given σ belongs to the first, so it may have none of these.
   */
  private final List<Permutation> earlier;

  /** What each step decides: the carry into a position, or a move. */
  private final int[] schedule;

  /** For each step: its least value, its greatest, and the next to try. */
  private final int[] least;

  private final int[] greatest;
  private final int[] untried;

  /**
   * The positions in the order of the cycles; and for each, where in that order its cycle starts.
   */
  private final int[] order;

  private final int[] starts;
  private final boolean[] used;
  private int depth;
  private int moves;

  /** For each step, as bits: the positions that it has tried, and that led to no family. */
  private final long[] hopeless;

  /** The steps before this one have met a family, perhaps with its equal digits out of order. */
  private int fruitful;

  /** The number of parts: one for each given σ, or else for each choice of the first carries. */
  static int parts(FamilyProblem problem) {
    int parts = Math.max(1, problem.sigmas().size());
    boolean isFree = problem.sigmas().isEmpty() && problem.carries().isEmpty();
    for (int j = 1; isFree && j < problem.length() && parts < WANTED_PARTS; j++) {
      parts *= problem.a() + problem.d() - 1;
    }
    return parts;
  }

  FamilySearch(FamilyProblem problem, int part, SearchBudget effort) {
    this.problem = problem;
    digits = new CycleDigits(problem);
    meter = new NodeCounter(effort, TRY_WORK);
    length = problem.length();
    Optional<Permutation> sigma = problem.sigmas().stream().skip(part).findFirst();
    given = sigma.map(own -> own.inverse().images()).orElse(new int[0]);
    earlier = problem.sigmas().stream().limit(part).toList();
    schedule = schedule(length, sigma);
    least = new int[schedule.length + 1];
    greatest = new int[schedule.length];
    // Where σ is free, the number of the part spells its first carries.
    int carries = problem.a() + problem.d() - 1;
    int sharing = sigma.isPresent() ? 1 : parts(problem);
    for (int step = 0; step < schedule.length; step++) {
      least[step] = schedule[step] == MOVE ? 0 : 1 - problem.d();
      greatest[step] = schedule[step] == MOVE ? length - 1 : problem.a() - 1;
      if (sharing > 1) {
        sharing /= carries;
        least[step] += part / sharing % carries;
        greatest[step] = least[step];
      }
    }
    untried = least.clone();
    hopeless = new long[schedule.length + 1];
    order = new int[length + 1];
    starts = new int[length + 1];
    used = new boolean[length];
    used[0] = true;
  }

  /** A cycle that is given closes as soon as its own carries are known. A free one may need any. */
  private static int[] schedule(int length, Optional<Permutation> sigma) {
    List<Integer> all = IntStream.range(0, length).boxed().toList();
    List<Integer> steps = new ArrayList<>();
    for (List<Integer> cycle : sigma.map(Permutation::cycles).orElse(List.of(all))) {
      for (int position : cycle) {
        IntStream.of(position, position + 1)
            .filter(j -> j > 0 && j < length && !steps.contains(j))
            .forEach(steps::add);
      }
      steps.addAll(Collections.nCopies(cycle.size(), MOVE));
    }
    return steps.stream().mapToInt(Integer::intValue).toArray();
  }

  /** The next family, verified; null once there is no more. */
  @Nullable Family next() {
    while (depth >= 0) {
      meter.node();
      if (depth == schedule.length) {
        Family family = digits.family();
        fruitful = depth;
        retreat();
        if (earlier.stream().noneMatch(other -> FamilyVerifier.hasSigma(family, other))) {
          return FamilyVerifier.confirm(problem, family);
        }
      } else if (untried[depth] > greatest[depth]) {
        retreat();
      } else {
        int value = untried[depth]++;
        if (!hasHopelessTwin(value) && fits(value)) {
          advance(value);
        }
      }
    }
    return null;
  }

  /**
   * Whether σ is free to go to this position or to another. A used one would close the cycle, and
   * the leading one may bar a 0, so neither can be swapped.
   */
  private boolean isSwappable(int position) {
    return given.length == 0 && !used[position] && position < length - 1;
  }

  /**
   * Whether a position has the same carries in and out as a hopeless one, its <em>twin</em>.
   * Swapping twins turns each family into another, so both lead to one or neither does. With 8
   * digits in one base, this makes the search three times as fast.
   */
  private boolean hasHopelessTwin(int position) {
    int[] c = digits.carries;
    for (long left = hopeless[depth]; left != 0; left &= left - 1) {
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
    int position = schedule[depth];
    if (position != MOVE) {
      digits.carries[position] = value;
      return problem.carries().isEmpty() || problem.carries().get(length - 1 - position) == value;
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
      for (int before = 0; before < k; before++) {
        int one = order[k];
        int other = order[before];
        if ((one < other) != (digits.sigma[one] < digits.sigma[other])
            && digits.areEqual(one, other)) {
          // This failure may not recur at the position's twin.
          fruitful = depth;
          return false;
        }
      }
    }
    return true;
  }

  private void advance(int value) {
    fruitful = Math.min(fruitful, depth);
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
    untried[depth] = least[depth];
    hopeless[depth] = 0;
  }

  private void retreat() {
    if (--depth >= 0 && schedule[depth] == MOVE && moves-- < length) {
      used[order[moves + 1]] = false;
      if (depth >= fruitful && isSwappable(untried[depth] - 1)) {
        hopeless[depth] |= 1L << (untried[depth] - 1);
      }
    }
  }
}
