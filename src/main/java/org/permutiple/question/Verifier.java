package org.permutiple.question;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.Column;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutiple;

/**
 * Decides from the definition whether a multiplicand answers a question. It knows nothing of how
 * the multiplicand was found: it multiplies, compares digits, and tests each condition.
 *
 * <p>It allocates nothing unless β is given, and keeps the last multiplication for printing.
 */
public final class Verifier {
  /** t / b is (t · reciprocal) >>> 44 for every t below b², as b³ is below 2⁴⁴. */
  private static final int SHIFT = 44;

  /** The tables of a {@link WordVerifier} pay only after so many rows. */
  private static final int ROWS_BEFORE_WORDS = 200;

  private final Problem problem;
  private final int base;
  private final int length;
  private final long reciprocal;
  private final int[] candidates;
  private final int least;
  private final int most;
  private final int required;
  private final int[] given;
  private final boolean plain;
  private final @Nullable List<Column> classColumns;
  private final int[] surplus;
  private final boolean fitsWords;
  private final int[] working;
  private final int[][] products;
  private int[] multiplicand;
  private int count;
  private int accepted;
  private @Nullable WordVerifier words;

  /** Verifies the rows of a case at one length, which its bounds must allow. */
  public static Verifier of(Case subject, int length) {
    int size = subject.multipliers().size();
    Quorum quorum = subject.quorum();
    Problem frame = subject.frame(length).orElseThrow();
    return new Verifier(frame, subject.multipliers(), 0, quorum.least(size), quorum.most(size));
  }

  /** Verifies the solutions of a problem. */
  public static Verifier of(Problem problem) {
    int size = problem.multipliers().size();
    List<Integer> all =
        Stream.concat(problem.multipliers().stream(), problem.excluded().stream()).toList();
    return new Verifier(problem, all, size, size, size);
  }

  private Verifier(Problem problem, List<Integer> candidates, int required, int least, int most) {
    this.problem = problem;
    this.candidates = candidates.stream().mapToInt(Integer::intValue).toArray();
    this.required = required;
    this.least = least;
    this.most = most;
    base = problem.base();
    length = problem.length();
    reciprocal = (1L << SHIFT) / base + 1;
    given = problem.digits() == null ? new int[0] : problem.givenDigits().positions();
    classColumns =
        problem.givenClass().map(c -> c.columns().stream().sorted().toList()).orElse(null);
    plain = !problem.cutsClasses() && !problem.conditions().distinct() && classColumns == null;
    surplus = new int[base];
    fitsWords =
        plain
            && candidates.size() == 1
            && base <= WordVerifier.LARGEST_BASE
            && length <= WordVerifier.LONGEST;
    working = new int[this.candidates.length];
    products = new int[this.candidates.length][];
    multiplicand = new int[length];
  }

  /** Whether these digits, given by position, are an answer. */
  public boolean accepts(int[] digits) {
    multiplicand = digits;
    count = 0;
    if (digits.length != length || (digits[length - 1] == 0 && !problem.leadingZeros())) {
      return false;
    }
    if (words != null) {
      count = 1;
      return words.accepts(digits);
    }
    return acceptsDigitByDigit(digits);
  }

