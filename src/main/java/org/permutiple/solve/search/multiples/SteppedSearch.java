package org.permutiple.solve.search.multiples;

import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.IntStream;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.problem.Trait;
import org.permutiple.model.verify.Verifier;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.Cost;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Estimate;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.NodeCounter;
import org.permutiple.solve.engine.Part;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Split;

/**
 * Tries the numerals that a fraction leaves. Under a/d the multiplicand is d·K and the product a·K,
 * and as anagrams are congruent modulo b − 1, that divides (a − d)·K. So it steps through those K,
 * and compares a hash of the digits. {@code smallest -n 1001/1000} needs it.
 *
 * <p>For 1001/1000 and eight decimal digits, that is the 9,989 multiples of 9 from 10,008 on. A
 * search by columns has 2,000 carries there, and learns of the divisor only at the last three
 * digits.
 */
public final class SteppedSearch implements Algorithm {
  /** The numerals are held in a long. */
  private static final double LARGEST = 0x1p62;

  private static final int NUMERAL_WORK = 20;
  private static final double NUMERALS_PER_PART = 2_000_000;

  /** Merely numbering the columns takes as long as trying so many numerals for each. */
  private static final int NUMERALS_PER_COLUMN = 5;

  @Override
  public EngineKind engine() {
    return EngineKind.MULTIPLES;
  }

  @Override
  public String variant() {
    return "stepped";
  }

  @Override
  public boolean numbersJointCarries() {
    return false;
  }

  @Override
  public Optional<String> refusal(Problem problem) {
    return Algorithm.unless(
        problem.has(Trait.WIDE) && Math.pow(problem.base(), problem.length()) < LARGEST,
        "it takes a fraction or a multiplier past the base, for numerals below 2^62");
  }

  @Override
  public Cost cost(Goal goal, Problem problem, Estimate estimate) {
    double numerals = (double) Range.of(problem).size;
    String why = "the multiplier leaves few numerals to try";
    return numerals <= (double) NUMERALS_PER_COLUMN * problem.carryCount() * problem.base()
        ? new Cost(Cost.Standing.CERTAIN, why)
        : Cost.estimated(numerals * NUMERAL_WORK, why);
  }

  /** A part is one of so many equal shares of the range: its index, and their number. */
  @Override
  public Split<Cursor> rows(Problem problem, SearchBudget effort) {
    Range range = Range.of(problem);
    DigitHash hash = new DigitHash(problem.base(), problem.length());
    int shares = Split.wanted((double) range.size, NUMERALS_PER_PART);
    return new Split<>(
        IntStream.range(0, shares).mapToObj(share -> Part.of(share, shares)).toList(),
        (part, local) -> new Walk(problem, range, hash, part, local));
  }

  /**
   * The values of K that are tried: so many, a step apart.
   *
   * @param subject the multiple of K that the subject is
   * @param partner and the partner
   */
  private record Range(long first, long step, long size, long subject, long partner) {
    static Range of(Problem problem) {
      long a = problem.ratio().numerator().longValue();
      long d = problem.ratio().denominator().longValue();
      long subject = problem.has(Trait.BY_PRODUCT) ? a : d;
      long step = problem.bare() ? 1 : problem.digitSumStep();
      long end = BigInteger.valueOf(problem.base()).pow(problem.length()).longValueExact();
      long lowest = problem.frame().subjectMayStartWithZero() ? 0 : end / problem.base();
      long first = (lowest + subject * step - 1) / (subject * step);
      long last = (end - 1) / Math.max(a, d) / step;
      return new Range(first * step, step, Math.max(0, last - first + 1), subject, a + d - subject);
    }
  }

  /** The rows of one part. */
  private static final class Walk implements Cursor {
    private final Range range;
    private final DigitHash hash;
    private final boolean ascends;
    private final Verifier verifier;
    private final NodeCounter meter;
    private final long past;
    private long rank;
    private int[] digits = {};

    Walk(Problem problem, Range range, DigitHash hash, Part part, SearchBudget effort) {
      this.range = range;
      this.hash = hash;
      ascends = !problem.has(Trait.DESCENDING);
      verifier = Verifier.of(problem);
      meter = new NodeCounter(effort, NUMERAL_WORK);
      long share = range.size / part.choices().get(1) + 1;
      rank = share * part.choices().get(0);
      past = Math.min(range.size, rank + share);
    }

    @Override
    public boolean next() {
      for (; rank < past; rank++) {
        meter.node();
        long k = range.first + range.step * (ascends ? rank : range.size - 1 - rank);
        if (hash.of(range.subject * k) == hash.of(range.partner * k)) {
          digits = hash.digits(range.subject * k);
          if (verifier.accepts(digits)) {
            rank++;
            return true;
          }
        }
      }
      meter.flush();
      return false;
    }

    @Override
    public int[] digits() {
      return digits;
    }
  }
}
