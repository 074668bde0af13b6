package org.permutiple.explain.counting;

import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.permutiple.explain.working.ArgumentKind;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.Alphabet;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.graph.Automaton;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.solve.choco.positions.ArithmeticRules;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.limits.StopCheck;
import org.permutiple.support.prose.Sentence;

/**
 * The arguments of a sentence or two against a condition: by the digit sum, by the first or the
 * last digit, and by there being one product. Each is an empty sentence where it does not apply.
 */
public final class Counting {
  /** So many states of a condition are looked at, to see what it says of the digit sum. */
  private static final int MOST_STATES = 5_000;

  /** Each is given at most so many columns. */
  private static final int MOST_COLUMNS = 4_000;

  private final Topic topic;
  private final Query query;
  private final int base;
  private final List<Integer> allowed;

  private Counting(Topic topic) {
    this.topic = topic;
    query = topic.query();
    base = topic.base();
    allowed = topic.allowedDigits();
  }

  /** The shortest of them that shows that a topic with open digits has no solution, if one does. */
  public static Optional<Working> argue(Topic topic) {
    Counting counting = new Counting(topic);
    List<Sentence> all = new ArrayList<>(List.of(counting.byOneProduct()));
    for (Ratio n : topic.query().hasGivenDigits() ? List.<Ratio>of() : topic.required()) {
      if (n.isDigitOf(topic.base())) {
        all.addAll(List.of(counting.byFirstDigit(n), counting.byLastDigit(n)));
      }
      all.add(counting.byDigitSum(n));
    }
    all.removeIf(Sentence::isEmpty);
    if (all.isEmpty()) {
      return Optional.empty();
    }
    Working working = topic.begin(ArgumentKind.COUNTING);
    working.tell(true, Collections.min(all, Comparator.comparing(one -> one.toString().length())));
    return Optional.of(working);
  }

  /**
   * What can be said by hand of a topic that has no argument: the first digit, and the digit sum.
   */
  public static Working easyFacts(Topic topic) {
    Working working = topic.begin(ArgumentKind.STEPS);
    List<Ratio> all = topic.multipliers();
    int base = topic.base();
    if (all.size() == 1 && all.get(0).isDigitOf(base) && !topic.query().hasGivenDigits()) {
      if (!topic.query().leadingZeros() && base <= Limits.EXPLAINED_BASE) {
        working.tell("{}.", firstDigit(base, all.get(0).numerator().intValue()));
      }
      if (Difference.divisor(base - 1, all.get(0)) > 1) {
        working.tell(Difference.byDigitSum(base).forOne(all.get(0))).by(ArithmeticRules.DIGIT_SUM);
      }
    }
    return working;
  }

  /** Which digits can start the number, without its full stop. */
  private static Sentence firstDigit(int base, int n) {
    int most = (base - 1) / n;
    return say("If the number starts with {}{},", most + 1, most + 2 < base ? " or more" : "")
        .then("then {} times it has more digits.", n)
        .then("So it must start with {}", among(IntStream.rangeClosed(1, most).boxed().toList()));
  }

  private static Sentence among(List<Integer> digits) {
    Sentence values = Sentence.values(digits);
    return sayIf(!values.equals(Sentence.any(digits)), "a digit from").then(values);
  }

  private Sentence byOneProduct() {
    int needed = query.quorum().least(topic.thisCase().multipliers().size());
    boolean needsSeveral = query.isJoint() && !query.triesEvery() && needed > 1;
    String partner = query.side().partner("product", "number");
    return say("Moving the digits as asked gives just one {}.", partner)
        .then("But different multipliers need different ones, as no number starts with $0$.")
        .onlyIf(needsSeveral && query.sigma().given().isPresent() && !query.leadingZeros());
  }

  /** Whether the question lets a digit start the number, or the product. */
  private IntPredicate mayStart(Side side) {
    List<Integer> start = query.side() == side ? query.conditions().fixedDigits(true) : List.of();
    return digit -> allowed.contains(digit) && (start.isEmpty() || start.get(0) == digit);
  }

  private Sentence byFirstDigit(Ratio multiplier) {
    int n = multiplier.numerator().intValue();
    int most = (base - 1) / n;
    IntPredicate inNumber = mayStart(Side.MULTIPLICAND);
    List<Integer> firsts = IntStream.rangeClosed(1, most).filter(inNumber).boxed().toList();
    List<Integer> below =
        IntStream.range(n, base).filter(p -> inNumber.test(p / n)).boxed().toList();
    if (query.leadingZeros() || below.stream().anyMatch(mayStart(Side.PRODUCT)::test)) {
      return Sentence.NOTHING;
    }
    CountingChecker.firstDigit(base, n, inNumber, mayStart(Side.PRODUCT));
    if (firsts.isEmpty()) {
      return say("{}, which the question rules out.", firstDigit(base, n));
    }
    return say("{}.", firstDigit(base, n))
        .thenIf(
            firsts.size() < most, "Of these, the question allows only {}.", Sentence.all(firsts))
        .then("The product then starts with {}, which the question rules out.", among(below));
  }

  private Sentence byLastDigit(Ratio n) {
    Set<Integer> ends = new TreeSet<>();
    allowed.forEach(digit -> ends.add(n.numerator().intValue() * digit % base));
    if (allowed.isEmpty() || base > Limits.EXPLAINED_BASE || !Collections.disjoint(allowed, ends)) {
      return Sentence.NOTHING;
    }
    CountingChecker.noLastDigit(Numeral.of(base, allowed), n);
    String text =
        "Whichever allowed digit the number ends in, {} times it ends in {}. The product has the"
            + " same digits as the number, so the number would contain such a digit, which the"
            + " question rules out.";
    return say(text, n, Sentence.any(ends));
  }

  private Sentence byDigitSum(Ratio n) {
    int step = Difference.divisor(base - 1, n);
    boolean applies =
        step > 1 && base * n.numerator().add(n.denominator()).doubleValue() <= MOST_COLUMNS;
    for (Condition condition : applies ? query.conditions() : Conditions.NONE) {
      Optional<Automaton> automaton = condition.automaton(new Alphabet(base, query.side(), n));
      QueryCase multiples = topic.thisCase().of(query.under(condition).forMultiplesOf(step));
      if (automaton.isPresent()
          && barsMultiples(automaton.get(), n, step)
          && CountingChecker.barsMultiples(multiples, n)) {
        String text =
            "Then the product and the digit sum are multiples of {} too. That cannot be, as {}.";
        return Difference.byDigitSum(base)
            .forOne(n)
            .then(text, step, Words.demand(query, List.of(condition)));
      }
    }
    return Sentence.NOTHING;
  }

  /** What a condition remembers of some columns, and the remainder of their digit sum. */
  private record Reading(long state, int remainder) {}

  /**
   * Whether a condition accepts some digits, but none whose sum is a multiple of a number. It is
   * given any columns in any order, so that it is the digit sum that decides, and never the
   * carries.
   */
  private boolean barsMultiples(Automaton automaton, Ratio n, int step) {
    Columns all = new Columns(base, List.of(n), query.side());
    Set<Reading> met = new HashSet<>();
    Deque<Reading> open = new ArrayDeque<>(List.of(new Reading(0, 0)));
    while (!open.isEmpty()) {
      StopCheck.poll();
      Reading last = open.remove();
      for (int x = 0; x < all.count(); x++) {
        long state =
            automaton.next(last.state, all.product(x, 0), all.multiplicand(x, 0), all.carry(x, 0));
        Reading next = new Reading(state, (last.remainder + all.digit(x)) % step);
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
