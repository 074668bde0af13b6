package org.permutiple.explain.counting;

import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.permutiple.explain.working.ArgumentKind;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.solve.choco.positions.ArithmeticRules;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.prose.Sentence;

/**
 * Size and the digit sum, where the digits are given. They first rule out multipliers, and then
 * arrangements.
 */
public final class Arrangements {
  /** A reader can go through so many arrangements in increasing order, looking at last digits. */
  private static final int MOST_LISTED = 240;

  private final Topic topic;
  private final Numeral digits;
  private final Numeral least;
  private final Numeral greatest;

  /**
   * The first steps of an argument.
   *
   * @param steps they, which may be none
   * @param multipliers those that they leave
   */
  public record Narrowed(Working steps, List<Ratio> multipliers) {}

  private Arrangements(Topic topic, Numeral digits) {
    this.topic = topic;
    this.digits = digits;
    List<Integer> ascending = new ArrayList<>(digits.digits().stream().sorted().toList());
    greatest =
        Numeral.fromPositions(digits.base(), ascending.stream().mapToInt(digit -> digit).toArray());
    if (!topic.query().leadingZeros()) {
      Collections.swap(ascending, 0, digits.histogram()[0]);
    }
    least = Numeral.of(digits.base(), ascending);
  }

  /** For a topic with given digits that are not all 0. */
  public static Optional<Arrangements> of(Topic topic) {
    return topic
        .thisCase()
        .digits()
        .filter(digits -> digits.value().signum() > 0 && digits.length() <= Limits.EXPLAINED_DIGITS)
        .map(digits -> new Arrangements(topic, digits));
  }

  /** Rules out some multipliers. Where the digit sum alone rules out all, size is not looked at. */
  public Narrowed narrow(List<Ratio> multipliers) {
    Working working = topic.begin(ArgumentKind.COUNTING);
    boolean needsSize =
        multipliers.stream().anyMatch(this::suitsDigitSum)
            && multipliers.stream().allMatch(Ratio::isWhole);
    List<Ratio> small = needsSize ? bySize(working, multipliers) : multipliers;
    List<Ratio> left = small.stream().filter(this::suitsDigitSum).toList();
    if (left.size() < small.size()) {
      working.add(
          narrowing(
              left, ArithmeticRules.DIGIT_SUM, byDigitSum(multipliers.size() > 1, small, left)));
    }
    return new Narrowed(working, left);
  }

  private Step narrowing(List<Ratio> left, String rule, Sentence text) {
    return topic
        .step(left.isEmpty(), rule, text)
        .with("left", left.isEmpty() ? Map.of() : Map.of("n", left));
  }

  private boolean isTooLarge(Sieve.Candidate one) {
    return one.product().value().compareTo(greatest.value()) > 0;
  }

  private Sentence multiplierIs(List<Ratio> left) {
    String n = Words.multiplier(topic.query());
    return left.size() == 1
        ? say("${} = {}$", n, left.get(0))
        : say("${}$ is {}", n, Words.among(left));
  }

  private List<Ratio> bySize(Working working, List<Ratio> multipliers) {
    List<Ratio> left =
        multipliers.stream().filter(n -> !isTooLarge(new Sieve.Candidate(least, n))).toList();
    multipliers.stream()
        .filter(n -> !left.contains(n))
        .min(Comparator.naturalOrder())
        .ifPresent(
            n -> {
              CountingChecker.tooLarge(digits, topic.query().leadingZeros(), n);
              Sentence text =
                  say(
                      "The number is at least {}, and the product is at most {}. But already {} is"
                          + " more than that.",
                      Words.numeral(least),
                      Words.numeral(greatest),
                      new Sieve.Candidate(least, n).multiplied());
              working.add(
                  narrowing(
                      left,
                      ArithmeticRules.COLUMN,
                      left.isEmpty() ? text : text.then("So {}.", multiplierIs(left))));
            });
    return left;
  }

  private int sum() {
    return IntStream.of(digits.positions()).sum();
  }

  private boolean suitsDigitSum(Ratio n) {
    return sum() % DigitSum.divisor(topic.base(), n) == 0;
  }

  private Sentence byDigitSum(boolean isUnknown, List<Ratio> before, List<Ratio> left) {
    BigInteger modulus = BigInteger.valueOf(topic.base() - 1L);
    BigInteger remainder = BigInteger.valueOf(sum()).mod(modulus);
    Sentence text =
        DigitSum.rule(topic.base())
            .then(
                "These digits add up to {}, so the number and the product both leave the remainder"
                    + " {}.",
                sum(),
                remainder);
    Ratio n = before.get(0);
    if (before.size() > 1) {
      return text.then(
              "Then {} must leave the remainder {} too.",
              say("${} × {}$", topic.name(before), remainder),
              remainder)
          .then(
              left.isEmpty()
                  ? say("But it does not when {}.", multiplierIs(before))
                  : say(
                      "That leaves only {}.",
                      Sentence.all(left.stream().map(one -> multiplierIs(List.of(one))).toList())));
    }
    return text.then(
        "But then {} times the number leaves the remainder {}{}.",
        n.numerator(),
        n.numerator().multiply(remainder).mod(modulus),
        n.isWhole()
            ? sayIf(isUnknown, ", so it is not the product")
            : say(
                ", and {} times the product leaves {}, though the two must be equal",
                n.denominator(),
                n.denominator().multiply(remainder).mod(modulus)));
  }

