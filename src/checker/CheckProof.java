// [package] The tool's build puts a package here, so that its own verdict is this program's.

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/**
 * Checks a proof of "least" or "none". It needs only a JDK, shares no code with the tool, and
 * searches nothing.
 *
 * <p>Read it in this order. {@link Claim} is what is proved, with the definition of an answer.
 * {@link Multiplication} is long multiplication as a graph. {@link OneLength}, {@link EveryLength}
 * and {@link Rearranged} hold the rules, each under its number in docs/proofs.md. {@link Reader}
 * only turns the file into words.
 */
public final class CheckProof {
  // Limits, so that no file can use up the memory.
  private static final int LONGEST_LINE = 1_000_000;
  private static final int MOST_DIGITS = 500;
  private static final int LARGEST_BASE = 10_000;
  private static final int MOST_COLUMN_DIGITS = 1_000_000;
  private static final int MOST_WEIGHTS = 2_000;
  private static final int SLOTS = 512;
  private static final int MOST_ARCS = 1_000_000;
  private static final int MOST_SPLITS = 2_000;
  private static final int MOST_STEPS = 200_000_000;

  /** In place of a length: every length. */
  private static final int ANY_LENGTH = 0;

  /** With under 2¹² terms below this in each of under 2⁹ columns, no sum can overflow. */
  private static final long HEAVIEST = 1L << 40;

  private final Reader reader;
  private final Claim claim;

  private CheckProof(Reader reader) throws IOException {
    this.reader = reader;
    claim = new Claim(reader);
  }

  /** Exits 0 if the proof is accepted, 1 if it is not, and 2 if there is no file to read. */
  public static void main(String[] args) {
    try (InputStream file = new FileInputStream(args.length == 1 ? args[0] : "")) {
      System.out.println(check(file));
    } catch (IllegalArgumentException e) {
      System.out.println(e.getMessage());
      System.exit(1);
    } catch (IOException e) {
      System.err.println("usage: java CheckProof.java FILE; cannot read " + e.getMessage());
      System.exit(2);
    }
  }

  /** The claim that a proof has shown; or an IllegalArgumentException with its first bad step. */
  public static String check(InputStream source) throws IOException {
    Reader reader = new Reader(source);
    try {
      reader.start();
      return new CheckProof(reader).everyCase();
    } catch (EOFException e) {
      throw reader.rejection("the file is cut short");
    } catch (IOException | IllegalArgumentException | ArithmeticException e) {
      throw reader.rejection(String.valueOf(e.getMessage()));
    }
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }

  /**
   * Rule 1: there is a case for each length, and for each set of as many multipliers as must work.
   */
  private String everyCase() throws IOException {
    for (int length = claim.shortest; length <= claim.longest; length++) {
      everySet(length, List.of(), 0);
    }
    require(reader.takeFlag("end"), "expected 'end'");
    require(reader.isAtEnd(), "there is text after the end");
    return claim.sentence();
  }

  /** Goes through the sets that start with the multipliers chosen, and go on from some index. */
  private void everySet(int length, List<Integer> chosen, int from) throws IOException {
    int missing = claim.leastWorking - chosen.size();
    if (missing == 0) {
      oneCase(length, chosen);
      return;
    }
    for (int i = from; i + missing <= claim.multipliers.size(); i++) {
      List<Integer> more = new ArrayList<>(chosen);
      more.add(claim.multipliers.get(i));
      everySet(length, more, i + 1);
    }
  }

  private void oneCase(int length, List<Integer> set) throws IOException {
    List<String> name =
        new ArrayList<>(List.of(length == ANY_LENGTH ? "any" : String.valueOf(length)));
    set.forEach(n -> name.add(n.toString()));
    require(reader.isAt("case") && reader.rest().equals(name), "expected the case " + name);
    reader.advance();
    if (length == ANY_LENGTH) {
      new EveryLength(reader, claim, set).check();
    } else {
      new OneLength(reader, claim, length, set).check();
    }
  }

  /**
   * The lines of a file that say something, as words. Any byte that is not printable ASCII is a
   * space.
   */
  private static final class Reader {
    private InputStream input;
    private long line;
    private List<String> words = List.of();

    Reader(InputStream source) {
      input =
          new BufferedInputStream(source) {
            /** Java 17 would take a pause between two gzip members for the end. */
            @Override
            public int available() {
              return 1;
            }
          };
    }

    /** Unpacks gzip, and moves to the first line. */
    void start() throws IOException {
      input.mark(2);
      boolean packed = input.read() == 0x1f && input.read() == 0x8b;
      input.reset();
      if (packed) {
        input = new BufferedInputStream(new GZIPInputStream(input));
      }
      advance();
    }

    /**
     * Moves to the next line that is neither blank nor a comment. At the end there are no words.
     */
    void advance() throws IOException {
      StringBuilder text = new StringBuilder();
      boolean more = true;
      while (more && text.toString().isBlank()) {
        text.setLength(0);
        more = readLine(text);
        int comment = text.indexOf("#");
        if (comment >= 0) {
          text.setLength(comment);
        }
      }
      String said = text.toString().strip();
      words = said.isEmpty() ? List.of() : List.of(said.split(" +", -1));
    }

    /** Reads up to a line feed, a carriage return or both, and says whether the file goes on. */
    private boolean readLine(StringBuilder text) throws IOException {
      line++;
      int c = input.read();
      while (c >= 0 && c != '\n' && c != '\r') {
        text.append(c > ' ' && c < 127 ? (char) c : ' ');
        require(text.length() < LONGEST_LINE, "a long line");
        c = input.read();
      }
      input.mark(1);
      if (c == '\r' && input.read() != '\n') {
        input.reset();
      }
      return c >= 0;
    }

    boolean isAtEnd() {
      return words.isEmpty();
    }

    boolean isAt(String first) {
      return !words.isEmpty() && words.get(0).equals(first);
    }

    /** The words of the line, after its first. */
    List<String> rest() {
      return words.subList(1, words.size());
    }

