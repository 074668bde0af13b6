package org.permutiple.search;

import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Cursor;
import org.permutiple.math.Sum;
import org.permutiple.question.Effort;
import org.permutiple.question.Engine;
import org.permutiple.question.Estimate;
import org.permutiple.question.Limits;
import org.permutiple.question.Part;
import org.permutiple.question.Problem;
import org.permutiple.question.Split;

/**
 * Counts by meeting in the middle: the states of the low half are joined with those of the high
 * half that make up their digits. It wins where classes are many and small. A part is one residue
 * of the low half's keys; see {@link Half}.
 */
public final class MergeEngine implements Engine {
  private static final double STATES_PER_BUCKET = 6_000;

  private static final double SHARE_OF_HEAP = 0.35;

  /** The bytes that one half may store. */
  private final long budget;

  /** An engine that keeps within the heap. */
  public MergeEngine() {
    this((long) (SHARE_OF_HEAP * (double) Runtime.getRuntime().maxMemory()));
  }

  MergeEngine(long budget) {
    this.budget = budget;
  }

  @Override
  public String name() {
    return "merge";
  }

  @Override
  public Optional<String> refusal(Problem problem) {
    if (problem.isJoint() || !problem.excluded().isEmpty()) {
      return Optional.of("it takes one multiplier at a time");
    }
    if (problem.beta() != null
        || problem.sigma() != null
        || problem.conditions().spansPositions()
        || (problem.conditions().distinct() && problem.digits() == null)) {
      return Optional.of("its only side conditions are --pattern and --carries");
    }
    boolean words =
        problem.digits() != null
            || BigInteger.valueOf(problem.base())
                    .pow((Math.min(problem.length(), Limits.MERGED_DIGITS) + 1) / 2)
                    .bitLength()
                < Long.SIZE - 1;
    return problem.length() >= 2
            && problem.length() <= Limits.MERGED_DIGITS
            && words
            && StateCode.fits(problem)
        ? Optional.empty()
        : Optional.of(
            "it takes 2 to " + Limits.MERGED_DIGITS + " digits whose states fit a machine word");
  }

  @Override
  public boolean lists() {
    return false;
  }

  @Override
  public Split<Cursor> rows(Problem problem, Effort effort) {
    throw new BadInputException("--engine merge only counts");
  }

  @Override
  public Split<BigInteger> count(Problem problem, Effort effort) {
    if (problem.digitSumRefutation().isPresent()) {
      return Split.whole(unused -> BigInteger.ZERO);
    }
    double states = new Estimate(problem).states(problem.length() / 2);
    int prime = modulus(Split.wanted(states / problem.multiplier(), STATES_PER_BUCKET));
    Join join = new Join(problem, prime, budget);
    return new Split<>(
        IntStream.range(0, prime).mapToObj(Part::of).toList(),
        (part, local) -> join.count(part.choices().get(0), local));
  }

  /** A prime above every radix and field width, so that keys spread evenly; or 1. */
  private static int modulus(int wanted) {
    return wanted == 1
        ? 1
        : BigInteger.valueOf(Math.max(wanted, 52)).nextProbablePrime().intValueExact();
  }

  /** The two halves, prepared by the first part that needs them. */
  private static final class Join {
    private final Problem problem;
    private final StateCode code;
    private final int prime;
    private final long budget;
    private final Half low;
    private final Half high;
    private final int middle;
    private final Queue<Half.Space> spare = new ConcurrentLinkedQueue<>();
    private boolean prepared;

    Join(Problem problem, int prime, long budget) {
      this.problem = problem;
      this.prime = prime;
      this.budget = budget;
      code = new StateCode(problem);
      low = new Half(problem, code, prime, true);
      high = new Half(problem, code, prime, false);
      middle = problem.length() / 2;
    }

    private synchronized void prepare(Effort effort) {
      if (!prepared) {
        low.prepare(middle - 1, budget, effort);
        high.prepare(problem.length() - middle - 1, budget, effort);
        prepared = true;
      }
    }

    BigInteger count(int residue, Effort effort) {
      prepare(effort);
      Half.Space space = Objects.requireNonNullElseGet(spare.poll(), () -> new Half.Space(effort));
      space.effort = effort;
      // The sum of two keys wraps around, so its residue is taken by halves.
      int partner =
          Math.floorMod(
              Math.floorMod(code.whole - code.start, prime)
                  + Math.floorMod(code.start, prime)
                  - residue,
              prime);
      Sum count = new Sum();
      for (int carry = 0; carry < problem.multiplier(); carry++) {
        StateTable table = low.merge(middle, carry, residue, space);
        if (table.size() > 0) {
          int end = high.gather(problem.length() - middle, carry, partner, space);
          join(table, space.arrivals, end, count);
        }
      }
      spare.add(space);
      return count.value();
    }

    /** Adds each state's count times its partner's. */
    private void join(StateTable table, long[] states, int end, Sum sum) {
      for (int i = 0; i < end; i += 2) {
        sum.addProduct(table.get(code.whole - states[i]), states[i + 1]);
      }
    }
  }
}
