package org.permutiple.explain.counting;

import static org.permutiple.support.prose.Sentence.say;

import java.math.BigInteger;
import java.util.List;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Words;
import org.permutiple.math.Ratio;
import org.permutiple.support.prose.Sentence;

/** What follows from a number and its product having the same digit sum. */
final class DigitSum {
  private DigitSum() {}

  /** The rule behind casting out nines. */
  static Sentence rule(int base) {
    Sentence rule =
        say("a number leaves the same remainder on division by {} as its digit sum does", base - 1);
    String why =
        "In base {}, {}, because the place values $1$, {}, {}, … each leave the remainder $1$.";
    return base == 10 ? say("{}.", rule.capital()) : say(why, base, rule, base, (long) base * base);
  }

  /** What divides the digit sum of every solution. It is checked. */
  static int divisor(int base, Ratio n) {
    int divisor =
        (base - 1)
            / n.numerator().subtract(n.denominator()).gcd(BigInteger.valueOf(base - 1L)).intValue();
    CountingChecker.digitSum(base, n, divisor);
    return divisor;
  }

  /**
   * How that gives a divisor of the number, for whole multipliers. The clause that names it is to
   * follow.
   */
  static Sentence cancelling(Topic topic, List<Ratio> multipliers) {
    int modulus = topic.base() - 1;
    int gain = multipliers.get(0).numerator().intValue() - 1;
    int common = modulus / divisor(topic.base(), multipliers.get(0));
    if (multipliers.size() > 1) {
      return say("Cancelling any factor that $n − 1$ shares with {} shows that", modulus);
    }
    if (common > 1) {
      String text =
          "Both {} and {} have the factor {}. Cancelling it shows that {} divides {} times the"
              + " number, and so";
      return gain == common
          ? say("Cancelling the factor {} of {} shows that", common, modulus)
          : say(text, modulus, gain, common, modulus / common, gain / common);
    }

    return gain == 1 ? say("So") : say("As {} and {} share no factor,", gain, modulus);
  }

  /** That b − 1 divides the difference of the two numerals, and what that difference is. */
  static Sentence difference(Topic topic, List<Ratio> multipliers) {
    Ratio n = multipliers.get(0);
    BigInteger gain = n.numerator().subtract(n.denominator()).abs();
    Sentence difference;
    if (multipliers.size() > 1) {
      difference = say("$({} − 1)$ times the number", topic.name(multipliers));
    } else if (n.isWhole()) {
      difference =
          gain.equals(BigInteger.ONE) ? say("the number itself") : say("{} times the number", gain);
    } else {
      difference =
          say(
              "{} if we write the number as {} and the product as {}",
              Words.times(gain, "k"),
              Words.times(n.denominator(), "k"),
              Words.times(n.numerator(), "k"));
    }
    return rule(topic.base())
        .then(
            "The number and the product have the same digit sum, so {} divides their difference,"
                + " which is {}.",
            topic.base() - 1,
            difference);
  }
}
