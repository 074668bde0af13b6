package org.permutiple.solve.search.multiples;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.condition.ValueLimit;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.problem.Trait;
import org.permutiple.model.verify.Verifier;
import org.permutiple.model.verify.WholeMultipliers;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.Cost;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Estimate;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.NodeCounter;
import org.permutiple.solve.engine.Part;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Split;
import org.permutiple.support.limits.Limits;

/**
 * Tries every whole multiplier, by sieving: a part is a range of subjects, and each pair of a
 * number and a multiple of it that has its subject there is compared by a hash of its digits.
 * Anagrams are congruent modulo b − 1, which skips most pairs. It takes about bᴸ·ln bᴸ steps in
 * all. In base 10 the multiplicand 0178 is compared only with its multiples by 10, 19, 28 and so
 * on. {@code --any-multiplier} without {@code -n} needs it.
 */
public final class MultiplesSearch implements Algorithm {
  private static final int LONGEST_RANGE = 1 << 20;
  private static final int PAIR_WORK = 4;

  @Override
  public EngineKind engine() {
    return EngineKind.MULTIPLES;
  }

  @Override
  public Set<Trait> traits() {
    return EnumSet.of(Trait.EVERY, Trait.GIVEN, Trait.BY_PRODUCT, Trait.DESCENDING);
  }

  @Override
  public Optional<String> refusal(Problem problem) {
    return problem.triesEvery()
            && WholeMultipliers.reaches(Conditions.NONE, problem.base(), problem.length())
        ? Optional.empty()
        : Optional.of("it takes --any-multiplier without -n, for numerals below " + Limits.SCANNED);
  }

  @Override
  public Split<Cursor> rows(Problem problem, SearchBudget effort) {
    return split(
        problem,
        (range, local) -> {
          int[] rows = range.rows();
          return Cursor.of(
              IntStream.range(0, rows.length)
                  .map(rank -> problem.direction().rank(rank, rows.length))
                  .filter(i -> rows[i] > 0)
                  .mapToObj(i -> range.digits(range.low + i))
                  .iterator());
        });
  }

  @Override
  public Split<BigInteger> count(Problem problem, SearchBudget effort) {
    return split(
        problem,
        (range, local) -> BigInteger.valueOf(Arrays.stream(range.rows()).asLongStream().sum()));
  }

  @Override
  public Cost cost(Goal goal, Problem problem, Estimate estimate) {
    return new Cost(Cost.Standing.LIKELY, "it tries every multiplier");
  }

  /**
   * A part is its least subject, as two digits in base {@link #LONGEST_RANGE}, and its number of
   * subjects. Ranges start short, as small multiplicands have the most multiples and a first row
   * should come soon.
   */
  private static <T> Split<T> split(Problem problem, BiFunction<Range, SearchBudget, T> solver) {
    long end = BigInteger.valueOf(problem.base()).pow(problem.length()).longValueExact();
    long first = problem.has(Trait.BY_PRODUCT) ? end / problem.base() : 1;
    long last = problem.has(Trait.BY_PRODUCT) ? end : (end + 1) / 2;
    for (ValueLimit bound : problem.conditions().offering(ValueLimit.class)) {
      long value = bound.in(problem.base()).value().longValueExact();
      if (bound.upper()) {
        last = Math.min(last, value + 1);
      } else {
        first = Math.max(first, value);
      }
    }
    List<Part> parts = new ArrayList<>();
    for (long low = first, size = 1;
        low < last;
        low += size, size = Math.min(2 * size, LONGEST_RANGE)) {
      parts.add(
          Part.of(
              (int) (low / LONGEST_RANGE),
              (int) (low % LONGEST_RANGE),
              (int) Math.min(size, last - low)));
    }
    DigitHash hash = new DigitHash(problem.base(), problem.length());
    return new Split<>(
        problem.direction().of(parts),
        (part, local) -> {
          int[] range = part.toArray();
          long low = (long) range[0] * LONGEST_RANGE + range[1];
          return solver.apply(new Range(problem, hash, low, low + range[2], end, local), local);
        });
  }

  /** The subjects from low up to high, of numerals below the end. */
  private record Range(
      Problem problem, DigitHash hash, long low, long high, long end, SearchBudget effort) {
    int[] digits(long value) {
      return hash.digits(value);
    }

    /** How many rows each subject gives. */
    int[] rows() {
      int[] rows = new int[(int) (high - low)];
      boolean byProduct = problem.has(Trait.BY_PRODUCT);
      long root = (long) Math.sqrt((double) high);
      for (long q = byProduct ? 1 : low; q < (byProduct ? root + 1 : high); q++) {
        long step = hash.step(q);
        long n = byProduct ? Math.max(2, (low + q - 1) / q) : 2;
        sieve(rows, q, 0, q * (n + Math.floorMod(1 - n, step)), q * step, byProduct ? high : end);
      }
      for (long n = 2; byProduct && n * (root + 1) < high; n++) {
        long step = hash.step(n - 1);
        long q = (Math.max(root + 1, (low + n - 1) / n) + step - 1) / step * step;
        sieve(rows, q, step, n * q, n * step, high);
      }
      Verifier verifier =
          problem.conditions().isEmpty() && problem.digits() == null ? null : Verifier.of(problem);
      NodeCounter meter = new NodeCounter(effort, 1_000);
      for (int i = 0; i < rows.length; i++) {
        if (verifier != null && rows[i] > 0) {
          meter.node();
          rows[i] = verifier.accepts(digits(low + i)) ? verifier.multipliers() : 0;
        }
        rows[i] = problem.quorum().rows(rows[i]);
      }
      return rows;
    }

    /** Compares two numbers that each grow by a step. */
    private void sieve(
        int[] rows, long multiplicand, long step, long product, long stride, long past) {
      boolean byProduct = problem.frame().side() == Side.PRODUCT;
      long q = multiplicand;
      long own = hash.of(q);
      for (long p = product; p < past; p += stride, q += step) {
        if (hash.of(p) == (step == 0 ? own : hash.of(q)) && hash.confirms(p, q)) {
          rows[(int) ((byProduct ? p : q) - low)]++;
        }
      }
      if (past - product > 100 * stride || multiplicand % 1024 == 0) {
        effort.spend(PAIR_WORK * Math.max(1024, (past - product) / stride));
      }
    }
  }
}