  /** Tries the arrangements that are small enough for some whole multipliers, if they are few. */
  public Optional<Working> argue(List<Ratio> multipliers) {
    if (!multipliers.stream().allMatch(Ratio::isWhole)) {
      return Optional.empty();
    }
    List<Sieve.Candidate> candidates = new ArrayList<>();
    List<Sieve.Candidate> tooLarge = new ArrayList<>();
    for (Ratio n : multipliers) {
      List<Integer> order = new ArrayList<>(least.digits());
      for (boolean more = true; more; more = more && advance(order)) {
        Sieve.Candidate one = new Sieve.Candidate(Numeral.of(topic.base(), order), n);
        more = !isTooLarge(one);
        (more ? candidates : tooLarge).add(one);
        if (candidates.size() > MOST_LISTED) {
          return Optional.empty();
        }
      }
    }
    CountingChecker.arrangements(digits, topic.query().leadingZeros(), multipliers, candidates);
    Working working = topic.begin(ArgumentKind.TRIAL);
    working.add(bounds(multipliers, tooLarge));
    Sieve sieve = new Sieve(topic, multipliers, working, candidates);
    sieve.siftByConditions();
    siftByFirstDigit(sieve, multipliers, candidates);
    siftByLastDigit(sieve, multipliers);
    return sieve.finish();
  }

  /** Steps to the next greater arrangement, if there is one. */
  private static boolean advance(List<Integer> order) {
    int i = order.size() - 2;
    while (i >= 0 && order.get(i) >= order.get(i + 1)) {
      i--;
    }
    if (i < 0) {
      return false;
    }
    int k = order.size() - 1;
    while (order.get(k) <= order.get(i)) {
      k--;
    }
    Collections.swap(order, i, k);
    Collections.reverse(order.subList(i + 1, order.size()));
    return true;
  }

  /** The greatest arrangement is too large for any multiplier, so each has a first that is. */
  private Step bounds(List<Ratio> multipliers, List<Sieve.Candidate> tooLarge) {
    if (multipliers.size() == 1) {
      return topic.step(
          false,
          say(
              "The greatest arrangement is {}, and {} is more than that. So the number is less than"
                  + " {}.",
              Words.numeral(greatest),
              tooLarge.get(0).multiplied(),
              Words.numeral(tooLarge.get(0).number())));
    }
    Table table = Table.of(topic.name(multipliers), "the number is less than", "because");
    tooLarge.forEach(one -> table.row(one.n(), Words.numeral(one.number()), one.multiplied()));
    return topic
        .step(
            false,
            say(
                "The product cannot be more than the greatest arrangement, {}. That bounds the"
                    + " number.",
                Words.numeral(greatest)))
        .showing(table);
  }

  /** The numbers that pass lie in a few runs, so the reader need multiply only their ends. */
  private void siftByFirstDigit(Sieve sieve, List<Ratio> multipliers, List<Sieve.Candidate> all) {
    Predicate<Sieve.Candidate> passes = one -> one.hasProductDigit(digits.length() - 1);
    Table table = Table.of(Words.multiplier(topic.query()), "arrangements that are left");
    for (Ratio n : multipliers) {
      List<Sentence> runs = new ArrayList<>();
      List<Sieve.Candidate> own = all.stream().filter(one -> one.n().equals(n)).toList();
      for (int from = 0; from < own.size(); from++) {
        List<Sieve.Candidate> run = own.stream().skip(from).takeWhile(passes).toList();
        runs.add(
            run.isEmpty()
                ? Sentence.NOTHING
                : Words.span(run.get(0).number(), run.get(run.size() - 1).number()));
        from += run.size();
      }
      table.row(n, Sentence.all(runs).isEmpty() ? "none" : Sentence.all(runs));
    }
    boolean isOne = multipliers.size() == 1;
    String left = isOne ? table.rows().get(0).get(1) : "the arrangements in the table";
    Sentence text =
        say("The product must start with one of the given digits. That leaves {}.", left);
    sieve
        .sift(Sieve.MANY, passes, text)
        .filter(unused -> !isOne)
        .ifPresent(step -> step.showing(table));
  }

  private void siftByLastDigit(Sieve sieve, List<Ratio> multipliers) {
    Function<Ratio, List<Integer>> lasts =
        n ->
            digits.digits().stream()
                .distinct()
                .sorted()
                .filter(
                    last ->
                        digits
                            .digits()
                            .contains(
                                new Sieve.Candidate(Numeral.of(topic.base(), List.of(last)), n)
                                    .product()
                                    .digit(0)))
                .toList();
    Sentence text = say("The product must end in one of the given digits too.");
    List<Integer> only = lasts.apply(multipliers.get(0));
    Optional<Step> step =
        sieve.sift(
            Sieve.FEW + Sieve.FEW / 2,
            one -> one.hasProductDigit(0),
            multipliers.size() > 1
                ? text.then("That limits the last digit of the number.")
                : only.isEmpty()
                    ? text.then("But {} times a given digit never does.", multipliers.get(0))
                    : text.then(
                        "Multiplying each of them by {} shows that the number ends in {}.",
                        multipliers.get(0),
                        Sentence.any(only)));
    if (multipliers.size() > 1) {
      Table table = Table.of(topic.name(multipliers), "the number can end in");
      multipliers.forEach(
          n ->
              table.row(
                  n, lasts.apply(n).isEmpty() ? "none of them" : Sentence.any(lasts.apply(n))));
      step.ifPresent(own -> own.showing(table));
    }
  }
}
