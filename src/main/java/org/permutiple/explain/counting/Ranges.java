package org.permutiple.explain.counting;

import static org.permutiple.support.prose.Sentence.formula;
import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.permutiple.explain.working.Topic;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;
import org.permutiple.question.Solution;
import org.permutiple.support.prose.Sentence;

/**
 * The numbers with open digits whose product is no longer than they are: a range for each
 * multiplier and length.
 */
final class Ranges {
  /** The ranges hold at most so many numbers. */
  private static final int MOST_NUMBERS = 12_000;

  private final Topic topic;
  private final List<Candidate> all = new ArrayList<>();
  private final Map<Ratio, List<Sentence>> ranges = new HashMap<>();

  /** The multiplications that just miss a range. */
  private final List<Sentence> tooLong = new ArrayList<>();

  private Ranges(Topic topic) {
    this.topic = topic;
  }

  /** Those numbers, with the step that says so, unless they are too many. */
  static Optional<Shortlist> of(Topic topic, List<Ratio> multipliers) {
    // One digit above 0 is never its own product.
    int shortest =
        Math.max(topic.shortest(), topic.query().leadingZeros() || topic.longest() == 1 ? 1 : 2);
    Ranges found = new Ranges(topic);
    for (Ratio n : multipliers) {
      for (int length = shortest; length <= topic.partOf(n).longest(); length++) {
        if (Math.pow(topic.base(), length) > Integer.MAX_VALUE || !found.add(n, length)) {
          return Optional.empty();
        }
      }
    }
    Shortlist list = new Shortlist(topic, multipliers, found.all);
    Function<Ratio, Sentence> own = n -> Sentence.any(found.ranges.getOrDefault(n, List.of()));
    list.note("the number is", own);
    Optional<Numeral> least = found.least(multipliers.get(0));
    Object beyond =
        list.isOfSeveral
            ? "the number in the answer"
            : say("{}, which will turn out to work", Sentence.all(least.stream().toList()));
    Sentence already = Sentence.all(found.tooLong).onlyIf(!list.isOfSeveral);
    Sentence text =
        sayIf(shortest > topic.shortest(), "A single digit cannot be rearranged, and")
            .then("the product must not have more digits than the number.")
            .thenIf(!already.isEmpty(), "It is first too long at {}.", already)
            .thenIf(least.isPresent(), "We need not look beyond {}.", beyond)
            .thenIf(list.isOfSeveral, "That gives a range for each {}.", list.n)
            .thenIf(!list.isOfSeveral, "So the number is {}.", own.apply(multipliers.get(0)));
    list.working.tell(text.capital());
    return found.all.isEmpty() ? Optional.empty() : Optional.of(list);
  }

  /** "from 1000 to 1428". */
  static Sentence from(Numeral first, Numeral last) {
    return first.equals(last) ? formula(first) : say("from {} to {}", first, last);
  }

  /**
   * The least solution, where only that is asked for and the numbers come in the question's order.
   */
  private Optional<Numeral> least(Ratio n) {
    boolean isInOrder = topic.query().side() == Side.MULTIPLICAND;
    return topic.partOf(n).least().filter(unused -> isInOrder).map(Solution::multiplicand);
  }

  /** Adds the range of one multiplier and length, unless the numbers would be too many. */
  private boolean add(Ratio n, int length) {
    int base = topic.base();
    LongFunction<Numeral> numeral =
        k -> Numeral.valueOf(BigInteger.valueOf(k), base).padded(length);
    long d = n.denominator().longValue();
    long unit = BigInteger.valueOf(base).pow(length - 1).longValue();
    long from = topic.query().leadingZeros() ? 0 : unit;
    long to = (unit * base - 1) * d / n.numerator().longValue();
    CountingChecker.greatestFitting(numeral.apply(to), n);
    Optional<Numeral> least = least(n).filter(own -> own.length() == length);
    if (least.isPresent()) {
      to = least.get().value().longValue();
    } else if (n.isWhole()) {
      tooLong.add(new Candidate(numeral.apply(to + 1), n).multiplied());
    }
    if (all.size() + to - from > MOST_NUMBERS) {
      return false;
    }
    // Under a fraction, only the multiples of its denominator have a whole product.
    for (long k = (from + d - 1) / d * d; k <= to; k += d) {
      all.add(new Candidate(numeral.apply(k), n));
    }
    ranges
        .computeIfAbsent(n, unused -> new ArrayList<>())
        .add(from(numeral.apply(from), numeral.apply(to)).onlyIf(from <= to));
    return true;
  }
}