  private boolean acceptsDigitByDigit(int[] digits) {
    if (fitsWords && accepted >= ROWS_BEFORE_WORDS) {
      words = new WordVerifier(problem);
      return accepts(digits);
    }
    for (int digit : digits) {
      if (digit < 0 || digit >= base) {
        return false;
      }
    }
    if (given.length > 0 && !sameDigits(given)) {
      return false;
    }
    for (int i = 0; i < candidates.length; i++) {
      if (works(candidates[i])) {
        working[count++] = candidates[i];
      } else if (i < required) {
        return false;
      }
    }
    accepted += count;
    return count >= least && count <= most && (plain || meetsConditions());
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

  private boolean works(int multiplier) {
    if (products[count] == null) {
      products[count] = new int[length];
    }
    int[] product = products[count];
    int carry = 0;

    for (int j = 0; j < length; j++) {
      int total = multiplier * multiplicand[j] + carry;
      carry = (int) ((total * reciprocal) >>> SHIFT);
      product[j] = total - carry * base;
    }
    if (carry != 0 || !sameDigits(product)) {
      return false;
    }
    for (int j = 0; problem.sigma() != null && j < length; j++) {
      if (multiplicand[j] != product[problem.sigma().apply(j)]) {
        return false;
      }
    }
    return true;
  }

  private boolean sameDigits(int[] other) {
    for (int j = 0; j < length; j++) {
      surplus[multiplicand[j]]++;
      surplus[other[j]]--;
    }
    int differences = 0;
    for (int j = 0; j < length; j++) {
      differences |= surplus[multiplicand[j]] | surplus[other[j]];
      surplus[multiplicand[j]] = 0;
      surplus[other[j]] = 0;
    }
    return differences == 0;
  }

  private boolean meetsConditions() {
    Conditions conditions = problem.conditions();
    long remainder = 0;
    boolean holds = true;
    for (int i = 0; i < length; i++) {
      int j = length - 1 - i;
      int digit = multiplicand[j];
      remainder = (remainder * base + digit) % conditions.divisor();
      holds &= ++surplus[digit] == 1 || !conditions.distinct();
      int wanted = conditions.pattern().isEmpty() ? Question.ANY : conditions.pattern().get(i);
      holds &= wanted == Question.ANY || wanted == digit;
      holds &= conditions.carries().isEmpty() || conditions.carries().get(i) == carry(j);
    }
    for (int digit : multiplicand) {
      surplus[digit] = 0;
    }
    return holds
        && remainder == 0
        && compareWith(conditions.from()) >= 0
        && compareWith(conditions.to()) <= 0
        && (classColumns == null || classColumns.equals(sortedColumns()));
  }

  private int compareWith(List<Integer> bound) {
    int order = 0;
    for (int i = 0; order == 0 && i < bound.size(); i++) {
      order = Integer.compare(multiplicand[length - 1 - i], bound.get(i));
    }
    return order;
  }

  private List<Column> sortedColumns() {
    List<Column> columns = new ArrayList<>(length);
    for (int j = 0; j < length; j++) {
      columns.add(new Column(products[0][j], multiplicand[j]));
    }
    columns.sort(null);
    return columns;
  }

  /** The base. */
  public int base() {
    return base;
  }

  /** The digits last accepted, by position. */
  public int[] multiplicand() {
    return multiplicand;
  }

  /** How many multipliers work for them. */
  public int multipliers() {
    return count;
  }

  /** The working multiplier with this index. */
  public int multiplier(int index) {
    return working[index];
  }

  /** Its product, by position. */
  public int[] product(int index) {
    for (int j = 0; words != null && j < length; j++) {
      products[0][j] = (int) (words.product >>> (WordVerifier.BITS * j)) & WordVerifier.LONGEST;
    }
    return products[index];
  }

  /** Whether the row is also at hand as {@link #packed} words. Once it is, every later row is. */
  public boolean isPacked() {
    return words != null;
  }

  /** The product or the multiplicand, four bits a digit. */
  public long packed(boolean product) {
    return product
        ? Objects.requireNonNull(words).product
        : Objects.requireNonNull(words).multiplicand;
  }

  private int carry(int position) {
    return Math.floorMod(products[0][position] - working[0] * multiplicand[position], base);
  }

  /** The last row, as a value of its own. */
  public Solution solution() {
    Numeral number = Numeral.fromPositions(base, multiplicand);
    List<Permutiple> permutiples = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      permutiples.add(
          Permutiple.of(working[i], number)
              .orElseThrow(
                  () -> new IllegalStateException(number + " fails verification for " + problem)));
    }
    return new Solution(permutiples);
  }
}
