package org.permutiple.explain.counting;

import static java.util.function.Predicate.not;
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
import org.permutiple.explain.counting.Shortlist.Candidate;
import org.permutiple.explain.working.ArgumentKind;
import org.permutiple.explain.working.Step;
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

  /** Rules out as many multipliers as it can, unless the topic has no list of them. */
  public Optional<Narrowed> narrowed() {
    return topic.approaches().stream()
        .map(this::narrow)
        .min(Comparator.comparingInt(own -> own.multipliers.size()));
  }

  /** Where the digit sum alone rules out all, size is not looked at. */
  private Narrowed narrow(List<Ratio> multipliers) {
    Working working = topic.begin(ArgumentKind.COUNTING);
    boolean needsSize = multipliers.stream().anyMatch(this::suitsDigitSum);
    List<Ratio> large =
        multipliers.stream()
            .filter(n -> needsSize && n.isWhole() && isTooLarge(new Candidate(least, n)))
            .sorted()
            .toList();
    List<Ratio> small = multipliers.stream().filter(not(large::contains)).toList();
    if (!large.isEmpty()) {
      CountingChecker.arrangements(digits, topic.query().leadingZeros(), large, List.of());
      String text =
          "The number is at least {}, the least arrangement, and the product is at most {}, the"
              + " greatest. But {} is already too large.";
      Sentence sum = new Candidate(least, large.get(0)).multiplied();
      working.add(
          leaving(
              small,
              ArithmeticRules.COLUMN,
              say(text, Words.numeral(least), Words.numeral(greatest), sum)));
    }
    List<Ratio> left = small.stream().filter(this::suitsDigitSum).toList();
    if (left.size() < small.size()) {
      working.add(leaving(left, ArithmeticRules.DIGIT_SUM, byDigitSum(small, left)));
    }
    List<Ratio> gone =
        left.stream()
            .filter(n -> left.size() > 1 && n.isWhole() && lastDigits(n).isEmpty())
            .toList();
    List<Ratio> ending = left.stream().filter(not(gone::contains)).toList();
    if (!gone.isEmpty()) {
      gone.forEach(n -> CountingChecker.noLastDigit(digits, n));
      String text =
          "The product must end in one of the given digits. But {} times a given digit never does.";
      working.add(leaving(ending, ArithmeticRules.COLUMN, say(text, Sentence.any(gone))));
    }
    return new Narrowed(working, ending);
  }

  private Step leaving(List<Ratio> left, String rule, Sentence text) {
    return left.isEmpty()
        ? topic.step(true, rule, text)
        : topic
            .step(false, rule, text.then("So {}.", multiplierIs(left)))
            .with("left", Map.of("n", left));
  }

  private boolean isTooLarge(Candidate one) {
    return one.product().value().compareTo(greatest.value()) > 0;
  }

  private Sentence multiplierIs(List<Ratio> left) {
    return say(
        left.size() == 1 ? "${} = {}$" : "${}$ is {}",
        Words.multiplier(topic.query()),
        Words.among(left));
  }

  /** The given digits whose multiple ends in a given digit. */
  private List<Integer> lastDigits(Ratio n) {
    List<Integer> given = digits.digits().stream().distinct().sorted().toList();
    long times = n.numerator().mod(BigInteger.valueOf(topic.base())).longValue();
    return given.stream()
        .filter(last -> given.contains((int) (times * last % topic.base())))
        .toList();
  }

  private int sum() {
    return IntStream.of(digits.positions()).sum();
  }

  private boolean suitsDigitSum(Ratio n) {
    return sum() % DigitSum.divisor(topic.base(), n) == 0;
  }

  private BigInteger remainder(BigInteger times) {
    return times.multiply(BigInteger.valueOf(sum())).mod(BigInteger.valueOf(topic.base() - 1L));
  }

  private Sentence byDigitSum(List<Ratio> before, List<Ratio> left) {
    BigInteger rest = remainder(BigInteger.ONE);
    String both =
        "These digits add up to {}, so the number and the product both leave the remainder {}.";
    Sentence text = DigitSum.rule(topic.base()).then(both, sum(), rest);
    if (before.size() > 1) {
      return text.then(
              "Then ${} × {}$ must leave the remainder {} too.", topic.name(before), rest, rest)
          .thenIf(left.isEmpty(), "But it does not when {}.", multiplierIs(before));
    }
    BigInteger a = before.get(0).numerator();
    BigInteger d = before.get(0).denominator();
    Sentence other =
        sayIf(
            !before.get(0).isWhole(),
            ", and {} times the product leaves {}, though the two must be equal",
            d,
            remainder(d));
    return text.then(
        "But then {} times the number leaves the same remainder as ${} × {} = {}$, namely {}{}.",
        a,
        a,
        rest,
        a.multiply(rest),
        remainder(a),
        other);
  }

  /** Tries the arrangements that are small enough for some whole multipliers, if they are few. */
  public Optional<Working> argue(List<Ratio> multipliers) {
    List<Candidate> candidates = new ArrayList<>();
    List<Candidate> tooLarge = new ArrayList<>();
    for (Ratio n : multipliers) {
      List<Integer> order = new ArrayList<>(least.digits());
      for (boolean more = true; more; more = more && advance(order)) {
        if (!n.isWhole() || candidates.size() > MOST_LISTED) {
          return Optional.empty();
        }
        Candidate one = new Candidate(Numeral.of(topic.base(), order), n);
        more = !isTooLarge(one);
        (more ? candidates : tooLarge).add(one);
      }
    }
    CountingChecker.arrangements(digits, topic.query().leadingZeros(), multipliers, candidates);
    Shortlist sieve = new Shortlist(topic, multipliers, candidates);
    Sentence most = Words.numeral(greatest);
    Function<Ratio, Sentence> bound =
        n -> Words.numeral(Numeral.valueOf(greatest.value().divide(n.numerator()), topic.base()));
    if (multipliers.size() == 1 && topic.base() == 10) {
      String text =
          "The product is at most {}, the greatest arrangement. Dividing by {} shows that the"
              + " number is at most {}.";
      sieve.add(say(text, most, multipliers.get(0), bound.apply(multipliers.get(0))));
    } else if (multipliers.size() == 1) {
      // In another base it is easier to multiply than to divide.
      String text =
          "The product is at most {}, the greatest arrangement. But {} is already more than that,"
              + " so the number is less than {}.";
      sieve.add(
          say(text, most, tooLarge.get(0).multiplied(), Words.numeral(tooLarge.get(0).number())));
    } else {
      String text =
          "The number is at most the greatest arrangement divided by $n$. Rounding ${} ÷ n$ down"
              + " gives {}.";
      sieve.addForEach("upper bounds", bound, left -> say(text, most, left));
    }
    sieve.siftByConditions();
    if (sieve.left().size() > Shortlist.FEW + Shortlist.FEW / 2
        && sieve.keep(one -> one.hasProductDigit(0))) {
      String text =
          "The product must end in one of the given digits. Multiplying each of them shows that the"
              + " number can have only {}.";
      boolean isOne = multipliers.size() == 1 && lastDigits(multipliers.get(0)).size() == 1;
      sieve.addForEach(
          isOne ? "last digit" : "last digits",
          n -> Sentence.all(lastDigits(n)),
          left -> say(text, left));
    }
    Predicate<Candidate> starts = one -> one.hasProductDigit(digits.length() - 1);
    if (sieve.left().size() > Shortlist.MANY + Shortlist.FEW && sieve.keep(starts)) {
      String text = "The product must also start with one of the given digits. That rules out {}.";
      sieve.addForEach(
          "arrangements",
          n -> wrongStarts(candidates, starts.negate().and(one -> one.n().equals(n))),
          left -> say(text, left));
    }

    return sieve.finish();
  }

  /** These numbers lie in a few runs, so the reader need multiply only the ends of those. */
  private static Sentence wrongStarts(List<Candidate> all, Predicate<Candidate> fails) {
    List<Integer> firsts =
        all.stream().filter(fails).map(one -> one.product().digits().get(0)).distinct().toList();
    return firsts.isEmpty()
        ? Sentence.NOTHING
        : Sentence.joined(
            List.of(
                Shortlist.runs(all, fails),
                say("whose products start with {}", Sentence.any(firsts))),
            ", ");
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
}
