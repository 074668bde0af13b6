package org.permutiple.explain.blocks;

import static org.permutiple.support.prose.Sentence.formula;
import static org.permutiple.support.prose.Sentence.say;

import java.math.BigInteger;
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
import org.permutiple.math.Equation;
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
    if (!solve()) {
      return Optional.empty();
    }
    tellCandidates(candidates);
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
    String text =
        "Let the number have $L$ digits. Write $F$ for its {} {}, and $X$ for the rest. The number"
            + " is $N = {}$, and the product is $P = {}$.{}";
    String repeated =
        size > 2
            ? " (A shorter number can be written several times, to give it that many digits.)"
            : "";
    add(
        Step.Kind.IDENTITY,
        text,
        power < 0 ? "last" : "first",
        digits,
        power < 0 ? atEnd : atFront,
        power < 0 ? atFront : atEnd,
        repeated);
    // The numeral with F in front is shifted past the other one.
    String front = power < 0 ? "P" : "N";
    String back = power < 0 ? "N" : "P";
    Sentence n = topic.name(topic.multipliers());
    Sentence denominator =
        several
            ? say(power < 0 ? "$({}·n − 1)$" : "$({} − n)$", first.shift())
            : formula(first.denominator());
    Sentence moved = Words.times(first.d(), "F");
    add(
        Step.Kind.IDENTITY,
        "Then ${}·{} = {}ᴸ·F + {}·X$. Subtracting ${}$ removes $X$, and leaves ${}·{} − {} ="
            + " F·({})$. As $P = {} × N$, that is ${}·N = {}·({})$. So $N = {}·({})/{}$.",
        first.shift(),
        front,
        base,
        first.shift(),
        back,
        first.shift(),
        front,
        back,
        nines,
        n,
        denominator,
        moved,
        nines,
        moved,
        nines,
        denominator);
    return findLengths(denominator, nines);
  }

  private boolean findLengths(Sentence denominator, Sentence nines) {
    List<Long> values = blocks.stream().flatMap(block -> block.values().stream()).toList();
    Sentence left =
        several
            ? say("That leaves the values of $F$ in the table below.")
            : first.given().isPresent()
                ? say("That fits.")
                : say("That leaves {} for $F$.", Sentence.each(values));
    working.add(
        topic.step(
            values.isEmpty(),
            RULE,
            bounds(denominator, nines)
                .then(
                    values.isEmpty()
                        ? say(first.given().isPresent() ? "That does not fit." : "No $F$ fits.")
                        : left)));
    if (!several && !values.isEmpty() && values.stream().noneMatch(first::hasLength)) {
      tellNeverWhole(nines);
      return true;
    }
    return values.isEmpty() || tabulate(say("$F/{}$", denominator), nines);
  }

  /** The part of the denominator that is made of the base's factors divides no F. */
  private void tellNeverWhole(Sentence nines) {
    BigInteger part =
        BigInteger.valueOf(first.denominator()).gcd(BigInteger.valueOf(base).pow(Long.SIZE));
    String text =
        "As {} whole, {} divides $F·({})$. But {} shares no factor with {}, and so none with {}. So"
            + " {} must divide $F$, and it divides none of these values.";
    working.add(
        topic.step(
            true,
            RULE,
            say(
                text,
                say(first.d() == 1 ? "$N$ is" : "$N$ and $P$ are"),
                part,
                nines,
                nines,
                base,
                part,
                part)));
  }

  /** Which F keep both numerals at the length L. */
  private Sentence bounds(Sentence denominator, Sentence nines) {
    boolean grows = first.a() > first.d();
    boolean isAnyAboveZero = blocks.stream().allMatch(block -> block.least() == 1);
    Object larger = several ? "n" : Math.max(first.a(), first.d());
    Sentence smaller = Words.times(Math.min(first.a(), first.d()) * base, "F");
    return say(
            "The {} has $L$ digits, so it is at most {}; by the formula, that means ${} ≤ {}$.",
            grows ? say("product ${} × N$", topic.name(topic.multipliers())) : "number",
            nines,
            Words.times(larger, "F"),
            denominator)
        .thenIf(isAnyAboveZero, "And $F$ is not $0$.")
        .thenIf(
            !isAnyAboveZero,
            "The {} does not start with $0$, so it is more than $({})/{}$; that means ${} > {}$.",
            grows ? "number" : "product",
            nines,
            base,
            smaller,
            denominator)
        .thenIf(first.given().isPresent(), "The question gives $F = {}$.", first.given().orElse(0));
  }

  /**
   * For each denominator that some values of F leave, its least length: in a step, or for several
   * multipliers in a row.
   */
  private boolean tabulate(Sentence fraction, Sentence nines) {
    Table table = Table.of("n", "F", "denominator", "least L");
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
            table.row(
                block.multiplier(), Sentence.each(same), divisor, length > 0 ? length : "none");
            if (!several) {
              working.add(topic.step(false, RULE, lengthOf(divisor, same, length, nines)));
            }
          });
    }
    if (several) {
      String text =
          "As $N$ is whole, the denominator of {} in lowest terms must divide {}. The least $L$ is"
              + " found by dividing ${}$, ${}²$, ${}³$, … by the denominator until the remainder is"
              + " $1$.";
      boolean someHaveNone =
          blocks.stream().anyMatch(block -> !block.values().stream().allMatch(block::hasLength));
      Sentence all =
          say(text, fraction, nines, base, base, base)
              .thenIf(
                  someHaveNone,
                  "That never happens if the denominator shares a factor with {}.",
                  base);
      working.add(topic.step(false, RULE, all).showing(table));
    }
    if (blocks.stream().allMatch(block -> block.values().stream().noneMatch(block::hasLength))) {
      working.add(topic.step(true, RULE, say("No row has such an $L$.")));
    }
    return table.rows().size() <= MOST_ROWS
        && table.rows().stream().allMatch(row -> row.get(1).length() <= 2 * MOST_ROWS);
  }

  private Sentence lengthOf(long divisor, List<Long> values, int length, Sentence nines) {
    long common = first.denominator() / divisor;
    Sentence shares =
        common == 1
            ? say("it shares no factor with {}", divisor)
            : say("it cancels the factor {} of {}", common, first.denominator());
    Sentence any = Sentence.any(values);
    Sentence among =
        any.equals(Sentence.values(values)) ? any : say("from {}", Sentence.values(values));
    Sentence text =
        say(
            "If $F$ is {}, {}. So, for {} to be whole, {} must divide {}.",
            among,
            shares,
            say(first.d() == 1 ? "$N$" : "$N$ and $P$"),
            divisor,
            nines);
    if (length == 0) {
      return text.then("It never does, as it shares a factor with {}.", base);
    }
    List<Long> remainders =
        LongStream.iterate(base % divisor, rest -> rest * base % divisor)
            .limit(length)
            .boxed()
            .toList();
    String powers =
        "On division by {}, the powers ${}$, ${}²$, ${}³$, … leave the remainders {}, so the least"
            + " such $L$ is {}.";
    return text.then(powers, divisor, base, base, base, Sentence.joined(remainders, ", "), length);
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