    /** Those words as numbers, each within bounds. */
    List<Integer> numbers(int least, int most) {
      List<Integer> numbers = rest().stream().map(Integer::valueOf).toList();
      require(numbers.stream().allMatch(x -> least <= x && x <= most), "a number out of range");
      return numbers;
    }

    /** The numbers of a line that must start with a word, which is then left behind. */
    List<Integer> take(String first, int least, int most) throws IOException {
      require(isAt(first), "expected '" + first + "'");
      List<Integer> numbers = numbers(least, most);
      advance();
      return numbers;
    }

    /** Whether the line is just this word. If so, it is left behind. */
    boolean takeFlag(String word) throws IOException {
      boolean present = words.equals(List.of(word));
      if (present) {
        advance();
      }
      return present;
    }

    /** The one number, of any size, of a line that must start with a word. */
    BigInteger takeValue(String first) throws IOException {
      require(
          isAt(first) && words.size() == 2 && words.get(1).length() < 9 * MOST_DIGITS,
          "expected '" + first + "' and one number");
      BigInteger value = new BigInteger(words.get(1));
      advance();
      return value;
    }

    IllegalArgumentException rejection(String cause) {
      return new IllegalArgumentException(
          "Rejected at line " + line + ": " + cause.substring(0, Math.min(cause.length(), 200)));
    }
  }

  /** What a proof says it shows, and what it means for a multiplicand to answer that. */
  private static final class Claim {
    static final int ANY_DIGIT = -1;
    static final int ANY_RUN = -2;

    final int base;
    final List<Integer> multipliers;
    final int leastWorking;
    final int mostWorking;
    final int shortest;
    final int longest;
    final boolean leadingZeros;
    final boolean givenDigits;

    /** No numeral of an answer holds digit d more often than room[d]. */
    final int[] room;

    final List<Integer> pattern;
    final BigInteger from;
    final BigInteger to;

    /**
     * Whether the claim states that upper bound. If not, it only stands for the greatest length.
     */
    final boolean statesTo;

    final BigInteger divisor;

    /** Whether the product must be the multiplicand reversed. */
    final boolean reversed;

    /**
     * If it must be the multiplicand with its first so many digits moved to the end, or its last to
     * the front: that number, or minus it.
     */
    final OptionalInt rotation;

    /** The equations of the least example; empty where the claim is "none". */
    final String example;

    /** The multiplicands of the greatest length that must be ruled out are those below this. */
    final BigInteger least;

    /** The side conditions, in words. They are written from what was understood of them. */
    private final List<String> conditions = new ArrayList<>();

    Claim(Reader reader) throws IOException {
      require(reader.isAt("permutiple-proof"), "this is not a proof in UTF-8");
      List<Integer> format = reader.take("permutiple-proof", 0, 999);
      require(
          format.size() == 1 && format.get(0) >= 1 && format.get(0) <= 3,
          "it is none of the formats 1, 2 and 3");
      boolean maySigma = format.get(0) == 3;
      base = reader.takeValue("base").intValueExact();
      require(base > 2 && base <= LARGEST_BASE, "expected a base from 3 to 10000");
      multipliers = List.copyOf(new TreeSet<>(reader.take("multipliers", 2, base - 1)));
      List<Integer> working = reader.take("working", 1, multipliers.size());
      require(working.size() == 2, "expected how many multipliers work, at least and at most");
      leastWorking = working.get(0);
      mostWorking = working.get(1);
      require(leastWorking <= MOST_DIGITS, "too many multipliers must work at once");
      boolean everyLength =
          format.get(0) == 2 || (maySigma && reader.isAt("lengths") && reader.rest().size() == 1);
      List<Integer> lengths = readLengths(reader, everyLength);
      shortest = lengths.get(0);
      longest = lengths.get(1);

      leadingZeros = reader.takeFlag("leading-zeros");
      if (leadingZeros) {
        say("leading-zeros", List.of());
      }
      givenDigits = reader.isAt("digits");
      room = readRoom(reader);
      pattern = readPattern(reader);
      from = readValue(reader, "from", BigInteger.ZERO);
      statesTo = reader.isAt("to");
      to = readValue(reader, "to", BigInteger.valueOf(base).pow(longest));
      divisor = readValue(reader, "divisible-by", BigInteger.ONE);
      require(divisor.signum() > 0, "expected a divisor above 0");
      List<String> sigma = maySigma && reader.isAt("sigma") ? reader.rest() : List.of();
      reversed = sigma.equals(List.of("reverse"));
      rotation =
          sigma.isEmpty() || reversed ? OptionalInt.empty() : OptionalInt.of(rotationOf(sigma));
      if (!sigma.isEmpty()) {
        say("sigma", reversed ? sigma : List.of("rotate", rotation.getAsInt()));
        reader.advance();
      }
      require(!everyLength || !reader.isAt("least"), "a proof of every length proves only 'none'");

      example = reader.isAt("least") ? String.join(" ", reader.rest()) : "";
      if (example.isEmpty()) {
        require(reader.takeFlag("none"), "expected 'least' or 'none'");
        least = to.add(BigInteger.ONE);
      } else {
        least = lastNumeral(example);
        require(
            equations(least, longest).equals(example),
            "the example, as written, does not meet the claim");
        reader.advance();
      }
    }

    private static int rotationOf(List<String> words) {
      require(
          words.size() == 2 && words.get(0).equals("rotate"),
          "expected 'reverse', or 'rotate' and a number");
      int places = Integer.parseInt(words.get(1));
      require(-MOST_DIGITS <= places && places <= MOST_DIGITS, "a number out of range");
      return places;
    }

    /**
     * Where the multiplicand's digit so far from the left must stand in the product; −1 if
     * anywhere.
     */
    int placeInProduct(int at, int length) {
      if (rotation.isPresent()) {
        return Math.floorMod(at - rotation.getAsInt(), length);
      }
      return reversed ? length - 1 - at : -1;
    }

