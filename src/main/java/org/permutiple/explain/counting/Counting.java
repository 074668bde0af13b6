package org.permutiple.explain.counting;

import static org.permutiple.support.prose.Sentence.say;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.explain.working.ArgumentKind;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.Alphabet;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.graph.Automaton;
import org.permutiple.model.query.Query;
import org.permutiple.solve.choco.positions.ArithmeticRules;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.limits.StopCheck;
import org.permutiple.support.prose.Sentence;

/**
 * The arguments of a sentence or two against a condition: by the digit sum, by the first or the
 * last digit, and by there being one product.
 */
public final class Counting {
  /** So many states of a condition are looked at, to see what it says of the digit sum. */
  private static final int MOST_STATES = 5_000;

  /** Each is given at most so many columns. */
  private static final int MOST_COLUMNS = 4_000;

  private final Topic topic;
  private final Query query;
  private final int base;

  private Counting(Topic topic) {
    this.topic = topic;
    query = topic.query();
    base = topic.base();
  }

  /** The shortest of them that shows that a topic has no solution, if one does. */
  public static Optional<Working> argue(Topic topic) {
    Counting counting = new Counting(topic);
    Stream<Optional<List<Sentence>>> byMultiplier =
        topic.required().stream()
            .filter(n -> n.numerator().max(n.denominator()).bitLength() < Short.SIZE)
            .flatMap(
                n ->
                    Stream.of(
                        counting.byFirstDigit(n), counting.byLastDigit(n), counting.byDigitSum(n)));
    return Stream.concat(Stream.of(counting.byOneProduct()), byMultiplier)
        .flatMap(Optional::stream)
        .map(counting::written)
        .min(Comparator.comparingLong(Working::size));
  }

  /**
   * What can be said by hand of a topic that has no argument: the first digit, and the digit sum.
   */
  public static Working easyFacts(Topic topic) {
    Working working = topic.begin(ArgumentKind.STEPS);
    Query query = topic.query();
    List<Ratio> multipliers = topic.multipliers();
    if (multipliers.size() == 1
        && multipliers.get(0).isDigitOf(topic.base())
        && !query.hasGivenDigits()) {
      int divisor = DigitSum.divisor(topic.base(), multipliers.get(0));
      if (!query.leadingZeros() && topic.base() <= Limits.EXPLAINED_BASE) {
        working.add(
            topic.step(false, say("{}.", new Counting(topic).firstDigit(multipliers.get(0)))));
      }
      if (divisor > 1) {
        Sentence so =
            DigitSum.cancelling(topic, multipliers)
                .then("the number is a multiple of {}.", divisor);
        working.add(
            topic.step(
                false,
                ArithmeticRules.DIGIT_SUM,
                DigitSum.difference(topic, multipliers).then(so)));
      }
    }
    return working;
  }

  /** Which digits can start the number, without its full stop. */
  private Sentence firstDigit(Ratio n) {
    int most = (base - 1) / n.numerator().intValue();
    String text =
        "If the number starts with {}{}, then {} times it has more digits. So it must start with"
            + " {}";
    return say(
        text,
        most + 1,
        most + 2 < base ? " or more" : "",
        n,
        digitAmong(IntStream.rangeClosed(1, most).boxed().toList()));
  }

  private Working written(List<Sentence> sentences) {
    Working working = topic.begin(ArgumentKind.COUNTING);
    for (int i = 0; i < sentences.size(); i++) {
      working.add(
          topic
              .step(
                  i == sentences.size() - 1 ? Step.Kind.CONCLUDE : Step.Kind.IDENTITY,
                  ArithmeticRules.COLUMN,
                  sentences
                      .get(i)
                      .then(Words.closing(topic.depth()).onlyIf(i == sentences.size() - 1)))
              .with("removed", List.of()));
    }
    return working;
  }

  private Optional<List<Sentence>> byOneProduct() {
    boolean needsSeveral =
        query.isJoint()
            && !query.triesEvery()
            && query.quorum().least(topic.thisCase().multipliers().size()) > 1;
    if (!needsSeveral || query.sigma().given().isEmpty() || query.leadingZeros()) {
      return Optional.empty();
    }
    return Optional.of(
        List.of(
            say(
                "Moving the digits in the way that is asked gives just one {}. But different"
                    + " multipliers need different ones, as the {} is not $0$.",
                query.side().partner("product", "number"),
                query.side().subject("product", "number"))));
  }

