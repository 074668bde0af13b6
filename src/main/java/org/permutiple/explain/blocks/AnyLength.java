package org.permutiple.explain.blocks;

import static org.permutiple.support.prose.Sentence.formula;
import static org.permutiple.support.prose.Sentence.say;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.permutiple.explain.working.ArgumentKind;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Trial;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Column;
import org.permutiple.math.Equation;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.English;
import org.permutiple.support.prose.Sentence;

/**
 * The argument by blocks where no length is given: the equation keeps bᴸ in it. One table then has
 * the shortest solution for each multiplier and each {@link MovedBlock}.
 */
public final class AnyLength {
  /** The moved block has at most so many values, and a multiplier's terms are at most so large. */
  private static final int MOST_VALUES = 10_000;

  /** The table has at most so many rows, which stand for at most so many values of F. */
  private static final int MOST_ROWS = 40;

  private static final int MOST_TABULATED = 1_000;
  private static final String RULE = "sigma";

  private final Topic topic;
  private final int base;
  private final int power;
  private final List<MovedBlock> blocks;
  private final MovedBlock first;

  /** Whether there are several multipliers. They are then whole, and written n. */
  private final boolean several;

  private final Working working;

  private AnyLength(Topic topic, int power) {
    this.topic = topic;
    this.power = power;
    base = topic.base();
    working = topic.begin(ArgumentKind.BLOCKS);
    blocks =
        topic.multipliers().stream().map(n -> new MovedBlock(topic.thisCase(), power, n)).toList();
    first = blocks.get(0);
    several = blocks.size() > 1;
  }

  /** The argument, if the topic asks for the least solution under one rotation. */
  public static Optional<Working> argue(Topic topic) {
    long power =
        topic.query().sigma().given().map(rule -> rule.rotationPower().orElse(0)).orElse(0L);
    boolean applies =
        power != 0
            && topic.thisCase().longest().isEmpty()
            && Math.pow(topic.base(), Math.abs((double) power)) <= MOST_VALUES
            && topic.hasOneEquation(MOST_VALUES);
    return applies ? new AnyLength(topic, (int) power).written() : Optional.empty();
  }

  private Optional<Working> written() {
    long tabulated = blocks.stream().mapToLong(block -> block.values().size()).sum();
    if (tabulated > MOST_TABULATED || blocks.stream().anyMatch(block -> block.denominator() <= 0)) {
      return Optional.empty();
    }
    blocks.forEach(RotationChecker::check);
    Map<Equation, Long> candidates = new LinkedHashMap<>();
    if (!blocks.stream().allMatch(block -> addCandidates(block, candidates))) {
      return Optional.empty();
    }
    boolean isLastGiven = power == -1 && !several && first.d() == 1 && first.given().isPresent();
    if (isLastGiven && !candidates.isEmpty() && topic.longest() <= Limits.EXPLAINED_DIGITS) {
      multiplyOut(candidates.keySet().iterator().next());
    } else if (solve()) {
      tellCandidates(candidates);
    } else {
      return Optional.empty();
    }
    return Trial.finish(topic, working, List.copyOf(candidates.keySet()));
  }

  /** Adds the numbers up to a block's least solution, each with its F, unless they are too long. */
  private boolean addCandidates(MovedBlock block, Map<Equation, Long> candidates) {
    Topic.Part part = topic.partOf(block.multiplier());
    for (long moved : block.values().stream().filter(block::hasLength).toList()) {
      int step = block.length(moved).orElse(0);
      if (step == 0 || part.longest() > MovedBlock.LONGEST) {
        return false;
      }
      for (int length = step; length <= part.longest(); length += step) {
        Equation row = block.at(moved, length);
        if (topic.subject(row).compareTo(topic.subject(part.least().orElseThrow().equation()))
            <= 0) {
          candidates.put(row, moved);
        }
      }
    }
    return true;
  }

  /**
   * Where the last digit is given and moves to the front, the multiplication writes its own digits.
   */
  private void multiplyOut(Equation shortest) {
    int last = shortest.multiplicand().digit(0);
    List<Sentence> sums = new ArrayList<>();
    for (int total = last; sums.isEmpty() || total != last; ) {
      int digit = total % base;
      int carry = total / base;
      if (digit != shortest.multiplicand().digit(sums.size())) {
        throw new IllegalStateException("the multiplication does not give the formula's number");
      }
      total = (int) first.a() * digit + carry;
      sums.add(
          Words.worked(
              first.multiplier(), base, new Column(total % base, digit), carry, carry == 0));
    }
    working.introduce(Words.aboutBase(base));
    add(
        Step.Kind.DEDUCE,
        "The number ends in {}, which moves to the front, and every other digit moves one place to"
            + " the right. So each digit that we write in the product is also the next digit of the"
            + " number, going left. We can stop when a column's total is just {}.",
        last,
        last);
    add(
        Step.Kind.DEDUCE,
        "Work from the right: {}. This is the first place to stop, so the shortest such number is"
            + " {}.",
        Sentence.joined(sums, ", "),
        Words.numeral(shortest.multiplicand()));
  }

  private void add(Step.Kind kind, String template, Object... values) {
    working.add(topic.step(kind, RULE, say(template, values)));
  }