    /**
     * Whether the first digits of a multiplicand and of a product, equally many, stand as they
     * must.
     */
    boolean keepsPlaces(List<Integer> own, List<Integer> product, int length) {
      return IntStream.range(0, own.size())
          .allMatch(
              at -> {
                int place = placeInProduct(at, length);
                return place < 0
                    || place >= product.size()
                    || product.get(place).equals(own.get(at));
              });
    }

    private static List<Integer> readLengths(Reader reader, boolean everyLength)
        throws IOException {
      if (everyLength) {
        require(
            reader.isAt("lengths") && reader.rest().equals(List.of("any")),
            "expected 'lengths any'");
        reader.advance();
        return List.of(ANY_LENGTH, ANY_LENGTH);
      }
      List<Integer> lengths = reader.take("lengths", 1, MOST_DIGITS);
      require(
          lengths.size() == 2 && lengths.get(0) <= lengths.get(1),
          "expected the least and the greatest length");
      return lengths;
    }

    private void say(String name, List<?> values) {
      conditions.add(
          "; " + name + values.stream().map(value -> " " + value).collect(Collectors.joining()));
    }

    private int[] readRoom(Reader reader) throws IOException {
      int[] most = new int[base];
      if (givenDigits) {
        List<Integer> digits = reader.take("digits", 0, base - 1);
        require(
            digits.size() == shortest && shortest == longest && longest != ANY_LENGTH,
            "wrong lengths");
        digits.forEach(digit -> most[digit]++);
        say("digits", digits);
      } else {
        Arrays.fill(most, MOST_DIGITS);
      }
      if (reader.takeFlag("distinct")) {
        Arrays.setAll(most, digit -> Math.min(most[digit], 1));
        say("distinct", List.of());
      }
      if (reader.isAt("without")) {
        List<Integer> barred = reader.take("without", 0, base - 1);
        barred.forEach(digit -> most[digit] = 0);
        say("without", barred);
      }
      return most;
    }

    private List<Integer> readPattern(Reader reader) throws IOException {
      if (!reader.isAt("pattern")) {
        return List.of(ANY_RUN);
      }
      List<Integer> symbols = new ArrayList<>();
      for (String word : reader.rest()) {
        symbols.add(
            switch (word) {
              case "?" -> ANY_DIGIT;
              case "*" -> ANY_RUN;
              default -> digit(word, 10);
            });
      }
      require(Collections.frequency(symbols, ANY_RUN) < 2, "a pattern with two runs");
      say("pattern", reader.rest());
      reader.advance();
      return symbols;
    }

    private int digit(String word, int radix) {
      int digit = Integer.parseInt(word, radix);
      require(digit >= 0 && digit < base, "a digit out of range");
      return digit;
    }

    private BigInteger readValue(Reader reader, String name, BigInteger otherwise)
        throws IOException {
      if (!reader.isAt(name)) {
        return otherwise;
      }
      BigInteger value = reader.takeValue(name);
      say(name, List.of(value));
      return value;
    }

    /** The value of the numeral that ends an example, such as 102_4 or (9,29,30,10)_{40}. */
    private BigInteger lastNumeral(String text) {
      String digits = text.substring(text.lastIndexOf(' ') + 1).replaceAll("_.*|[()]", "");
      require(digits.length() <= 5 * longest, "the example is too long");
      boolean letters = base <= Character.MAX_RADIX;
      BigInteger value = BigInteger.ZERO;
      for (String word : digits.split(letters ? "" : ",", 0)) {
        value = appended(value, digit(word, letters ? Character.MAX_RADIX : 10));
      }
      return value;
    }

    /** A number with one more digit at its end. */
    BigInteger appended(BigInteger number, int digit) {
      return number.multiply(BigInteger.valueOf(base)).add(BigInteger.valueOf(digit));
    }

    /**
     * The definition: the equations of a multiplicand of some length if it answers the claim, and
     * else an empty text.
     */
    String equations(BigInteger k, int length) {
      List<Integer> own = digits(k, length);
      List<String> equations = new ArrayList<>();
      for (int n : multipliers) {
        BigInteger product = k.multiply(BigInteger.valueOf(n));
        if (sorted(digits(product, length)).equals(sorted(own))
            && keepsPlaces(own, digits(product, length), length)) {
          equations.add(numeral(product, length) + " = " + n + " * " + numeral(k, length));
        }
      }
      boolean enoughWork = leastWorking <= equations.size() && equations.size() <= mostWorking;
      boolean inBounds = own.size() == length && k.compareTo(from) >= 0 && k.compareTo(to) <= 0;
      boolean digitsFit =
          inBounds
              && IntStream.range(0, length).allMatch(at -> mayStand(own.get(at), at, length))
              && own.stream().allMatch(digit -> Collections.frequency(own, digit) <= room[digit]);
      return enoughWork && digitsFit && k.mod(divisor).signum() == 0
          ? String.join("; ", equations)
          : "";
    }

    /** Whether the pattern and the leading-zero rule let a digit stand so far from the left. */
    boolean mayStand(int digit, int at, int length) {
      if (at == 0 && digit == 0 && !leadingZeros) {
        return false;
      }
      int run = pattern.indexOf(ANY_RUN);
      if (run < 0 ? length != pattern.size() : length < pattern.size() - 1) {
        return false;
      }
      // Symbols before the run count from the left, and those after it from the right.
      int place = run < 0 || at < run ? at : Math.max(run, at + pattern.size() - length);
      return pattern.get(place) < 0 || pattern.get(place) == digit;
    }

    private static List<Integer> sorted(List<Integer> digits) {
      return digits.stream().sorted().toList();
    }

    /**
     * The digits of a number, leading first and padded to a length. There are more if it does not
     * fit.
     */
    List<Integer> digits(BigInteger number, int length) {
      List<Integer> digits = new ArrayList<>();
      BigInteger rest = number;
      while (rest.signum() > 0 || digits.size() < length) {
        BigInteger[] division = rest.divideAndRemainder(BigInteger.valueOf(base));
        digits.add(0, division[1].intValue());
        rest = division[0];
      }
      return digits;
    }

