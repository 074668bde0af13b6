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
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/** Checks a proof of "least" or "none". docs/proofs.md has the format, and why it convinces. */
public final class CheckProof {
  // Limits, so that no file can use up the memory.
  private static final int LINE = 1_000_000;
  private static final int DIGITS = 500;
  private static final int CARRIES = 1_000_000;
  private static final int ROWS = 2_000;
  private static final String LETTERS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";

  private final InputStream input;
  private long line;
  private List<String> words = List.of();
  private final StringBuilder said = new StringBuilder();

  // The claim. No numeral of an answer holds digit d more often than room[d].
  private int base;
  private int[] multipliers = {};
  private int[] working = {};
  private int[] room = {};
  private int[] pattern = {-2};
  private boolean zeros;
  private boolean given;
  private BigInteger from = BigInteger.ZERO;
  private BigInteger to = BigInteger.ZERO;
  private BigInteger divisor = BigInteger.ONE;

  // The case: one length, and one set of multipliers. A state is a carry for each of them.
  private int length;
  private int[] set = {};
  private BigInteger greatest = BigInteger.ZERO;
  private final List<List<Column>> passingOn = new ArrayList<>();
  private final List<Column> prefix = new ArrayList<>();
  private final List<long[]> weights = new ArrayList<>();
  private int[][] counts = {};

  /** The multiplicand's digit and then each product's, with the states in and out. */
  private record Column(List<Integer> digits, int in, int out) {}

