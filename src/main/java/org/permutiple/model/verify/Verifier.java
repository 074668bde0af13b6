package org.permutiple.model.verify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.BadInputException;
import org.permutiple.math.Column;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.Row;
import org.permutiple.model.problem.Problem;

/**
 * Decides from the definition whether a numeral answers a question. It knows nothing of how the
 * numeral was found: it multiplies or divides, compares digits, and asks each condition whether it
 * holds. It keeps the last row for printing.
 */
public final class Verifier {
  /** The tables of a {@link WordVerifier} pay only after so many rows. */
  private static final int ROWS_BEFORE_WORDS = 200;

  private final Problem problem;
  private final int base;
  private final int length;
  private final boolean byProduct;
  private final List<Ratio> candidates;
  private final int least;
  private final int most;
  private final int required;
  private final int[] given;
  private final @Nullable List<Column> classColumns;
  private final int[] surplus;
  private final boolean fitsWords;
  private final List<Ratio> working = new ArrayList<>();
  private final List<int[]> partners = new ArrayList<>();
  private int[] subject;
  private int accepted;
  private @Nullable WordVerifier words;

  /** Verifies the rows of a case at one length, given the case's problem with every multiplier. */
  public static Verifier ofRows(Problem whole) {
    return new Verifier(
        whole,
        whole.multipliers(),
        0,
        whole.quorum().least(whole.multipliers().size()),
        whole.quorum().most());
  }

  /** Verifies the solutions of a problem. */
  public static Verifier of(Problem problem) {
    int size = problem.multipliers().size();
    List<Ratio> all =
        Stream.concat(problem.multipliers().stream(), problem.excluded().stream()).toList();
    return problem.triesEvery() ? ofRows(problem) : new Verifier(problem, all, size, size, size);
  }

  private Verifier(Problem problem, List<Ratio> candidates, int required, int least, int most) {
    this.problem = problem;
    this.candidates = candidates;
    this.required = required;
    this.least = least;
    this.most = most;
    base = problem.base();
    length = problem.length();
    byProduct = problem.frame().side() == Side.PRODUCT;
    given = problem.digits() == null ? new int[0] : problem.givenDigits().positions();
    classColumns =
        problem.givenClass().map(c -> c.columns().stream().sorted().toList()).orElse(null);
    surplus = new int[base];
    fitsWords =
        problem.conditions().isEmpty()
            && classColumns == null
            && !byProduct
            && candidates.size() == 1
            && candidates.get(0).isDigitOf(base)
            && base <= WordVerifier.LARGEST_BASE
            && length <= WordVerifier.LONGEST;
    subject = new int[length];
  }

  /** Whether these digits, given by position, are the subject of an answer. */
  public boolean accepts(int[] digits) {
    subject = digits;
    if (digits.length != length
        || (digits[length - 1] == 0 && !problem.frame().subjectMayStartWithZero())) {
      return false;
    }
    if (words == null && fitsWords && accepted >= ROWS_BEFORE_WORDS) {
      words = new WordVerifier(problem);
      working.clear();
      working.add(problem.ratio());
    }
    return words != null ? words.accepts(digits) : acceptsDigitByDigit();
  }

  private boolean acceptsDigitByDigit() {
    working.clear();
    for (int digit : subject) {
      if (digit < 0 || digit >= base) {
        return false;
      }
    }
    if (given.length > 0 && !sameDigits(given)) {
      return false;
    }
    List<Ratio> tried = problem.triesEvery() ? WholeMultipliers.of(problem, subject) : candidates;
    for (int i = 0; i < tried.size(); i++) {
      if (works(tried.get(i))) {
        working.add(tried.get(i));
      } else if (i < required) {
        return false;
      }
    }
    accepted += working.size();
    return working.size() >= least && working.size() <= most;
  }

  /** Accepts an engine's solution, or throws: a result that fails here is a fault of the tool. */
  public Verifier confirm(int[] digits) {
    if (!accepts(digits)) {
      throw new IllegalStateException(
          "the digits "
              + Arrays.toString(digits)
              + " (units first) fail verification for "
              + problem);
    }
    return this;
  }