    private String numeral(BigInteger number, int length) {
      boolean letters = base <= Character.MAX_RADIX;
      StringJoiner text =
          letters
              ? new StringJoiner("", "", base == 10 ? "" : "_" + base)
              : new StringJoiner(",", "(", ")_{" + base + "}");
      for (int digit : digits(number, length)) {
        text.add(
            letters
                ? String.valueOf(Character.toUpperCase(Character.forDigit(digit, base)))
                : String.valueOf(digit));
      }
      return text.toString();
    }

    /** The claim in words, once it is proved. */
    String sentence() {
      String lengths =
          longest == ANY_LENGTH ? "any length" : shortest + " to " + longest + " digits";
      String sought =
          "multiplicand of "
              + lengths
              + " in base "
              + base
              + " that works for "
              + leastWorking
              + (leastWorking == mostWorking ? "" : " to " + mostWorking)
              + " of the multipliers "
              + multipliers
              + String.join("", conditions);
      if (example.isEmpty()) {
        return "Proved: there is no " + sought + ".";
      }
      return "Proved: the least " + sought + " is " + numeral(least, longest) + ".\n" + example;
    }
  }

  /**
   * One column of the long multiplications.
   *
   * @param digits the multiplicand's digit, and then each product's
   * @param in the state that it receives from the right
   * @param out the state that it passes on to the left
   */
  private record Column(List<Integer> digits, int in, int out) {
    int digit() {
      return digits.get(0);
    }
  }

  /**
   * Rule 2: every state and every column of a set of multipliers. A state is a carry for each of
   * them, and states are numbered in lexicographic order.
   */
  private static final class Multiplication {
    /**
     * For each state, the columns that pass it on, by their digit and then by the state that they
     * receive.
     */
    final List<List<Column>> passingOn = new ArrayList<>();

    private final int base;
    private final List<Integer> set;

    Multiplication(int base, List<Integer> set) {
      this.base = base;
      this.set = set;
      List<int[]> states = reachedStates();
      states.forEach(state -> passingOn.add(new ArrayList<>()));
      for (int digit = 0; digit < base; digit++) {
        for (int in = 0; in < states.size(); in++) {
          List<Integer> digits = new ArrayList<>(List.of(digit));
          for (int i = 0; i < set.size(); i++) {
            digits.add((set.get(i) * digit + states.get(in)[i]) % base);
          }
          int out =
              Collections.binarySearch(states, carriesOut(digit, states.get(in)), Arrays::compare);
          passingOn.get(out).add(new Column(digits, in, out));
        }
      }
    }

    private int[] carriesOut(int digit, int[] carriesIn) {
      return IntStream.range(0, set.size())
          .map(i -> (set.get(i) * digit + carriesIn[i]) / base)
          .toArray();
    }

    /** The states that some digits lead to, from carries of 0. */
    private List<int[]> reachedStates() {
      List<int[]> found = new ArrayList<>(List.of(new int[set.size()]));
      TreeSet<int[]> ordered = new TreeSet<>(Arrays::compare);
      ordered.addAll(found);
      for (int next = 0; next < found.size(); next++) {
        require((long) found.size() * base * set.size() <= MOST_COLUMN_DIGITS, "too many columns");
        for (int digit = 0; digit < base; digit++) {
          int[] carries = carriesOut(digit, found.get(next));
          if (ordered.add(carries)) {
            found.add(carries);
          }
        }
      }
      return List.copyOf(ordered);
    }
  }

  /**
   * One case of a proof: no multiplicand of one length, below the example, works for one set of
   * multipliers.
   */
  private static final class OneLength {
    private final Reader reader;
    private final Claim claim;
    private final int length;
    private final List<Integer> set;
    private final List<Column> prefix = new ArrayList<>();
    private final Map<Integer, Weights> slots = new HashMap<>();

    /** For the multiplicand and then each product: how often the prefix holds each digit. */
    private final int[][] counts;

    OneLength(Reader reader, Claim claim, int length, List<Integer> set) {
      this.reader = reader;
      this.claim = claim;
      this.length = length;
      this.set = set;
      counts = new int[set.size() + 1][claim.base];
    }

    void check() throws IOException {
      if (reader.isAt("digit-sum")) {
        require(
            digitSumRefutes() && reader.takeFlag("digit-sum"), "the digit sum rules nothing out");
      } else if (IntStream.of(claim.room).sum() >= length) {
        everyColumnAfterPrefix(new Multiplication(claim.base, set), 0, BigInteger.ZERO);
      }
    }

    /**
     * Rule 5: numerals with the same digits are congruent modulo b − 1, so b − 1 divides (n − 1) ×
     * the digit sum.
     */
    private boolean digitSumRefutes() {
      long sum =
          IntStream.range(0, claim.base).mapToLong(digit -> (long) digit * claim.room[digit]).sum();
      return claim.givenDigits && set.stream().anyMatch(n -> (n - 1) * sum % (claim.base - 1) != 0);
    }

    /** Rule 3: every column that can follow an opened prefix has a step, or fails a plain test. */
    private void everyColumnAfterPrefix(Multiplication graph, int state, BigInteger above)
        throws IOException {
      for (Column column : graph.passingOn.get(state)) {
        BigInteger value = claim.appended(above, column.digit());
        prefix.add(column);
        count(column, 1);
        while (reader.isAt("weights")) {
          readWeights(graph);
        }
        if (prefix.size() == length || !isAtStepFor(column)) {
          require(
              failsPlainly(column, value),
              "no step covers the branch "
                  + prefix.size()
                  + " "
                  + column.digit()
                  + " "
                  + column.in);
        } else if (reader.rest().size() == 2) {
          reader.advance();
          everyColumnAfterPrefix(graph, column.in, value);
        } else {
          require(namedWeights().refute(prefix, length), "these weights do not refute the branch");
          reader.advance();
        }
        count(column, -1);
        prefix.remove(prefix.size() - 1);
      }
    }

