package org.permutiple.explain.counting;

import static org.permutiple.support.prose.Sentence.formula;
import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.permutiple.explain.counting.Shortlist.Candidate;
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
  private static final int MOST_SCANNED = 700;

  /** A table lists at most so many of them. */
  private static final int MOST_WRITTEN = 200;

  private final Topic topic;
  private final Query query;
  private final int base;
  private final List<Ratio> multipliers;

  private Multiples(Topic topic, List<Ratio> multipliers) {
    this.topic = topic;
    this.multipliers = multipliers;
    query = topic.query();
    base = topic.base();
  }

  /** The argument for some whole multipliers, if it leaves few enough numbers. */
  public static Optional<Working> argue(Topic topic, List<Ratio> multipliers) {
    Query query = topic.query();
    if (query.hasGivenDigits()
        || query.puzzle().isPresent()
        || topic.base() > Limits.EXPLAINED_BASE
        || !multipliers.stream().allMatch(n -> n.isDigitOf(topic.base()))) {
      return Optional.empty();
    }
    if (!query.sigma().isReversal() || query.leadingZeros()) {
      return new Multiples(topic, multipliers).tried(one -> true);
    }
    ReversalEnds ends = new ReversalEnds(topic, multipliers);
    Working working = ends.written();
    return ends.multipliers().isEmpty()
        ? Optional.of(working)
        : new Multiples(topic, ends.multipliers()).tried(ends::allow).map(working::followedBy);
  }

  private Optional<Working> tried(Predicate<Candidate> hasItsEnds) {
    List<Candidate> all = new ArrayList<>();
    for (Ratio n : multipliers) {
      for (int length = shortest(); length <= topic.partOf(n).longest(); length++) {
        if (Math.pow(base, length) > Integer.MAX_VALUE || !addRange(n, length, all)) {
          return Optional.empty();
        }
      }
    }
    if (all.isEmpty()) {
      return Optional.empty();
    }
    Shortlist sieve = new Shortlist(topic, multipliers, all);
    String ends =
        sieve.keep(hasItsEnds) ? " Of these we keep those whose first and last digits fit." : "";
    sieve.addForEach(
        "numbers",
        n -> Shortlist.runs(all, one -> one.n().equals(n)),
        left -> size(all).then("So we look at {}.{}", left, ends));
    sieve.siftByConditions();
    String kind = siftByDigitSum(sieve);
    if (sieve.left().size() > MOST_SCANNED) {
      return Optional.empty();
    }
    siftByFirstDigit(sieve, all, kind);
    if (sieve.left().size() > MOST_WRITTEN) {
      return Optional.empty();
    }
    siftByLastDigit(sieve);
    return sieve.finish();
  }

  /** One digit above 0 is never its own product. */
  private int shortest() {
    return Math.max(topic.shortest(), query.leadingZeros() || topic.longest() == 1 ? 1 : 2);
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

  /** Adds the numbers of one length that are small enough, unless the list would be too long. */
  private boolean addRange(Ratio n, int length, List<Candidate> all) {
    int times = n.numerator().intValue();
    long unit = BigInteger.valueOf(base).pow(length - 1).longValue();
    long padded = isPadded() && length > shortest() ? (unit + times - 1) / times : 0;
    long from = query.leadingZeros() ? padded : unit;
    long to = (unit * base - 1) / times;
    CountingChecker.greatestFitting(numeral(to, length), n);
    for (ValueLimit limit : query.conditions().offering(ValueLimit.class)) {
      long bound = limit.in(base).value().min(BigInteger.valueOf(unit * base)).longValue();
      if (query.side() == Side.MULTIPLICAND) {
        from = limit.upper() ? from : Math.max(from, bound);
        to = limit.upper() ? Math.min(to, bound) : to;
      }
    }
    Optional<Numeral> least = topic.partOf(n).least().map(Solution::multiplicand);
    to = least.filter(own -> own.length() == length).map(own -> own.value().longValue()).orElse(to);
    if (all.size() + to - from >= MOST_IN_RANGES) {
      return false;
    }
    LongStream.rangeClosed(from, to).forEach(k -> all.add(new Candidate(numeral(k, length), n)));
    return true;
  }

  /** Why the list ends where it does. */
  private Sentence size(List<Candidate> all) {
    Candidate last = all.get(all.size() - 1);
    Map<Integer, Candidate> beyond = new TreeMap<>();
    all.forEach(one -> beyond.put(one.number().length(), one));
    beyond.replaceAll(
        (length, one) ->
            new Candidate(numeral(one.number().value().longValue() + 1, length), one.n()));
    beyond
        .entrySet()
        .removeIf(
            next -> multipliers.size() > 1 || next.getValue().product().length() == next.getKey());
    String why =
        isPadded()
            ? "the number needs zeros in front only to make it as long as the product."
            : "the product must not have more digits than the number.";
    Sentence text =
        sayIf(shortest() > topic.shortest(), "A single digit cannot be rearranged, and")
            .then(why)
            .capital()
            .thenIf(
                !beyond.isEmpty(),
                "Already {} {} too long.",
                Sentence.all(beyond.values(), Candidate::multiplied),
                beyond.size() == 1 ? "is" : "are");
    Sentence least =
        multipliers.size() == 1
            ? say(
                "We need not look beyond {}, which will turn out to work.",
                Words.numeral(last.number()))
            : say("For each $n$, we need not look beyond the number in the answer.");
    return text.then(least.onlyIf(topic.partOf(last.n()).least().isPresent()));
  }

  /** Returns what the numbers that are left may be called. */
  private String siftByDigitSum(Shortlist sieve) {
    Map<Ratio, Integer> divisors = new LinkedHashMap<>();
    multipliers.forEach(n -> divisors.put(n, DigitSum.divisor(base, n)));
    List<Sentence> multiples = new ArrayList<>();
    for (int divisor : divisors.values().stream().distinct().filter(one -> one > 1).toList()) {
      List<Ratio> own =
          multipliers.stream().filter(n -> divisors.getOrDefault(n, 1) == divisor).toList();
      multiples.add(
          formula(divisor).thenIf(!own.equals(multipliers), "if $n$ is {}", Sentence.any(own)));
    }
    Predicate<Candidate> isMultiple =
        one ->
            IntStream.of(one.number().positions()).sum() % divisors.getOrDefault(one.n(), 1) == 0;
    if (sieve.left().size() > Shortlist.FEW && sieve.keep(isMultiple)) {
      String which =
          base == 10 ? "the number is a multiple" : "the number and its digit sum are multiples";
      Sentence so =
          say(
              "{} {} of {}.",
              DigitSum.cancelling(topic, multipliers),
              which,
              Sentence.joined(multiples, ", and of "));
      sieve
          .add(DigitSum.difference(topic, multipliers).then(so))
          .with("rule", ArithmeticRules.DIGIT_SUM);
      return Set.copyOf(divisors.values()).size() == 1
          ? "multiples of " + Collections.max(divisors.values())
          : "such multiples";
    }
    return "numbers";
  }

  /** Its table has a row for each range in which the product has one first digit. */
  private void siftByFirstDigit(Shortlist sieve, List<Candidate> all, String kind) {
    Function<Candidate, Integer> first = one -> one.product().digit(one.number().length() - 1);
    if (sieve.left().size() > Shortlist.MANY
        && sieve.keep(one -> one.number().digits().contains(first.apply(one)))) {
      Function<Candidate, List<?>> range =
          one -> List.of(one.n(), one.number().length(), first.apply(one));
      Map<List<?>, List<Candidate>> ranges =
          all.stream()
              .collect(Collectors.groupingBy(range, LinkedHashMap::new, Collectors.toList()));
      Table table =
          Table.of("n", "range", "product starts with", kind + " that contain this digit");
      ranges.forEach(
          (key, own) -> {
            List<List<Sentence>> lines = sieve.leftInLines(one -> range.apply(one).equals(key));
            Object start = lines.isEmpty() ? "none" : Sentence.joined(lines.get(0), ", ");
            table.row(key.get(0), Shortlist.runs(own, one -> true), key.get(2), start);
            lines.stream()
                .skip(1)
                .forEach(line -> table.row("", "", "", Sentence.joined(line, ", ")));
          });

      String text =
          "The first digit of the product must also occur in the number. "
              + (ranges.size() == 1
                  ? "It is the same throughout this range, so list the {} that contain it."
                  : "So take each range in which that digit stays the same, and list the {} that"
                      + " contain it.");
      sieve.add(say(text, kind)).showing(multipliers.size() > 1 ? table : table.without("n"));
    }
  }

  private void siftByLastDigit(Shortlist sieve) {
    Map<Integer, SortedSet<Integer>> lasts = new LinkedHashMap<>();
    sieve.left().stream()
        .sorted(Comparator.comparing(one -> one.number().digit(0)))
        .forEach(
            one ->
                lasts
                    .computeIfAbsent(one.product().digit(0), unused -> new TreeSet<>())
                    .add(one.number().digit(0)));
    if (sieve.left().size() > Shortlist.MANY && sieve.keep(one -> one.hasProductDigit(0))) {
      Table table =
          Table.of(
              "number ends in",
              lasts.values().stream().map(own -> Sentence.joined(own, ", ")).toList());
      table.row("product ends in", List.copyOf(lasts.keySet()));
      Sentence text =
          say(
              "The last digit of the product must occur in the number as well. From that list, keep"
                  + " the numbers that contain it.");
      if (multipliers.size() == 1) {
        sieve.add(text).showing(table);
      } else {
        sieve.add(text.then("(It is the last digit of $n$ times the number's last digit.)"));
      }
    }
  }
}
