package org.permutiple.explain.counting;

import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.permutiple.explain.working.ArgumentKind;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.ValueLimit;
import org.permutiple.model.query.Query;
import org.permutiple.question.Solution;
import org.permutiple.solve.choco.positions.ArithmeticRules;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.prose.Sentence;

/**
 * Size and the digit sum, where the digits are open. The number lies in a few ranges, and is a
 * multiple of what divides its digit sum. Should many be left, the product's first and last digits
 * must occur in the number.
 */
public final class Multiples {
  /** The ranges hold at most so many numbers. */
  private static final int MOST_IN_RANGES = 12_000;

  /** A reader will look through so many numbers for a digit. */
  private static final int MOST_SCANNED = 600;

  /** The numbers of one length that are small enough for one multiplier. */
  private record Range(Ratio n, int length, long from, long to) {}

  private final Topic topic;
  private final Query query;
  private final int base;
  private final List<Ratio> multipliers;
  private final Working working;

  private Multiples(Topic topic, List<Ratio> multipliers) {
    this.topic = topic;
    this.multipliers = multipliers;
    query = topic.query();
    base = topic.base();
    working = topic.begin(ArgumentKind.TRIAL);
  }

  /** The argument for some whole multipliers, if it leaves few enough numbers. */
  public static Optional<Working> argue(Topic topic, List<Ratio> multipliers) {
    boolean suits =
        multipliers.stream().allMatch(n -> n.isDigitOf(topic.base()))
            && topic.base() <= Limits.EXPLAINED_BASE;
    if (!suits) {
      return Optional.empty();
    }

    if (!topic.query().sigma().isReversal() || topic.query().leadingZeros()) {
      return new Multiples(topic, multipliers).tried(one -> true);
    }
    ReversalEnds ends = new ReversalEnds(topic, multipliers);
    Working working = topic.begin(ArgumentKind.COUNTING);
    working.add(ends.step());
    if (ends.multipliers().isEmpty()) {
      return Optional.of(working);
    }
    return new Multiples(topic, ends.multipliers()).tried(ends::allow).map(working::followedBy);
  }

  private Optional<Working> tried(Predicate<Sieve.Candidate> isLeft) {
    List<Range> ranges = new ArrayList<>();
    for (Ratio n : multipliers) {
      Topic.Part part = topic.partOf(n);
      if (Math.pow(base, part.longest()) > Integer.MAX_VALUE) {
        return Optional.empty();
      }
      IntStream.rangeClosed(shortest(), part.longest())
          .mapToObj(length -> range(n, length))
          .filter(range -> range.from <= range.to)
          .forEach(ranges::add);
    }
    if (ranges.isEmpty()
        || ranges.stream().mapToLong(range -> range.to - range.from + 1).sum() > MOST_IN_RANGES) {
      return Optional.empty();
    }
    List<Sieve.Candidate> all =
        ranges.stream()
            .flatMap(
                range ->
                    LongStream.rangeClosed(range.from, range.to)
                        .mapToObj(
                            value -> new Sieve.Candidate(numeral(value, range.length), range.n)))
            .toList();
    CountingChecker.noSolutionAmong(topic, all.stream().filter(isLeft.negate()).toList());
    working.add(sizes(ranges, !all.stream().allMatch(isLeft)));
    Sieve sieve = new Sieve(topic, multipliers, working, all.stream().filter(isLeft).toList());
    sieve.siftByConditions();
    siftByDigitSum(sieve);
    if (sieve.left().size() > MOST_SCANNED) {
      return Optional.empty();
    }
    siftByEnds(sieve, all);
    return sieve.finish();
  }

  /** One digit above 0 is never its own product. */
  private int shortest() {
    return query.leadingZeros() || topic.longest() == 1
        ? topic.shortest()
        : Math.max(2, topic.shortest());
  }

  /** Whether zeros stand in front of a number only to make it as long as its product. */
  private boolean isPadded() {
    return query.leadingZeros()
        && topic.thisCase().length().isEmpty()
        && query.conditions().areBounds();
  }

  private Numeral numeral(long value, int length) {
    return Numeral.valueOf(BigInteger.valueOf(value), base).padded(length);
  }

  private Range range(Ratio n, int length) {
    int times = n.numerator().intValue();
    long unit = BigInteger.valueOf(base).pow(length - 1).longValue();
    long from =
        !query.leadingZeros()
            ? unit
            : isPadded() && length > shortest() ? (unit + times - 1) / times : 0;
    long to = (unit * base - 1) / times;
    CountingChecker.greatestFitting(numeral(to, length), n);
    for (ValueLimit limit :
        query.side() == Side.MULTIPLICAND
            ? query.conditions().offering(ValueLimit.class)
            : List.<ValueLimit>of()) {
      long bound = limit.in(base).value().min(BigInteger.valueOf(unit * base)).longValue();
      from = limit.upper() ? from : Math.max(from, bound);
      to = limit.upper() ? Math.min(to, bound) : to;
    }
    Optional<Numeral> least =
        topic.partOf(n).least().map(Solution::multiplicand).filter(own -> own.length() == length);
    return new Range(n, length, from, least.map(own -> own.value().longValue()).orElse(to));
  }