  /** Adds the formula, the bounds on F and the lengths. It fails if their table is too long. */
  private boolean solve() {
    int size = Math.abs(power);
    Sentence nines = say("${}ᴸ − 1$", base);
    Sentence atEnd = say("${}·X + F$", first.shift());
    Sentence atFront = say("${}ᴸ⁻{}·F + X$", base, English.superscript(size));
    String digits = Words.digits(size);
    Sentence shifted =
        say(power < 0 ? "${}·P = N + F·({})$" : "${}·N = P + F·({})$", first.shift(), nines);
    add(
        Step.Kind.IDENTITY,
        "Let the number have $L$ digits. Write $F$ for its {} {}, and $X$ for the rest. The number"
            + " is $N = {}$, and the product is $P = {}$. So {}.{}",
        power < 0 ? "last" : "first",
        digits,
        power < 0 ? atEnd : atFront,
        power < 0 ? atFront : atEnd,
        shifted,
        size > 2
            ? " (A shorter number can be written several times, to give it that many digits.)"
            : "");
    Sentence n = topic.name(topic.multipliers());
    Sentence denominator =
        several
            ? say(power < 0 ? "$({}·n − 1)$" : "$({} − n)$", first.shift())
            : formula(first.denominator());
    Sentence share = say("${}/{}$", Words.times(first.d(), "F"), denominator);
    add(
        Step.Kind.IDENTITY,
        "Put in $P = {} × N$, and solve for $N$. That gives $N = {} × ({})$.",
        n,
        share,
        nines);
    List<Long> values = blocks.stream().flatMap(block -> block.values().stream()).toList();
    Sentence left =
        several
            ? say("That leaves the values of $F$ in the table below.")
            : say("That leaves {} for $F$.", Sentence.each(values));
    working.add(
        topic.step(
            values.isEmpty(),
            RULE,
            bounds(share, nines).then(values.isEmpty() ? say("No $F$ fits.") : left)));
    return values.isEmpty() || tabulate(say("$F/{}$", denominator), nines);
  }

  /** Which F keep both numerals at the length L. */
  private Sentence bounds(Sentence share, Sentence nines) {
    boolean zeros = topic.query().leadingZeros();
    boolean grows = first.a() > first.d();
    Sentence least =
        zeros
            ? say("$0$")
            : grows ? say("$1/{}$", base) : say("${}/{}$", first.d(), first.a() * base);
    Sentence most =
        several ? say("$1/n$") : grows ? say("${}/{}$", first.d(), first.a()) : say("$1$");
    return say("With $L$ digits, $N$ and $P$ are at most {}.", nines)
        .thenIf(!zeros, "As they do not start with $0$, they are more than $({})/{}$.", nines, base)
        .then("So ${} < {} ≤ {}$.", least, share, most)
        .thenIf(first.given().isPresent(), "The question gives $F = {}$.", first.given().orElse(0));
  }

  private boolean tabulate(Sentence fraction, Sentence nines) {
    boolean allHaveOne =
        blocks.stream().allMatch(block -> block.values().stream().allMatch(block::hasLength));
    boolean someHaveOne =
        blocks.stream().anyMatch(block -> block.values().stream().anyMatch(block::hasLength));
    Table table = Table.of("multiplier", "F", "denominator", "remainders", "least L");
    for (MovedBlock block : blocks) {
      Map<Long, List<Long>> byDivisor = new LinkedHashMap<>();
      block
          .values()
          .forEach(
              moved ->
                  byDivisor
                      .computeIfAbsent(block.divisor(moved), unused -> new ArrayList<>())
                      .add(moved));
      byDivisor.forEach(
          (divisor, same) -> {
            int length = block.length(same.get(0)).orElse(0);
            LongStream remainders =
                LongStream.iterate(base % divisor, rest -> rest * base % divisor);
            String shown = English.joined(remainders.limit(length).boxed().toList(), ", ");
            table.row(
                block.multiplier(),
                Sentence.each(same),
                divisor,
                shown,
                length > 0 ? length : "none");
          });
    }
    Sentence text =
        say(
                "For $N$ and $P$ to be whole, the denominator of {} in lowest terms must divide"
                    + " {}.",
                fraction,
                nines)
            .thenIf(
                !allHaveOne,
                "That never happens if it shares a factor with {}{}.",
                base,
                someHaveOne ? "" : ", as each of these does")
            .thenIf(
                someHaveOne,
                "To find the least $L$, divide ${}$, ${}²$, ${}³$, … by the denominator until the"
                    + " remainder is $1$.",
                base,
                base,
                base);
    Table shown = table.without(several ? "remainders" : "multiplier");
    working.add(
        topic
            .step(!someHaveOne, RULE, text)
            .showing(someHaveOne ? shown : shown.without("remainders")));
    return table.rows().size() <= MOST_ROWS
        && table.rows().stream().allMatch(row -> row.get(1).length() <= 2 * MOST_ROWS);
  }

  /** The L and the F of each candidate, which the formula turns into its number. */
  private void tellCandidates(Map<Equation, Long> candidates) {
    Table table = Table.of("multiplier", "L", "F", "N");
    candidates.forEach(
        (row, moved) ->
            table.row(row.multiplier(), row.length(), moved, Words.numeral(row.multiplicand())));
    if (candidates.size() == 1 && !several) {
      List<String> row = table.rows().get(0);
      add(
          Step.Kind.DEDUCE,
          "The least number has the least $L$, and with it the least $F$. For $L = {}$ and $F ="
              + " {}$, the formula gives $N = {}$.",
          row.get(1),
          row.get(2),
          row.get(3));
    } else if (!candidates.isEmpty()) {
      Sentence text =
          say(
              "The least numbers have the least $L$, and with it the least $F$. The formula for $N$"
                  + " gives these.");
      working.add(
          topic.step(false, RULE, text).showing(several ? table : table.without("multiplier")));
    }
  }
}