    private void count(Column column, int times) {
      for (int numeral = 0; numeral < counts.length; numeral++) {
        counts[numeral][column.digits.get(numeral)] += times;
      }
    }

    /**
     * Whether the line is DEPTH DIGIT STATE for the last column of the prefix, perhaps with more
     * after it.
     */
    private boolean isAtStepFor(Column column) {
      return reader.isAt(String.valueOf(prefix.size()))
          && reader.rest().size() >= 2
          && Integer.parseInt(reader.rest().get(0)) == column.digit()
          && Integer.parseInt(reader.rest().get(1)) == column.in;
    }

    private boolean failsPlainly(Column last, BigInteger value) {
      return isMisplaced(last)
          || isOneTooMany(last)
          || lacksTooMany()
          || isOutOfBounds(value)
          || isWholeAndNoAnswer(last, value)
          || isMovedWrongly();
    }

    /** Rule 3f: a digit is not where the reversal or the rotation puts it. */
    private boolean isMovedWrongly() {
      IntFunction<List<Integer>> numeral =
          k -> prefix.stream().map(column -> column.digits.get(k)).toList();
      return claim.placeInProduct(0, length) >= 0
          && IntStream.range(1, counts.length)
              .anyMatch(
                  product -> !claim.keepsPlaces(numeral.apply(0), numeral.apply(product), length));
    }

    /** Rule 3a: its digit is a barred leading zero, or is against the pattern. */
    private boolean isMisplaced(Column last) {
      return !claim.mayStand(last.digit(), prefix.size() - 1, length);
    }

    /** Rule 3b: a numeral now holds some digit more often than the claim allows. */
    private boolean isOneTooMany(Column last) {
      return IntStream.range(0, counts.length)
          .anyMatch(
              numeral ->
                  counts[numeral][last.digits.get(numeral)] > claim.room[last.digits.get(numeral)]);
    }

    /** Rule 3c: a product lacks more of the multiplicand's digits than there are places left. */
    private boolean lacksTooMany() {
      for (int product = 1; product < counts.length; product++) {
        int lacking = 0;
        for (int digit = 0; digit < claim.base; digit++) {
          lacking += Math.max(0, counts[0][digit] - counts[product][digit]);
        }
        if (lacking > length - prefix.size()) {
          return true;
        }
      }
      return false;
    }

    /** Rule 3d: every numeral with this prefix is outside the bounds, or not below the example. */
    private boolean isOutOfBounds(BigInteger value) {
      BigInteger unit = BigInteger.valueOf(claim.base).pow(length - prefix.size());
      BigInteger smallest = value.multiply(unit);
      BigInteger greatest = smallest.add(unit).subtract(BigInteger.ONE);
      boolean pastExample = length == claim.longest && smallest.compareTo(claim.least) >= 0;
      return pastExample || smallest.compareTo(claim.to) > 0 || greatest.compareTo(claim.from) < 0;
    }

    /**
     * Rule 3e: the numeral is whole, and its last column needs a carry, or by plain multiplication
     * it does not answer the claim.
     */
    private boolean isWholeAndNoAnswer(Column last, BigInteger value) {
      return prefix.size() == length && (last.in != 0 || claim.equations(value, length).isEmpty());
    }

    private void readWeights(Multiplication graph) throws IOException {
      int rows = graph.passingOn.size() + claim.base * counts.length;
      require(
          rows <= MOST_WEIGHTS && reader.rest().size() == 1 + rows,
          "expected a slot and " + rows + " weights");
      int slot = Integer.parseInt(reader.rest().get(0));
      require(slot >= 0 && slot < SLOTS, "expected a slot below " + SLOTS);
      slots.put(slot, new Weights(claim, graph, weights(reader.rest().subList(1, 1 + rows))));
      reader.advance();
    }

    /** The weights that a step names by ending in "by SLOT". */
    private Weights namedWeights() {
      List<String> words = reader.rest();
      Weights named =
          words.size() == 4 && words.get(2).equals("by")
              ? slots.get(Integer.valueOf(words.get(3)))
              : null;
      if (named == null) {
        throw new IllegalArgumentException("no such weights");
      }
      return named;
    }
  }

  private static long[] weights(List<String> words) {
    long[] weights = words.stream().mapToLong(Long::parseLong).toArray();
    require(
        Arrays.stream(weights).allMatch(weight -> -HEAVIEST < weight && weight < HEAVIEST),
        "too heavy a weight");
    return weights;
  }

  /** Rule 4: for any weights whatever, the columns of an answer add up to a known total. */
  private static final class Weights {
    private final Claim claim;
    private final long[] ofState;

    /** For each multiplier, a weight for each digit. The last row is for given digits. */
    private final long[][] ofDigit;

    private final long heaviestColumn;

    Weights(Claim claim, Multiplication graph, long[] all) {
      this.claim = claim;
      int states = graph.passingOn.size();
      ofState = Arrays.copyOf(all, states);
      ofDigit = new long[(all.length - states) / claim.base][];
      Arrays.setAll(
          ofDigit,
          row ->
              Arrays.copyOfRange(all, states + row * claim.base, states + (row + 1) * claim.base));
      heaviestColumn =
          graph.passingOn.stream()
              .flatMap(List::stream)
              .filter(column -> column.digits.stream().allMatch(digit -> claim.room[digit] > 0))
              .mapToLong(this::of)
              .max()
              .orElse(0);
    }

    private long ofGiven(int digit) {
      return claim.givenDigits ? ofDigit[ofDigit.length - 1][digit] : 0;
    }

    private long of(Column column) {
      long weight = ofState[column.out] - ofState[column.in] + ofGiven(column.digit());
      for (int i = 0; i + 1 < column.digits.size(); i++) {
        weight += ofDigit[i][column.digit()] - ofDigit[i][column.digits.get(i + 1)];
      }
      return weight;
    }

