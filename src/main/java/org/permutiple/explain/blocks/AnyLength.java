package org.permutiple.explain.blocks;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.permutiple.explain.working.ArgumentKind;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Trial;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.model.columns.Side;
import org.permutiple.model.query.Query;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.English;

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

  private final Query query;
  private final int base;
  private final int power;
  private final List<MovedBlock> blocks = new ArrayList<>();
  private final Working working;

  private AnyLength(List<Topic> topics, int power) {
    Topic first = topics.get(0);
    this.power = power;
    query = first.query();
    base = first.base();
    working = new Working(first.limit());
    working.argues(ArgumentKind.BLOCKS);
    topics.forEach(
        topic ->
            topic
                .thisCase()
                .multipliers()
                .forEach(n -> blocks.add(new MovedBlock(topic.thisCase(), power, n))));
  }

  /**
   * The argument for all the cases of a question at once, if it asks for one rotation in one base.
   */
  public static Optional<Working> argue(List<Topic> topics) {
    Query query = topics.get(0).query();
    long power = query.sigma().given().map(rule -> rule.rotationPower().orElse(0)).orElse(0L);
    int base = topics.get(0).base();
    BigInteger most = BigInteger.valueOf(MOST_VALUES);
    boolean applies =
        power != 0
            && Math.pow(base, Math.abs((double) power)) <= MOST_VALUES
            && query.bases().size() == 1
            && !query.triesEvery()
            && query.quorum().least(query.multipliers(base).size()) == 1
            && query.multipliers(base).stream()
                .allMatch(n -> n.numerator().max(n.denominator()).compareTo(most) <= 0);
    return applies ? new AnyLength(topics, (int) power).written(topics) : Optional.empty();
  }

  private Optional<Working> written(List<Topic> topics) {
    long tabulated =
        blocks.stream().mapToLong(block -> Math.max(0, block.most() - block.least() + 1)).sum();
    if (blocks.size() > MOST_ROWS
        || tabulated > MOST_TABULATED
        || blocks.stream().anyMatch(block -> block.denominator() == 0)) {
      return Optional.empty();
    }
    blocks.forEach(RotationChecker::check);
    if (base != 10) {
      working.introduce(Words.aboutBase(base));
    }
    if (!multipliesOut(topics.get(0))) {
      deriveFormula();
      if (!tabulate()) {
        return Optional.empty();
      }
    }
    for (Topic topic : topics) {
      if (!triesCandidates(topic)) {
        return Optional.empty();
      }
    }
    return Optional.of(working);
  }

  private Step add(Step.Kind kind, String text) {
    Step step = new Step(kind, 0, text).with("rule", RULE).with("left", Map.of());
    working.add(step);
    return step;
  }

  /** The value of F, where the question fixes the digits that move. */
  private OptionalLong given() {
    boolean atStart = (power < 0) == (query.side() == Side.PRODUCT);
    List<Integer> fixed = query.conditions().fixedDigits(atStart);
    int size = Math.abs(power);
    if (fixed.size() < size) {
      return OptionalLong.empty();
    }
    return OptionalLong.of(
        Numeral.of(
                base,
                atStart ? fixed.subList(0, size) : fixed.subList(fixed.size() - size, fixed.size()))
            .value()
            .longValue());
  }

  private List<Long> values(MovedBlock block) {
    return LongStream.rangeClosed(block.least(), block.most())
        .filter(moved -> given().orElse(moved) == moved)
        .boxed()
        .toList();
  }

  /**
   * Where the last digit is given and moves to the front, the multiplication writes its own digits.
   */
  private boolean multipliesOut(Topic topic) {
    MovedBlock block = blocks.get(0);
    if (power != -1
        || blocks.size() > 1
        || block.d() > 1
        || given().isEmpty()
        || values(block).isEmpty()
        || topic.longest() > Limits.EXPLAINED_DIGITS) {
      return false;
    }
    long last = given().getAsLong();
    List<String> sums = new ArrayList<>();
    List<Integer> digits = new ArrayList<>();
    long total = last;
    do {
      long digit = total % base;
      long carry = total / base;
      total = block.a() * digit + carry;
      digits.add(0, (int) digit);
      sums.add(block.a() + " × " + digit + (carry == 0 ? "" : " + " + carry) + " = " + total);
    } while (total != last && digits.size() <= topic.longest());
    if (total != last) {
      return false;
    }
    Numeral number = Numeral.of(base, digits);
    if (!number.equals(block.at(last, block.length(last).orElseThrow()).multiplicand())) {
      throw new IllegalStateException(
          "the multiplication from the right does not give the formula's number");
    }
    add(
        Step.Kind.DEDUCE,
        "The number ends in "
            + last
            + ", which moves to the front. So each digit that the multiplication writes is also the"
            + " next digit of the number, going left. The product ends when "
            + last
            + " is written with nothing to carry.");
    add(
        Step.Kind.DEDUCE,
        "Work from the right: "
            + String.join(", ", sums)
            + ". That is the first such place, so the number is "
            + Words.numeral(number)
            + ", written once or several times.");
    return true;
  }

  private String nines() {
    return "(" + base + "ᴸ − 1)";
  }

  private void deriveFormula() {
    int size = Math.abs(power);
    long shift = blocks.get(0).shift();
    String digits = size == 1 ? "digit" : size + " digits";
    String place = base + "ᴸ⁻" + English.superscript(size);
    String atEnd = shift + "·X + F";
    String atFront = place + "·F + X";
    add(
        Step.Kind.IDENTITY,
        "Let the number have L digits. Write F for its "
            + (power < 0 ? "last " : "first ")
            + digits
            + ", and X for the rest. The number is "
            + (power < 0 ? atEnd : atFront)
            + ", and the product is "
            + (power < 0 ? atFront : atEnd)
            + ". So "
            + shift
            + " times the "
            + (power < 0 ? "product is the number" : "number is the product")
            + " plus F·"
            + nines()
            + "."
            + (size == 1
                ? ""
                : " (A shorter number can be written several times, to give it " + digits + ".)"));
    MovedBlock only = blocks.get(0);
    boolean areWhole = blocks.stream().allMatch(block -> block.d() == 1);
    String multiplier = blocks.size() == 1 ? only.multiplier().toString() : areWhole ? "n" : "n/d";
    String d = areWhole ? "" : blocks.size() == 1 ? only.d() + "·" : "d·";
    String general =
        power < 0
            ? shift + "·n − " + (areWhole ? "1" : "d")
            : shift + (areWhole ? "" : "·d") + " − n";
    String denominator =
        blocks.size() == 1 ? English.number(only.denominator()) : "(" + general + ")";
    add(
        Step.Kind.IDENTITY,
        "The product is "
            + multiplier
            + " times the number"
            + (blocks.size() == 1 ? "" : ", where " + multiplier + " is the multiplier")
            + ". So the number is "
            + d
            + "F·"
            + nines()
            + "/"
            + denominator
            + ".");
  }

  private boolean tabulate() {
    String size =
        "Both the number and the product are at most "
            + base
            + "ᴸ − 1"
            + (query.leadingZeros()
                ? ", and above 0"
                : ". Neither starts with 0, so both are more than " + nines() + "/" + base)
            + ". "
            + (given().isPresent() ? "The question gives F = " + given().getAsLong() + ". " : "");
    Table table = Table.of("multiplier", "F", "divisor", "least L", "the number for the least F");
    for (MovedBlock block : blocks) {
      Map<Long, List<Long>> byDivisor =
          values(block).stream()
              .collect(
                  Collectors.groupingBy(block::divisor, LinkedHashMap::new, Collectors.toList()));
      if (byDivisor.isEmpty()) {
        table.row(block.multiplier(), "none fits", "", "", "");
      }
      for (List<Long> same : byDivisor.values()) {
        long moved = same.get(0);
        OptionalInt length = block.length(moved);
        if (length.isEmpty() && block.hasLength(moved)) {
          return false;
        }
        table.row(
            block.multiplier(),
            English.ranges(same.stream().map(Long::intValue).toList())
                .replace("..", " to ")
                .replace(",", ", "),
            block.divisor(moved),
            length.isPresent() ? length.getAsInt() : "none",
            length.isPresent()
                ? Words.numeral(block.at(moved, length.getAsInt()).multiplicand())
                : "");
      }
    }
    if (blocks.stream().allMatch(block -> values(block).isEmpty())) {
      add(Step.Kind.CONCLUDE, size + "No whole number F fits these bounds, whatever L is.");
      return true;
    }
    add(Step.Kind.DEDUCE, size + "That leaves the values of F in the table.");
    add(
            Step.Kind.CONCLUDE,
            "Cancel the factor that F shares with the denominator. The divisor that remains must"
                + " divide "
                + base
                + "ᴸ − 1. Long division of 1 by it shows the least such L: it is the first place"
                + " with the remainder 1"
                + (blocks.stream()
                        .allMatch(block -> values(block).stream().allMatch(block::hasLength))
                    ? ""
                    : ", and there is none if the divisor shares a factor with " + base)
                + ". Longer solutions repeat these.")
        .showing(table);
    return table.rows().size() <= MOST_ROWS
        && table.rows().stream().allMatch(row -> row.get(1).length() <= 2 * MOST_ROWS);
  }

  /** Tries the other conditions on the numbers that are no longer than the least solution. */
  private boolean triesCandidates(Topic topic) {
    List<Equation> candidates = new ArrayList<>();
    for (MovedBlock block :
        blocks.stream().filter(one -> one.thisCase().equals(topic.thisCase())).toList()) {
      for (long moved : values(block).stream().filter(block::hasLength).toList()) {
        int step = block.length(moved).orElseThrow();
        if (topic.longest() > MovedBlock.LONGEST) {
          return false;
        }
        for (int length = step; length <= topic.longest(); length += step) {
          candidates.add(block.at(moved, length));
        }
      }
    }
    Working trial = topic.begin(ArgumentKind.BLOCKS);
    trial.add(
        topic.step(
            Step.Kind.DEDUCE,
            RULE,
            "So the numbers of up to "
                + topic.longest()
                + " digits are "
                + Trial.numbers(candidates)
                + "."));
    int stepsBefore = trial.steps().size();
    boolean isShort = Trial.finish(topic, trial, candidates);
    if (trial.steps().size() > stepsBefore) {
      trial.steps().forEach(working::add);
    }
    trial.rows().forEach(working::reach);
    return isShort;
  }
}