  private Optional<List<Sentence>> byFirstDigit(Ratio n) {
    if (!n.isDigitOf(base) || query.leadingZeros() || query.hasGivenDigits()) {
      return Optional.empty();
    }
    int times = n.numerator().intValue();
    int[] supply = query.conditions().supply(base, 1);
    List<Integer> start = query.conditions().fixedDigits(true);
    boolean isOfProduct = query.side() == Side.PRODUCT;
    IntPredicate mayStartNumber =
        digit -> supply[digit] > 0 && (start.isEmpty() || isOfProduct || start.get(0) == digit);
    IntPredicate mayStartProduct =
        digit -> supply[digit] > 0 && (start.isEmpty() || !isOfProduct || start.get(0) == digit);
    int most = (base - 1) / times;
    List<Integer> firsts = IntStream.rangeClosed(1, most).filter(mayStartNumber).boxed().toList();
    List<Integer> below =
        firsts.stream()
            .flatMap(
                first ->
                    IntStream.range(times * first, Math.min(base, times * (first + 1))).boxed())
            .toList();
    if (below.stream().anyMatch(mayStartProduct::test)) {
      return Optional.empty();
    }
    CountingChecker.firstDigit(base, times, mayStartNumber, mayStartProduct);
    Sentence size = firstDigit(n);
    if (firsts.isEmpty()) {
      return Optional.of(List.of(say("{}, which the question rules out.", size)));
    }
    return Optional.of(
        List.of(
            say("{}.", size)
                .thenIf(
                    firsts.size() < most,
                    "Of these, the question allows only {}.",
                    Sentence.all(firsts)),
            say(
                "The product then starts with {}, which the question rules out.",
                digitAmong(below))));
  }

  private Optional<List<Sentence>> byLastDigit(Ratio n) {
    if (!n.isDigitOf(base) || query.hasGivenDigits() || base > Limits.EXPLAINED_BASE) {
      return Optional.empty();
    }
    int[] supply = query.conditions().supply(base, 1);
    List<Integer> allowed =
        IntStream.range(0, base).filter(digit -> supply[digit] > 0).boxed().toList();
    List<Integer> ends =
        allowed.stream()
            .map(digit -> n.numerator().intValue() * digit % base)
            .distinct()
            .sorted()
            .toList();
    if (allowed.isEmpty() || !Collections.disjoint(allowed, ends)) {
      return Optional.empty();
    }
    CountingChecker.noLastDigit(Numeral.of(base, allowed), n);
    String text =
        "Whichever allowed digit the number ends in, {} times it ends in {}. The product has the"
            + " same digits as the number, so the number would contain such a digit, which the"
            + " question rules out.";
    return Optional.of(List.of(say(text, n, Sentence.any(ends))));
  }

  private static Sentence digitAmong(List<Integer> digits) {
    return Sentence.values(digits).equals(Sentence.any(digits))
        ? Sentence.any(digits)
        : say("a digit from {}", Sentence.values(digits));
  }

  private Optional<List<Sentence>> byDigitSum(Ratio n) {
    int step = DigitSum.divisor(base, n);
    return Optional.of(step)
        .filter(unused -> step > 1 && !query.hasGivenDigits())
        .flatMap(unused -> conflict(n, step))
        .map(
            conflict ->
                List.of(
                    DigitSum.difference(topic, List.of(n)),
                    say(
                        "So the number, the product and their digit sum are multiples of {}. That"
                            + " cannot be, as {}.",
                        step,
                        conflict)));
  }

  /** What in the question keeps the digit sum from being a multiple of a number. */
  private Optional<Sentence> conflict(Ratio n, int step) {
    for (Condition condition : query.conditions()) {
      Optional<Automaton> automaton = condition.automaton(new Alphabet(base, query.side(), n));
      if (automaton.isPresent()
          && base * n.numerator().add(n.denominator()).longValue() <= MOST_COLUMNS
          && barsMultiples(automaton.get(), n, step)
          && CountingChecker.barsMultiples(
              topic.thisCase().of(query.under(condition).forMultiplesOf(step)), n)) {
        return Optional.of(Words.demand(query, List.of(condition)));
      }
    }
    return Optional.empty();
  }

  /** What a condition remembers of some columns, and the remainder of their digit sum. */
  private record Reading(long state, int remainder) {}

  /**
   * Whether a condition accepts some digits, but none whose sum is a multiple of a number. It is
   * given any columns in any order, so that it is the digit sum that decides, and never the
   * carries.
   */
  private boolean barsMultiples(Automaton automaton, Ratio n, int step) {
    Columns columns = new Columns(base, List.of(n), query.side());
    Set<Reading> met = new HashSet<>();
    Deque<Reading> open = new ArrayDeque<>(List.of(new Reading(0, 0)));
    while (!open.isEmpty()) {
      StopCheck.poll();
      Reading reading = open.remove();
      for (int x = 0; x < columns.count(); x++) {
        long state =
            automaton.next(
                reading.state,
                columns.product(x, 0),
                columns.multiplicand(x, 0),
                columns.carry(x, 0));
        Reading next = new Reading(state, (reading.remainder + columns.digit(x)) % step);
        if (state != Automaton.DEAD && met.add(next)) {
          if (met.size() > MOST_STATES || (next.remainder == 0 && automaton.accepts(state))) {
            return false;
          }
          open.add(next);
        }
      }
    }
    return met.stream().anyMatch(reading -> automaton.accepts(reading.state));
  }
}
