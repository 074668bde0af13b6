package org.permutiple.explain.counting;

import static org.permutiple.support.prose.Sentence.formula;
import static org.permutiple.support.prose.Sentence.say;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.permutiple.explain.working.Words;
import org.permutiple.math.Ratio;
import org.permutiple.support.notation.PuzzleText;
import org.permutiple.support.prose.Sentence;

/**
 * A number that divides the product minus the number, and what follows for the number. It is b − 1,
 * by the digit sum; where letters show how the digits move, it may be a multiple of that.
 *
 * @param modulus that number
 * @param why the reason
 */
record Difference(int modulus, Sentence why) {
  /** The rule behind casting out nines. */
  static Sentence rule(int base) {
    String same = "a number leaves the same remainder on division by {} as its digit sum does";
    Sentence rule = say(same, base - 1);
    String why =
        "In base {}, {}, because the place values $1$, {}, {}, … each leave the remainder $1$.";
    return base == 10 ? say("{}.", rule.capital()) : say(why, base, rule, base, (long) base * base);
  }

  static Difference byDigitSum(int base) {
    String same =
        "The number and the product have the same digit sum, so their difference is a multiple of"
            + " {}.";
    return new Difference(base - 1, rule(base).then(same, base - 1));
  }

  /** For a decimal puzzle of a few digits, unless nothing moves. */
  static Optional<Difference> byPlaces(PuzzleText text) {
    Map<Character, Integer> gains = new LinkedHashMap<>();
    for (int j = 0, place = 1; j < text.length(); j++, place *= 10) {
      gains.merge(text.p(j), place, Integer::sum);
      gains.merge(text.q(j), -place, Integer::sum);
    }
    gains.values().removeIf(gain -> gain == 0);
    List<Sentence> added = new ArrayList<>();
    List<Sentence> taken = new ArrayList<>();
    BigInteger common = BigInteger.ZERO;
    for (Map.Entry<Character, Integer> term : gains.entrySet()) {
      char symbol = term.getKey();
      Object digit = Character.isDigit(symbol) ? (Object) (symbol - '0') : term.getKey();
      (term.getValue() > 0 ? added : taken).add(Words.times(Math.abs(term.getValue()), digit));
      common = common.gcd(BigInteger.valueOf(term.getValue()));
    }
    Sentence terms = say("${} − {}$", Sentence.joined(added, " + "), Sentence.joined(taken, " − "));
    String places = "By place value, ${} − {} = {}$, which is a multiple of {}.";
    Sentence why = say(places, text.product(), text.multiplicand(), terms, common);
    return gains.isEmpty() ? Optional.empty() : Optional.of(new Difference(common.intValue(), why));
  }

  /** For n = a/d, the least k above 0 for which a modulus divides (a − d)·k. It is checked. */
  static int divisor(int modulus, Ratio n) {
    int common =
        n.numerator().subtract(n.denominator()).gcd(BigInteger.valueOf(modulus)).intValue();
    CountingChecker.divisor(modulus, n, modulus / common);
    return modulus / common;
  }

  /** What divides the number. */
  long divisor(Ratio n) {
    return divisor(modulus, n) * n.denominator().longValue();
  }

  /** The step from the difference to a divisor of the number, for one multiplier. */
  Sentence forOne(Ratio n) {
    int gain = n.numerator().subtract(n.denominator()).abs().intValue();
    int divisor = divisor(modulus, n);
    int rest = gain * divisor / modulus;
    Object whole = n.isWhole() ? "the number" : formula("k");
    IntFunction<Sentence> times = k -> say("{} {}", Words.often(k), whole);
    String fraction =
        "As {} is in lowest terms, the number is ${}·k$ and the product ${}·k$ for some whole $k$.";
    Object reduced = rest == 1 ? whole : times.apply(rest);
    String cancelling = "Cancelling the factor {} of both {} and {} shows that";
    Sentence so = rest < gain ? say(cancelling, gain / rest, gain, modulus) : say("So");
    String coprime = "As {} and {} share no factor, {} is a multiple of {}.";
    return why.thenIf(!n.isWhole(), fraction, n, n.denominator(), n.numerator())
        .then("That difference is {}.", gain == 1 ? say("{} itself", whole) : times.apply(gain))
        .thenIf(rest < gain || gain == 1, "{} {} is a multiple of {}.", so, reduced, divisor)
        .thenIf(rest > 1, coprime, rest, divisor, whole, divisor)
        .thenIf(!n.isWhole(), "So the number is a multiple of {}.", divisor(n));
  }

  /** The same, for a letter that stands for several whole multipliers. */
  Sentence forSeveral(Sentence n) {
    String text =
        "That difference is $({} − 1)$ times the number. So the number is a multiple of ${} ÷ g$,"
            + " where $g$ is the greatest common factor of ${} − 1$ and {}.";
    return why.then(text, n, modulus, n, modulus);
  }
}