  private boolean works(Ratio n) {
    if (partners.size() == working.size()) {
      partners.add(new int[length]);
    }
    int[] partner = partners.get(working.size());
    if (!scale(
            byProduct ? n.denominator() : n.numerator(),
            byProduct ? n.numerator() : n.denominator(),
            partner)
        || !sameDigits(partner)
        || (partner[length - 1] == 0 && !problem.leadingZeros())) {
      return false;
    }
    if (problem.conditions().isEmpty() && classColumns == null) {
      return true;
    }
    Row row =
        new Row(problem.frame(), byProduct ? subject : partner, n, byProduct ? partner : subject);
    return problem.conditions().hold(row)
        && (classColumns == null
            || classColumns.equals(
                IntStream.range(0, length)
                    .mapToObj(j -> new Column(row.product()[j], row.multiplicand()[j]))
                    .sorted()
                    .toList()));
  }

  /** Writes subject × up / down, and says whether that is whole and no longer than the subject. */
  private boolean scale(BigInteger up, BigInteger down, int[] result) {
    if (up.bitLength() >= Integer.SIZE || down.bitLength() >= Integer.SIZE) {
      BigInteger[] division =
          Numeral.fromPositions(base, subject).value().multiply(up).divideAndRemainder(down);
      int[] digits = Numeral.valueOf(division[0], base).padded(length).positions();
      System.arraycopy(digits, 0, result, 0, length);
      return division[1].signum() == 0 && digits.length == length;
    }
    long factor = up.longValue();
    long divisor = down.longValue();
    long carry = 0;
    for (int j = 0; j < length; j++) {
      long total = factor * subject[j] + carry;
      carry = total / base;
      result[j] = (int) (total - carry * base);
    }
    if (carry >= divisor) {
      return false;
    }
    for (int j = length - 1; divisor > 1 && j >= 0; j--) {
      long total = carry * base + result[j];
      result[j] = (int) (total / divisor);
      carry = total % divisor;
    }
    return carry == 0;
  }

  private boolean sameDigits(int[] other) {
    for (int j = 0; j < length; j++) {
      surplus[subject[j]]++;
      surplus[other[j]]--;
    }
    int differences = 0;
    for (int j = 0; j < length; j++) {
      differences |= surplus[subject[j]] | surplus[other[j]];
      surplus[subject[j]] = 0;
      surplus[other[j]] = 0;
    }
    return differences == 0;
  }

  /** The base. */
  public int base() {
    return base;
  }

  /** The digits last accepted, by position. */
  public int[] subject() {
    return subject;
  }

  /** How many multipliers work for them. */
  public int multipliers() {
    return working.size();
  }

  /** The working multiplier with this index. */
  public Ratio multiplier(int index) {
    return working.get(index);
  }

  /** Its multiplicand, by position. */
  public int[] multiplicand(int index) {
    return byProduct ? partners.get(index) : subject;
  }

  /** Its product, by position. */
  public int[] product(int index) {
    for (int j = 0; words != null && j < length; j++) {
      partners.get(0)[j] = (int) (words.product >>> (WordVerifier.BITS * j)) & WordVerifier.LONGEST;
    }
    return byProduct ? subject : partners.get(index);
  }

  /** Whether each equation is a row of its own, though one subject may have several. */
  public boolean partsEquations() {
    return !problem.quorum().isJoint();
  }

  /** The last subject's rows, as values of their own. */
  public <S> List<S> solutions(Function<List<Equation>, S> row) {
    List<Equation> equations = new ArrayList<>(working.size());
    for (int i = 0; i < working.size(); i++) {
      try {
        equations.add(
            new Equation(
                Numeral.fromPositions(base, product(i)),
                working.get(i),
                Numeral.fromPositions(base, multiplicand(i))));
      } catch (BadInputException e) {
        throw new IllegalStateException("a row fails verification for " + problem, e);
      }
    }
    return equations.size() > 1 && partsEquations()
        ? equations.stream().map(one -> row.apply(List.of(one))).toList()
        : List.of(row.apply(equations));
  }

  /** The first of them, which is the only one unless every whole multiplier is tried. */
  public <S> S solution(Function<List<Equation>, S> row) {
    return solutions(row).get(0);
  }
}