    /**
     * Whether a prefix, with the heaviest column in every place left, stays below the total. In
     * that, all but the given digits cancel.
     */
    boolean refute(List<Column> prefix, int length) {
      long total =
          IntStream.range(0, claim.base)
              .mapToLong(digit -> claim.room[digit] * ofGiven(digit))
              .sum();
      long atMost =
          prefix.stream().mapToLong(this::of).sum() + (length - prefix.size()) * heaviestColumn;
      return atMost < total;
    }
  }

  /**
   * What is known between two columns, when a multiplication is read from the left.
   *
   * @param state the state that the next column must pass on, or −1 before the first column
   * @param matched the numbers of the pattern's symbols that can match the digits so far
   * @param low how the digits so far compare with the lower bound
   * @param high how they compare with the upper bound
   * @param remainder their remainder
   */
  private record Node(
      int state, BitSet matched, Compared low, Compared high, BigInteger remainder) {}

  /**
   * A prefix beside a bound.
   *
   * @param read how many digits there have been since the leading zeros, as far as the bound has
   *     digits; past that, one more
   * @param order how those digits compare with the bound's: −1, 0 or 1
   */
  private record Compared(int read, int order) {
    static final Compared AT_FIRST = new Compared(0, 0);

    Compared after(int digit, List<Integer> bound) {
      if (read == 0 && digit == 0) {
        return this;
      }
      return read >= bound.size()
          ? new Compared(bound.size() + 1, 1)
          : new Compared(read + 1, order != 0 ? order : Integer.compare(digit, bound.get(read)));
    }

    /** How a numeral that ends here compares with the bound. */
    int sign(List<Integer> bound) {
      return read < bound.size() ? -1 : order;
    }
  }

  /**
   * A column between two nodes, or with no digits the end of the numeral. Node 0 is the start, and
   * node 1 the end.
   *
   * @param digits the multiplicand's digit, and then each product's
   * @param name how a split names it
   */
  private record Arc(int from, int to, List<Integer> digits, String name) {
    Arc reversed() {
      return new Arc(to, from, digits, name);
    }
  }

  /**
   * Rule 6: the graph whose walks from the start to the end are all the multiplications that meet
   * some of the claim's conditions.
   */
  private static final class Walks {
    private final Claim claim;
    private List<Integer> pattern = List.of(Claim.ANY_RUN);
    private boolean followsFrom;
    private boolean followsTo;
    private final List<Integer> from;
    private final List<Integer> to;
    private BigInteger divisor = BigInteger.ONE;

    /** Reads which conditions are followed. One that is not only leaves more walks. */
    Walks(Claim claim, List<String> followed) {
      this.claim = claim;
      from = claim.digits(claim.from, 0);
      to = claim.digits(claim.to, 0);
      for (int i = 0; i < followed.size(); i++) {
        switch (followed.get(i)) {
          case "pattern" -> pattern = claim.pattern;
          case "from" -> followsFrom = true;
          case "to" -> {
            require(claim.statesTo, "the claim has no upper bound");
            followsTo = true;
          }
          case "divisible-by" -> {
            require(
                i + 1 < followed.size() && followed.get(i + 1).length() < MOST_DIGITS,
                "expected a divisor");
            divisor = new BigInteger(followed.get(++i));
            require(
                divisor.signum() > 0 && claim.divisor.mod(divisor).signum() == 0,
                "that does not divide the claim's divisor");
          }
          default ->
              throw new IllegalArgumentException("expected pattern, from, to or divisible-by");
        }
      }
    }

    List<Arc> arcs(Multiplication graph) {
      List<Node> nodes = new ArrayList<>();
      nodes.add(
          new Node(
              -1,
              closed(BitSet.valueOf(new long[] {1})),
              Compared.AT_FIRST,
              Compared.AT_FIRST,
              BigInteger.ZERO));
      Map<Node, Integer> numbers = new HashMap<>(Map.of(nodes.get(0), 0));
      List<Arc> arcs = new ArrayList<>();
      for (int i = 0; i < nodes.size(); i++) {
        Node node = nodes.get(i);
        int from = numbers.getOrDefault(node, 0);
        for (Column column : graph.passingOn.get(Math.max(0, node.state))) {
          Node next = after(node, column);
          if (mayFollow(node, column) && !next.matched.isEmpty()) {
            if (numbers.putIfAbsent(next, nodes.size() + 1) == null) {
              nodes.add(next);
            }
            arcs.add(
                new Arc(
                    from,
                    numbers.getOrDefault(next, 0),
                    column.digits,
                    column.digit() + "/" + column.in));
          }
        }
        if (mayEnd(node)) {
          arcs.add(new Arc(from, 1, List.of(), "end"));
        }
        require(arcs.size() <= MOST_ARCS, "too many arcs");
      }
      return arcs;
    }

    private boolean mayFollow(Node node, Column column) {
      boolean barredZero = node.state < 0 && column.digit() == 0 && !claim.leadingZeros;
      return !barredZero && column.digits.stream().allMatch(digit -> claim.room[digit] > 0);
    }

    private Node after(Node node, Column column) {
      int digit = column.digit();
      BitSet matched = new BitSet();
      node.matched.stream()
          .filter(i -> i < pattern.size())
          .forEach(
              i -> {
                if (pattern.get(i) == Claim.ANY_RUN) {
                  matched.set(i);
                } else if (pattern.get(i) == Claim.ANY_DIGIT || pattern.get(i) == digit) {
                  matched.set(i + 1);
                }
              });
      return new Node(
          column.in,
          closed(matched),
          followsFrom ? node.low.after(digit, from) : node.low,
          followsTo ? node.high.after(digit, to) : node.high,
          claim.appended(node.remainder, digit).mod(divisor));
    }

    /** A run may be empty, so whatever has come to it has also passed it. */
    private BitSet closed(BitSet matched) {
      int run = pattern.indexOf(Claim.ANY_RUN);
      if (run >= 0 && matched.get(run)) {
        matched.set(run + 1);
      }
      return matched;
    }

    private boolean mayEnd(Node node) {
      return node.state == 0
          && node.matched.get(pattern.size())
          && (!followsFrom || node.low.sign(from) >= 0)
          && (!followsTo || node.high.sign(to) <= 0)
          && node.remainder.signum() == 0;
    }
  }