  private CheckProof(InputStream input) {
    this.input = input;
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
    InputStream bytes = new BufferedInputStream(source);
    bytes.mark(2);
    boolean packed = bytes.read() == 0x1f && bytes.read() == 0x8b;
    bytes.reset();
    CheckProof proof = new CheckProof(bytes);
    try {
      proof = packed ? new CheckProof(new BufferedInputStream(new GZIPInputStream(bytes))) : proof;
      return proof.whole();
    } catch (IOException | IllegalArgumentException | ArithmeticException e) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "Rejected at line %d: %.200s",
              proof.line,
              e instanceof EOFException ? "the file is cut short" : e.getMessage()));
    }
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }

  /** Moves to the next line that says something. Any byte that is not ASCII is a space. */
  private void next() throws IOException {
    said.append(length == 0 ? "; " + String.join(" ", words) : "");
    StringBuilder text = new StringBuilder();
    for (int c = 0; c >= 0 && text.toString().isBlank(); line++) {
      text.setLength(0);
      for (c = input.read(); c >= 0 && c != '\n' && c != '\r'; c = input.read()) {
        require(text.append(c > ' ' && c < 127 ? (char) c : ' ').length() < LINE, "a long line");
      }
      input.mark(1);
      if (c == '\r' && input.read() != '\n') {
        input.reset();
      }
      text.setLength(text.indexOf("#") < 0 ? text.length() : text.indexOf("#"));
    }
    words = List.of(text.toString().strip().split(" +", -1));
  }

  private boolean has(String word) {
    return words.get(0).equals(word);
  }

  /** The numbers of a line that starts with a word. */
  private int[] take(String word, int least, int most) throws IOException {
    require(has(word), "expected '" + word + "'");
    // In a pattern, ? becomes -1 and * becomes -2.
    int[] numbers =
        words.stream()
            .skip(1)
            .mapToInt(w -> w.equals("?") ? -1 : w.equals("*") ? -2 : Integer.parseInt(w))
            .toArray();
    require(IntStream.of(numbers).allMatch(x -> least <= x && x <= most), "a number out of range");
    next();
    return numbers;
  }

  private BigInteger value(String word, BigInteger otherwise) throws IOException {
    if (!has(word)) {
      return otherwise;
    }
    require(words.size() == 2 && words.get(1).length() < 9 * DIGITS, "expected one number");
    BigInteger value = new BigInteger(words.get(1));
    next();
    return value;
  }

  private String whole() throws IOException {
    next();
    require(has("permutiple-proof"), "this is not a proof in UTF-8");
    require(Arrays.equals(take("permutiple-proof", 0, 999), new int[] {1}), "it is not format 1");
    base = value("base", BigInteger.ZERO).intValueExact();
    require(base > 2 && base <= 10_000, "expected a base from 3 to 10000");
    multipliers = IntStream.of(take("multipliers", 2, base - 1)).distinct().sorted().toArray();
    working = take("working", 1, multipliers.length);
    require(working.length > 0 && working[0] <= DIGITS, "too many multipliers must work at once");
    int[] lengths = take("lengths", 1, DIGITS);
    require(working.length == 2 && lengths.length == 2, "expected a least and a most, twice");
    require(lengths[0] <= lengths[1], "the lengths are not in order");
    String claim = "multiplicand of " + lengths[0] + " to " + lengths[1] + " digits ";
    claim += "in base " + base + " that works for " + working[0];
    claim += (working[0] == working[1] ? "" : " to " + working[1]) + " of the multipliers ";
    claim += Arrays.toString(multipliers) + conditions(lengths);
    String example = has("least") ? String.join(" ", words.subList(1, words.size())) : "";
    require(!example.isEmpty() || words.equals(List.of("none")), "expected 'least' or 'none'");
    BigInteger least = example.isEmpty() ? to.add(BigInteger.ONE) : example(example, lengths[1]);
    next();
    for (length = lengths[0]; length <= lengths[1]; length++) {
      greatest = length == lengths[1] ? least.subtract(BigInteger.ONE) : to;
      everySet(new int[0], 0);
    }
    require(take("end", 0, -1).length == 0 && has(""), "there is text after the end");
    return example.isEmpty()
        ? "Proved: there is no " + claim + "."
        : "Proved: the least " + claim + " is " + numeral(least, lengths[1]) + ".\n" + example;
  }

  /** Reads the side conditions, and returns them as they stand. */
  private String conditions(int[] lengths) throws IOException {
    said.setLength(0);
    zeros = has("leading-zeros") && take("leading-zeros", 0, -1).length == 0;
    given = has("digits");
    int[] digits = given ? take("digits", 0, base - 1) : new int[0];
    require(!given || (digits.length == lengths[0] && lengths[0] == lengths[1]), "wrong lengths");
    boolean distinct = has("distinct") && take("distinct", 0, -1).length == 0;
    int[] without = has("without") ? take("without", 0, base - 1) : new int[0];
    room = new int[base];
    IntStream.of(digits).forEach(d -> room[d]++);
    Arrays.setAll(room, d -> Math.min(given ? room[d] : DIGITS, distinct ? 1 : DIGITS));
    IntStream.of(without).forEach(d -> room[d] = 0);
    pattern = has("pattern") ? take("pattern", -2, base - 1) : pattern;
    require(IntStream.of(pattern).filter(x -> x == -2).count() < 2, "a pattern with two runs");

    from = value("from", from);
    to = value("to", BigInteger.valueOf(base).pow(lengths[1]));
    divisor = value("divisible-by", divisor);
    return said.toString();
  }

  /** The multiplicand that ends an example, which must be an answer with just these equations. */
  private BigInteger example(String text, int size) {

    String last = text.substring(text.lastIndexOf(' ') + 1).replaceAll("_.*|[()]", "");
    require(last.length() <= 5 * size, "the example is too long");
    BigInteger k = BigInteger.ZERO;
    for (String digit : last.split(base > 36 ? "," : "", 0)) {
      k = k.multiply(BigInteger.valueOf(base)).add(new BigInteger(digit, base > 36 ? 10 : 36));
    }
    require(equations(k, size).equals(text), "the example, as written, does not meet the claim");
    return k;
  }

  /** The digits of a number, leading first; there are more than so many if it does not fit. */
  private List<Integer> digits(BigInteger number, int size) {
    List<Integer> digits = new ArrayList<>();
    for (BigInteger rest = number;
        rest.signum() > 0 || digits.size() < size;
        rest = rest.divide(BigInteger.valueOf(base))) {
      digits.add(0, rest.mod(BigInteger.valueOf(base)).intValue());
    }
    return digits;
  }

  private String numeral(BigInteger number, int size) {
    List<Integer> digits = digits(number, size);
    return base > 36
        ? digits.stream().map(d -> "" + d).collect(Collectors.joining(",", "(", ")_{" + base + "}"))
        : digits.stream().map(d -> "" + LETTERS.charAt(d)).collect(Collectors.joining())
            + (base == 10 ? "" : "_" + base);
  }

  /** The definition: the equations of a multiplicand if it answers the claim, and else nothing. */
  private String equations(BigInteger k, int size) {
    List<Integer> own = digits(k, size);
    List<String> equations = new ArrayList<>();
    for (int n : multipliers) {
      BigInteger product = k.multiply(BigInteger.valueOf(n));
      if (digits(product, size).stream().sorted().toList().equals(own.stream().sorted().toList())) {
        equations.add(numeral(product, size) + " = " + n + " * " + numeral(k, size));
      }
    }
    boolean meets =
        own.size() == size
            && k.compareTo(from.max(BigInteger.ZERO)) >= 0
            && k.compareTo(to) <= 0
            && k.mod(divisor).signum() == 0
            && IntStream.range(0, size).allMatch(at -> mayStand(own.get(at), at, size))
            && own.stream().allMatch(d -> Collections.frequency(own, d) <= room[d]);
    return meets && working[0] <= equations.size() && equations.size() <= working[1]
        ? String.join("; ", equations)
        : "";
  }

  /** Whether the pattern and the leading-zero rule let a digit stand so far from the left. */
  private boolean mayStand(int digit, int at, int size) {
    int run = IntStream.of(pattern).boxed().toList().indexOf(-2);
    int place = run < 0 || at < run ? at : Math.max(run, at + pattern.length - size);
    return (run < 0 ? size == pattern.length : size >= pattern.length - 1)
        && (pattern[place] < 0 || pattern[place] == digit)
        && (zeros || at > 0 || digit > 0);
  }

  /** A numeral that works for enough multipliers works for some set of just so many. */
  private void everySet(int[] chosen, int next) throws IOException {
    int missing = working[0] - chosen.length;
    if (missing == 0) {
      set = chosen;
      oneCase();
    }
    for (int i = next; missing > 0 && i + missing <= multipliers.length; i++) {
      everySet(
          IntStream.concat(IntStream.of(chosen), IntStream.of(multipliers[i])).toArray(), i + 1);
    }
  }

  private void oneCase() throws IOException {
    int[] name = IntStream.concat(IntStream.of(length), IntStream.of(set)).toArray();
    require(
        words.toString().equals("[case, " + Arrays.toString(name).substring(1)),
        "expected the case " + Arrays.toString(name));
    next();
    int sum = IntStream.range(0, base).map(d -> d * room[d] % (base - 1)).sum();
    if (has("digit-sum")) {
      // Numerals with the same digits are congruent modulo b - 1.
      require(
          given && IntStream.of(set).anyMatch(n -> (n - 1L) * sum % (base - 1) != 0),
          "the digit sum rules nothing out");
      next();
    } else if (IntStream.of(room).sum() >= length) {
      buildColumns();
      counts = new int[set.length + 1][base];
      weights.clear();
      branches(0, BigInteger.ZERO);
    }
  }

  /** Long multiplication of every digit, under every state that it reaches from carries of 0. */
  private void buildColumns() {
    List<int[]> states = new ArrayList<>(List.of(new int[set.length]));
    for (int known = 0; known < states.size(); ) {
      known = states.size();
      passingOn.clear();
      states.forEach(state -> passingOn.add(new ArrayList<>()));
      for (int x = 0, before = known; x < base * before; x++) {
        int digit = x / before;
        int[] in = states.get(x % before);
        int[] totals = IntStream.range(0, set.length).map(i -> set[i] * digit + in[i]).toArray();
        int[] carries = IntStream.of(totals).map(total -> total / base).toArray();
        int out = Collections.binarySearch(states, carries, Arrays::compare);
        if (out < 0) {
          states.add(-out - 1, carries);
          require((long) states.size() * base * set.length <= CARRIES, "too many columns");
        } else if (states.size() == before) {
          List<Integer> digits =
              IntStream.concat(IntStream.of(digit), IntStream.of(totals).map(total -> total % base))
                  .boxed()
                  .toList();
          passingOn.get(out).add(new Column(digits, x % before, out));
        }
      }
    }
  }

  /** Every column that can follow the prefix must fail a plain test, or have a step. */
  private void branches(int state, BigInteger above) throws IOException {
    for (Column column : passingOn.get(state)) {
      BigInteger value =
          above.multiply(BigInteger.valueOf(base)).add(BigInteger.valueOf(column.digits.get(0)));
      prefix.add(column);
      IntStream.range(0, counts.length).forEach(i -> counts[i][column.digits.get(i)]++);
      while (has("weights")) {
        readWeights();
      }
      String name = prefix.size() + " " + column.digits.get(0) + " " + column.in;
      if (prefix.size() < length
          && words.size() > 2
          && String.join(" ", words.subList(0, 3)).equals(name)) {
        String reason = String.join(" ", words.subList(3, words.size()));
        require(reason.isEmpty() || isOutweighed(reason), "these weights do not refute the branch");
        next();
        if (reason.isEmpty()) {
          branches(column.in, value);
        }
      } else {
        require(failsPlainly(column, value), "no step covers the branch " + name);
      }
      IntStream.range(0, counts.length).forEach(i -> counts[i][column.digits.get(i)]--);
      prefix.remove(prefix.size() - 1);
    }
  }

  private boolean failsPlainly(Column last, BigInteger value) {
    int left = length - prefix.size();
    for (int i = 0; i < counts.length; i++) {
      int owed = 0;
      for (int d = 0; d < base; d++) {
        owed += Math.max(0, counts[0][d] - counts[i][d]);
      }
      if (owed > left || counts[i][last.digits.get(i)] > room[last.digits.get(i)]) {
        return true;
      }
    }
    BigInteger unit = BigInteger.valueOf(base).pow(left);
    return !mayStand(last.digits.get(0), prefix.size() - 1, length)
        || value.multiply(unit).compareTo(greatest) > 0
        || value.add(BigInteger.ONE).multiply(unit).compareTo(from) <= 0
        || (left == 0 && (last.in != 0 || equations(value, length).isEmpty()));
  }

  /** A weight for each state and each digit of each numeral. The heaviest column's goes last. */
  private void readWeights() throws IOException {
    int rows = passingOn.size() + base * counts.length;
    require(rows <= ROWS && words.size() == rows + 2, "expected a slot and " + rows + " weights");
    int slot = Integer.parseInt(words.get(1));
    require(slot >= 0 && slot < 512, "expected a slot below 512");
    long[] w = Arrays.copyOf(words.stream().skip(2).mapToLong(Long::parseLong).toArray(), rows + 1);
    require(Arrays.stream(w).allMatch(x -> -(1L << 40) < x && x < 1L << 40), "too heavy a weight");
    w[rows] =
        passingOn.stream()
            .flatMap(List::stream)
            .filter(column -> column.digits.stream().allMatch(d -> room[d] > 0))
            .mapToLong(column -> weight(column, w))
            .max()
            .orElse(0);
    weights.addAll(Collections.nCopies(Math.max(0, slot + 1 - weights.size()), new long[0]));
    weights.set(slot, w);
    next();
  }

  /** With under 2¹² terms of under 2⁴⁰ in each of under 2⁹ columns, no sum can overflow. */
  private long weight(Column column, long[] w) {
    int digit = passingOn.size() + column.digits.get(0);
    long sum = w[column.out] - w[column.in] + (given ? w[digit + base * set.length] : 0);
    for (int i = 0; i < set.length; i++) {
      sum += w[digit + base * i] - w[passingOn.size() + base * i + column.digits.get(i + 1)];
    }
    return sum;
  }

  /** Whether even the heaviest columns cannot bring the prefix up to the weight of an answer. */
  private boolean isOutweighed(String reason) {
    int slot = reason.matches("by [0-9]{1,3}") ? Integer.parseInt(reason.substring(3)) : -1;
    require(slot >= 0 && slot < weights.size() && weights.get(slot).length > 0, "no such weights");
    long[] w = weights.get(slot);
    long due =
        IntStream.range(0, given ? base : 0)
            .mapToLong(d -> room[d] * w[w.length - 1 - base + d])
            .sum();
    return prefix.stream().mapToLong(column -> weight(column, w)).sum()
            + (length - prefix.size()) * w[w.length - 1]
        < due;
  }
}
