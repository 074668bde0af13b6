package org.permutiple.explain.counting;

import static java.util.function.Predicate.not;
import static org.permutiple.support.prose.Sentence.formula;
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
  private final int base;
  private final Numeral digits;
  private final Numeral least;
  private final Numeral greatest;
  private final Working opening;
  private List<Ratio> left;

  /** Whether a step has named the greatest arrangement. */
  private boolean isGreatestNamed;

  private Arrangements(Topic topic, Numeral digits, List<Ratio> multipliers) {
    this.topic = topic;
    this.digits = digits;
    base = topic.base();
    List<Integer> ascending = new ArrayList<>(digits.digits().stream().sorted().toList());
    greatest = Numeral.fromPositions(base, ascending.stream().mapToInt(digit -> digit).toArray());
    Collections.swap(ascending, 0, topic.query().leadingZeros() ? 0 : digits.histogram()[0]);
    least = Numeral.of(base, ascending);
    opening = topic.begin(ArgumentKind.COUNTING);
    left = multipliers;
    boolean hasOneForm = left.size() == 1 || left.stream().allMatch(Ratio::isWhole);
    // Where the digit sum alone rules out all, size is not looked at.
    if (left.stream().anyMatch(this::suitsDigitSum)) {
      narrowBySize();
    }
    if (hasOneForm && !left.stream().allMatch(this::suitsDigitSum)) {
      narrowByDigitSum();
    }
  }

  /**
   * For a topic with given digits that are not all 0: the approach that leaves the fewest
   * multipliers.
   */
  public static Optional<Arrangements> of(Topic topic) {
    Numeral digits = topic.thisCase().digits().orElse(null);
    if (digits == null
        || digits.length() > Limits.EXPLAINED_DIGITS
        || digits.value().signum() == 0) {
      return Optional.empty();
    }
    return topic.approaches().stream()
        .map(multipliers -> new Arrangements(topic, digits, multipliers))
        .min(Comparator.comparingInt(own -> own.left.size()));
  }

  /** The steps that rule out multipliers, which may be none. */
  public Working opening() {
    return opening;
  }

  /** The multipliers that they leave. */
  public List<Ratio> left() {
    return left;
  }

  private Step narrow(Predicate<Ratio> isKept, Sentence text) {
    left = left.stream().filter(isKept).toList();
    return left.isEmpty()
        ? opening.tell(true, text)
        : opening.tell(text.then("So {}.", multiplierIs())).with("left", Map.of("n", left));
  }

  private Sentence multiplierIs() {
    return Words.is(Words.multiplier(topic.query()), left);
  }

  private boolean isTooLarge(Numeral number, Ratio n) {
    return n.isWhole() && number.value().multiply(n.numerator()).compareTo(greatest.value()) > 0;
  }

  private void narrowBySize() {
    List<Ratio> large = left.stream().filter(n -> isTooLarge(least, n)).sorted().toList();
    isGreatestNamed = !large.isEmpty();
    if (isGreatestNamed) {
      CountingChecker.arrangements(digits, topic.query().leadingZeros(), large, List.of());
      String text =
          "The number is at least {}, the least arrangement, and the product is at most {}, the"
              + " greatest. But {} is already too large.";
      Sentence sum = new Candidate(least, large.get(0)).multiplied();
      narrow(not(large::contains), say(text, least, greatest, sum));
    }
  }

  private int sum() {
    return IntStream.of(digits.positions()).sum();
  }

  private boolean suitsDigitSum(Ratio n) {
    return sum() % Difference.divisor(base - 1, n) == 0;
  }

  private void narrowByDigitSum() {
    int rest = sum() % (base - 1);
    Ratio n = left.get(0);
    Sentence name = left.size() > 1 ? topic.name(left) : formula(n.numerator());
    Sentence rests = Sentence.all(left, own -> remainder(own.numerator()));
    Sentence due =
        n.isWhole()
            ? say("But the product leaves {}.", rest)
            : say(
                "But {} times the product, which is the same, leaves {}.",
                n.denominator(),
                remainder(n.denominator()));
    String both =
        "These digits add up to {}, so the number and the product both leave the remainder {}. Then"
            + " {} times the number leaves the same remainder as ${} × {}$.";
    Sentence text =
        Difference.rule(base)
            .then(both, sum(), rest, name, name, rest)
            .then(
                sayIf(left.size() > 1, "for ${} =$ {}", name, Sentence.all(left))
                    .then("that remainder is {}.", rests)
                    .capital());
    narrow(this::suitsDigitSum, text.then(due)).by(ArithmeticRules.DIGIT_SUM);
  }

  /** What so many times the digit sum leaves on division by b − 1. */
  private BigInteger remainder(BigInteger times) {
    return times.multiply(BigInteger.valueOf(sum())).mod(BigInteger.valueOf(base - 1L));
  }

  /** The rest of the argument: it tries the arrangements that are small enough, if they are few. */
  public Optional<Working> tried() {
    List<Candidate> candidates = new ArrayList<>();
    Numeral next = least;
    for (Ratio n : left) {
      for (next = least; !isTooLarge(next, n); next = after(next)) {
        if (!n.isWhole() || candidates.size() > MOST_LISTED) {
          return Optional.empty();
        }
        candidates.add(new Candidate(next, n));
      }
    }
    CountingChecker.arrangements(digits, topic.query().leadingZeros(), left, candidates);
    Shortlist list = new Shortlist(topic, left, candidates);
    tellSize(list, next);
    list.siftByConditions();
    if (list.left().size() > Shortlist.FEW && list.keep(one -> one.hasProductDigit(0))) {
      tellLastDigits(list);
    }
    return list.finish(Optional.empty());
  }

  private void tellSize(Shortlist list, Numeral tooLarge) {
    Function<Ratio, Numeral> bound =
        n -> Numeral.valueOf(greatest.value().divide(n.numerator()), base);
    list.note("number at most", bound);
    Sentence most = say("at most ${} ÷ {}$", greatest, list.n);
    if (!list.isOfSeveral) {
      // In another base it is easier to multiply than to divide.
      Sentence sum = new Candidate(tooLarge, left.get(0)).multiplied();
      most =
          base == 10
              ? say("{}, that is, at most {}", most, bound.apply(left.get(0)))
              : say("less than {}, as {} is too large", tooLarge, sum);
    }
    String since = "the product is at most {}, the greatest arrangement. So";
    list.working.tell(
        sayIf(!isGreatestNamed, since, greatest).then("the number is {}.", most).capital());
  }

  private void tellLastDigits(Shortlist list) {
    List<Integer> given = digits.digits().stream().distinct().sorted().toList();
    Function<Ratio, List<Integer>> lasts =
        n -> given.stream().filter(last -> given.contains(times(last, n).digit(0))).toList();
    list.note(
        "possible last digits",
        n -> lasts.apply(n).isEmpty() ? "none" : Sentence.any(lasts.apply(n)));
    Sentence ending = say("The product must end in one of the given digits.");
    if (list.isOfSeveral) {
      list.working.tell(ending.then("For each {}, that limits the number's last digit.", list.n));
      return;
    }
    Sentence products = Sentence.all(given, last -> times(last, left.get(0)));
    Sentence own = Sentence.any(lasts.apply(left.get(0)));
    Sentence so =
        own.isEmpty() ? say("no last digit is possible") : say("the number ends in {}", own);
    String text = "Multiplying the digits {} by {} gives {}. So {}.";
    list.working.tell(ending.then(text, Sentence.all(given), list.n, products, so));
  }

  private Numeral times(int digit, Ratio n) {
    return new Candidate(Numeral.of(base, List.of(digit)), n).product();
  }

  /** The next greater arrangement. The greatest has none, but is too large for any multiplier. */
  private static Numeral after(Numeral number) {
    List<Integer> order = new ArrayList<>(number.digits());
    int i = order.size() - 2;
    while (order.get(i) >= order.get(i + 1)) {
      i--;
    }
    int k = order.size() - 1;
    while (order.get(k) <= order.get(i)) {
      k--;
    }
    Collections.swap(order, i, k);
    Collections.reverse(order.subList(i + 1, order.size()));
    return Numeral.of(number.base(), order);
  }
}