  /** One case of a proof of every length: no walk of the graph is a reversal, or a rotation. */
  private static final class Rearranged {
    private final Claim claim;
    private final List<Integer> set;
    private final Map<Integer, List<Arc>> leaving;
    private final Map<Integer, List<Arc>> entering;
    private long work;

    Rearranged(Claim claim, List<Integer> set, List<Arc> arcs) {
      this.claim = claim;
      this.set = set;
      leaving = arcs.stream().collect(Collectors.groupingBy(Arc::from));
      entering = arcs.stream().collect(Collectors.groupingBy(Arc::to));
    }

    private List<Arc> at(Map<Integer, List<Arc>> side, int node) {
      List<Arc> arcs = side.getOrDefault(node, List.of());
      work += 1 + arcs.size();
      require(work <= MOST_STEPS, "too many steps");
      return arcs;
    }

    /**
     * Whether an arc is a column with this digit in the multiplicand, and that in every product.
     */
    private static boolean has(Arc arc, int digit, int productDigit) {
      return !arc.digits.isEmpty()
          && arc.digits.get(0) == digit
          && arc.digits.stream().skip(1).allMatch(own -> own == productDigit);
    }

    /**
     * Rule 12: a reversal is built from both ends, each column with its mirror image. The two ends
     * must never meet, in a node or in a middle column.
     */
    void refuteReversals() {
      Set<List<Integer>> seen = new HashSet<>();
      Deque<List<Integer>> open = new ArrayDeque<>();
      at(entering, 1).forEach(end -> open.push(List.of(0, end.from)));
      while (!open.isEmpty()) {
        List<Integer> ends = open.pop();
        require(!ends.get(0).equals(ends.get(1)), "a reversal is left");
        for (Arc front : seen.add(ends) ? at(leaving, ends.get(0)) : List.<Arc>of()) {
          for (Arc rear : at(entering, ends.get(1))) {
            if (!front.digits.isEmpty()
                && has(front, front.digits.get(0), rear.digits.get(0))
                && has(rear, rear.digits.get(0), front.digits.get(0))) {
              require(!front.equals(rear), "a reversal is left");
              open.push(List.of(front.to, rear.from));
            }
          }
        }
        require(seen.size() <= MOST_ARCS, "too many pairs of nodes");
      }
    }

    /**
     * Rule 13: if k digits move, and spell t, the multiplicand is a period of t/D. No such period
     * may be a walk.
     */
    void refuteRotations() {
      int places = claim.rotation.getAsInt();
      long n = set.get(0);
      BigInteger power = BigInteger.valueOf(claim.base).pow(Math.abs(places));
      require(power.compareTo(BigInteger.valueOf(MOST_STEPS)) <= 0, "too many digits move");
      long denominator = places < 0 ? n * power.longValue() - 1 : power.longValue() - n;
      for (long t = 0; n * t < denominator; t++) {
        refutePeriod(t, n, denominator);
      }
    }

    /**
     * Follows the long divisions of t and of n·t, until no walk has their digits or they repeat.
     */
    private void refutePeriod(long t, long n, long denominator) {
      Set<List<Object>> seen = new HashSet<>();
      Set<Integer> nodes = Set.of(0);
      long rest = t;
      while (!nodes.isEmpty() && seen.add(List.of(rest, nodes))) {
        int digit = (int) (rest * claim.base / denominator);
        int productDigit = (int) (n * rest % denominator * claim.base / denominator);
        nodes =
            nodes.stream()
                .flatMap(node -> at(leaving, node).stream())
                .filter(arc -> has(arc, digit, productDigit))
                .map(Arc::to)
                .collect(Collectors.toSet());
        rest = rest * claim.base % denominator;
        require(
            rest != t
                || nodes.stream()
                    .flatMap(node -> at(leaving, node).stream())
                    .noneMatch(arc -> arc.digits.isEmpty()),
            "a rotation is left");
        require(seen.size() <= MOST_ARCS, "too long a period");
      }
    }
  }

  /**
   * One case of a proof of every length: no multiplicand of any length works for one set of
   * multipliers. Each step drops arcs that no answer uses.
   */
  private static final class EveryLength {
    private static final long MIXED = -1;

    private final Reader reader;
    private final Claim claim;
    private final List<Integer> set;

    /** The other sides of the splits that are still open. */
    private final Deque<List<Arc>> waiting = new ArrayDeque<>();

    private List<Arc> arcs = List.of();

    EveryLength(Reader reader, Claim claim, List<Integer> set) {
      this.reader = reader;
      this.claim = claim;
      this.set = set;
    }

    /** Rule 11: the steps leave no arc, on either side of any split. */
    void check() throws IOException {
      require(reader.isAt("follow"), "expected 'follow'");
      arcs =
          onWholeWalks(new Walks(claim, reader.rest()).arcs(new Multiplication(claim.base, set)));
      reader.advance();
      if (claim.reversed && reader.takeFlag("mirror")) {
        new Rearranged(claim, set, arcs).refuteReversals();
        return;
      }
      if (claim.rotation.orElse(0) != 0 && reader.takeFlag("periods")) {
        new Rearranged(claim, set, arcs).refuteRotations();
        return;
      }
      while (!arcs.isEmpty()) {
        if (reader.isAt("weigh")) {
          weigh(digitWeights(reader.rest()));
        } else if (reader.isAt("modulo") && !reader.rest().isEmpty()) {
          modulo(
              weights(reader.rest())[0],
              digitWeights(reader.rest().subList(1, reader.rest().size())));
        } else {
          require(reader.isAt("split"), "some walks are left");
          split(reader.rest());
        }
        reader.advance();
        while (arcs.isEmpty() && !waiting.isEmpty()) {
          arcs = waiting.pop();
        }
      }
    }

    private static List<Arc> keep(List<Arc> all, Predicate<Arc> test) {
      return onWholeWalks(all.stream().filter(test).toList());
    }

