// [package] The tool's build puts a package here, so that its own verdict is this program's.

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/**
 * Checks a proof of "least" or "none". It needs only a JDK, shares no code with the tool, and
 * searches nothing.
 *
 * <p>Read it in this order. {@link Claim} is what is proved, with the definition of an answer.
 * {@link Multiplication} is long multiplication as a graph. {@link OneLength} holds the rules, each
 * under its number in docs/proofs.md. {@link Reader} only turns the file into words.
 */
public final class CheckProof {
  // Limits, so that no file can use up the memory.
  private static final int LONGEST_LINE = 1_000_000;
  private static final int MOST_DIGITS = 500;
  private static final int LARGEST_BASE = 10_000;
  private static final int MOST_COLUMN_DIGITS = 1_000_000;
  private static final int MOST_WEIGHTS = 2_000;
  private static final int SLOTS = 512;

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
    List<Integer> name = new ArrayList<>(List.of(length));
    name.addAll(set);
    require(
        reader.isAt("case") && reader.numbers(1, LARGEST_BASE).equals(name),
        "expected the case " + name);
    reader.advance();
    new OneLength(reader, claim, length, set).check();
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
      input = new BufferedInputStream(source);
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
    final BigInteger divisor;

    /** The equations of the least example; empty where the claim is "none". */
    final String example;

    /** The multiplicands of the greatest length that must be ruled out are those below this. */
    final BigInteger least;

    /** The side conditions, in words. They are written from what was understood of them. */
    private final List<String> conditions = new ArrayList<>();

    Claim(Reader reader) throws IOException {
      require(reader.isAt("permutiple-proof"), "this is not a proof in UTF-8");
      require(reader.take("permutiple-proof", 0, 999).equals(List.of(1)), "it is not format 1");
      base = reader.takeValue("base").intValueExact();
      require(base > 2 && base <= LARGEST_BASE, "expected a base from 3 to 10000");
      multipliers = List.copyOf(new TreeSet<>(reader.take("multipliers", 2, base - 1)));
      List<Integer> working = reader.take("working", 1, multipliers.size());
      require(working.size() == 2, "expected how many multipliers work, at least and at most");
      leastWorking = working.get(0);
      mostWorking = working.get(1);
      require(leastWorking <= MOST_DIGITS, "too many multipliers must work at once");
      List<Integer> lengths = reader.take("lengths", 1, MOST_DIGITS);
      require(
          lengths.size() == 2 && lengths.get(0) <= lengths.get(1),
          "expected the least and the greatest length");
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
      to = readValue(reader, "to", BigInteger.valueOf(base).pow(longest));
      divisor = readValue(reader, "divisible-by", BigInteger.ONE);
      require(divisor.signum() > 0, "expected a divisor above 0");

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

    private void say(String name, List<?> values) {
      conditions.add(
          "; " + name + values.stream().map(value -> " " + value).collect(Collectors.joining()));
    }

    private int[] readRoom(Reader reader) throws IOException {
      int[] most = new int[base];
      if (givenDigits) {
        List<Integer> digits = reader.take("digits", 0, base - 1);
        require(digits.size() == shortest && shortest == longest, "wrong lengths");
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
        if (sorted(digits(product, length)).equals(sorted(own))) {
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
      String sought =
          "multiplicand of "
              + shortest
              + " to "
              + longest
              + " digits in base "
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
          || isWholeAndNoAnswer(last, value);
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
}