  private Sentence spans(List<Range> ranges) {
    return Sentence.all(
        ranges, one -> Words.span(numeral(one.from, one.length), numeral(one.to, one.length)));
  }

  private Step sizes(List<Range> ranges, boolean hasEnds) {
    Optional<Solution> least = topic.partOf(multipliers.get(0)).least();
    boolean several = multipliers.size() > 1;
    Range last = ranges.get(ranges.size() - 1);
    Sieve.Candidate next = new Sieve.Candidate(numeral(last.to + 1, last.length), last.n);
    Sentence text =
        sayIf(shortest() > topic.shortest(), "A single digit cannot be rearranged, and")
            .then(
                isPadded()
                    ? "the number needs zeros in front only to make it as long as the product."
                    : "the product must not have more digits than the number.")
            .capital()
            .thenIf(
                !several && least.isEmpty() && next.product().length() > last.length,
                "Already {} is too long.",
                next.multiplied())
            .then(
                least
                    .map(
                        own ->
                            several
                                ? say(
                                    "For each {}, we need not look beyond the number in the"
                                        + " answer.",
                                    topic.name(multipliers))
                                : say(
                                    "We will see that {} works, so we need not look beyond it.",
                                    Words.numeral(own.multiplicand())))
                    .orElse(Sentence.NOTHING))
            .then(
                "So we look at the numbers {}{}.",
                several ? "in the table" : spans(ranges),
                hasEnds ? ", and keep those whose first and last digits fit" : "");
    Table table = Table.of(topic.name(multipliers), "numbers");
    for (Ratio n : multipliers) {
      List<Range> own = ranges.stream().filter(range -> range.n.equals(n)).toList();
      table.row(n, own.isEmpty() ? "none" : spans(own));
    }
    Step step = topic.step(false, text);
    return several ? step.showing(table) : step;
  }

  private void siftByDigitSum(Sieve sieve) {
    Map<Integer, List<Ratio>> byDivisor =
        multipliers.stream()
            .collect(
                Collectors.groupingBy(
                    n -> DigitSum.divisor(base, n), LinkedHashMap::new, Collectors.toList()));
    List<Sentence> multiples = new ArrayList<>();
    byDivisor.forEach(
        (divisor, own) ->
            multiples.add(
                sayIf(
                    divisor > 1,
                    "{}{}",
                    divisor,
                    sayIf(
                        own.size() < multipliers.size(),
                        " if {} is {}",
                        topic.name(multipliers),
                        Sentence.any(own)))));
    Map<Ratio, Integer> divisors =
        multipliers.stream().collect(Collectors.toMap(n -> n, n -> DigitSum.divisor(base, n)));
    sieve.sift(
        Sieve.FEW,
        one ->
            IntStream.of(one.number().positions()).sum() % divisors.getOrDefault(one.n(), 1) == 0,
        ArithmeticRules.DIGIT_SUM,
        DigitSum.difference(topic, multipliers)
            .then(
                base == 10
                    ? "So the number is a multiple of {}."
                    : "So the number and its digit sum are multiples of {}.",
                Sentence.joined(multiples, ", and of ")));
  }

  private void siftByEnds(Sieve sieve, List<Sieve.Candidate> all) {
    Table table = Table.of("numbers", "must contain the digit");
    Map<Integer, List<Sieve.Candidate>> byFirst = new TreeMap<>();
    all.forEach(
        one ->
            byFirst
                .computeIfAbsent(one.product().digits().get(0), unused -> new ArrayList<>())
                .add(one));
    byFirst.forEach((digit, own) -> table.row(spans(rangesOf(own)), digit));
    boolean isTabled = multipliers.size() == 1 && byFirst.size() > 1;
    Sentence text =
        byFirst.size() == 1
            ? say(
                "The product starts with {}, so the number must contain that digit too.",
                Sentence.all(byFirst.keySet()))
            : say("The first digit of the product must also occur in the number.")
                .then(
                    isTabled
                        ? "The table shows which digit that is."
                        : "Keep only the numbers in which it does.");
    sieve
        .sift(Sieve.MANY, one -> one.hasProductDigit(one.number().length() - 1), text)
        .filter(unused -> isTabled)
        .ifPresent(step -> step.showing(table));
    Sentence last =
        say(
            "The last digit of the product must occur in the number as well. To find it, multiply"
                + " the last digit of the number by {}.",
            topic.name(multipliers));
    sieve.sift(Sieve.MANY, one -> one.hasProductDigit(0), last);
  }

  /** Some numbers, those of each length as one range. */
  private static List<Range> rangesOf(List<Sieve.Candidate> ascending) {
    Map<Integer, Range> ranges = new TreeMap<>();
    for (Sieve.Candidate one : ascending) {
      long value = one.number().value().longValue();
      ranges.merge(
          one.number().length(),
          new Range(one.n(), one.number().length(), value, value),
          (old, next) -> new Range(old.n, old.length, old.from, value));
    }
    return List.copyOf(ranges.values());
  }
}