    private static List<Arc> reversed(List<Arc> all) {
      return all.stream().map(Arc::reversed).toList();
    }

    private static Map<Integer, List<Arc>> bySource(List<Arc> all) {
      return all.stream().collect(Collectors.groupingBy(Arc::from));
    }

    /** Rule 7: an answer uses only arcs that the start leads to, and that lead to the end. */
    private static List<Arc> onWholeWalks(List<Arc> all) {
      BitSet fromStart = reached(all, 0);
      BitSet toEnd = reached(reversed(all), 1);
      return all.stream().filter(arc -> fromStart.get(arc.from) && toEnd.get(arc.to)).toList();
    }

    private static BitSet reached(List<Arc> all, int root) {
      Map<Integer, List<Arc>> leaving = bySource(all);
      BitSet reached = new BitSet();
      reached.set(root);
      Deque<Integer> open = new ArrayDeque<>(List.of(root));
      while (!open.isEmpty()) {
        for (Arc arc : leaving.getOrDefault(open.pop(), List.of())) {
          if (!reached.get(arc.to)) {
            reached.set(arc.to);
            open.push(arc.to);
          }
        }
      }
      return reached;
    }

    private long[] digitWeights(List<String> words) {
      require(
          words.size() == set.size() * claim.base,
          "expected a weight for each multiplier and digit");
      return weights(words);
    }

    /**
     * For each multiplier, the multiplicand's digit less the product's. Over an answer, these add
     * up to 0.
     */
    private long weight(Arc arc, long[] weights) {
      long weight = 0;
      for (int i = 0; i + 1 < arc.digits.size(); i++) {
        weight +=
            weights[i * claim.base + arc.digits.get(0)]
                - weights[i * claim.base + arc.digits.get(i + 1)];
      }
      return weight;
    }

    /**
     * Rule 8: an answer weighs 0, so it avoids each arc through which even the lightest walk weighs
     * more.
     */
    private void weigh(long[] weights) {
      Map<Integer, Long> before = lightest(arcs, 0, weights);
      Map<Integer, Long> after = lightest(reversed(arcs), 1, weights);
      arcs =
          keep(
              arcs,
              arc ->
                  Math.addExact(
                          Math.addExact(before.getOrDefault(arc.from, 0L), weight(arc, weights)),
                          after.getOrDefault(arc.to, 0L))
                      <= 0);
    }

    /**
     * The weight of the lightest walk from a root to each node. Each round tries one more arc, so
     * more rounds than nodes mean a cycle below 0.
     */
    private Map<Integer, Long> lightest(List<Arc> all, int root, long[] weights) {
      Map<Integer, List<Arc>> leaving = bySource(all);
      Map<Integer, Long> lightest = new HashMap<>(Map.of(root, 0L));
      TreeSet<Integer> changed = new TreeSet<>(List.of(root));
      for (int round = 0; !changed.isEmpty(); round++) {
        require(round <= leaving.size() + 1, "under these weights some cycle weighs less than 0");
        List<Integer> sources = List.copyOf(changed);
        changed.clear();
        for (int source : sources) {
          for (Arc arc : leaving.getOrDefault(source, List.of())) {
            long weight = Math.addExact(lightest.getOrDefault(source, 0L), weight(arc, weights));
            if (weight < lightest.getOrDefault(arc.to, Long.MAX_VALUE)) {
              lightest.put(arc.to, weight);
              changed.add(arc.to);
            }
          }
        }
      }
      return lightest;
    }

    /**
     * Rule 9: an answer weighs 0 modulo any number, so it avoids each arc through which all walks
     * have one other residue.
     */
    private void modulo(long modulus, long[] weights) {
      require(modulus > 1, "expected a modulus above 1");
      Map<Integer, Long> before = residues(arcs, 0, weights, modulus);
      Map<Integer, Long> after = residues(reversed(arcs), 1, weights, modulus);
      arcs =
          keep(
              arcs,
              arc -> {
                long first = before.getOrDefault(arc.from, MIXED);
                long last = after.getOrDefault(arc.to, MIXED);
                return first == MIXED
                    || last == MIXED
                    || (first + weight(arc, weights) + last) % modulus == 0;
              });
    }

    /** The residue that all walks from a root to a node share, or MIXED. */
    private Map<Integer, Long> residues(List<Arc> all, int root, long[] weights, long modulus) {
      Map<Integer, List<Arc>> leaving = bySource(all);
      Map<Integer, Long> residues = new HashMap<>(Map.of(root, 0L));
      Deque<Integer> changed = new ArrayDeque<>(List.of(root));
      while (!changed.isEmpty()) {
        for (Arc arc : leaving.getOrDefault(changed.pop(), List.of())) {
          long source = residues.getOrDefault(arc.from, MIXED);
          long residue =
              source == MIXED ? MIXED : Math.floorMod(source + weight(arc, weights), modulus);
          Long known = residues.get(arc.to);
          if (known == null || (known != residue && known != MIXED)) {
            residues.put(arc.to, known == null ? residue : MIXED);
            changed.push(arc.to);
          }
        }
      }
      return residues;
    }

    /**
     * Rule 10: an answer avoids an arc, or uses it. If it uses it, each other arc of the answer
     * leads to that one, or is led to by it.
     */
    private void split(List<String> path) {
      require(
          !path.isEmpty() && waiting.size() < MOST_SPLITS,
          "expected a path, and fewer open splits");
      Arc last = new Arc(0, 0, List.of(), "");
      for (String name : path) {
        int node = last.to;
        last =
            arcs.stream()
                .filter(arc -> arc.from == node && arc.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no arc is left at " + name));
      }
      Arc chosen = last;
      waiting.push(keep(arcs, arc -> !arc.equals(chosen)));
      BitSet before = reached(reversed(arcs), chosen.from);
      BitSet after = reached(arcs, chosen.to);
      arcs = keep(arcs, arc -> arc.equals(chosen) || before.get(arc.to) || after.get(arc.from));
    }
  }
}
