package org.permutiple.explain.counting;

import static org.permutiple.support.prose.Sentence.say;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.permutiple.explain.working.ArgumentKind;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Trial;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Equation;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.condition.Frame;
import org.permutiple.model.condition.Row;
import org.permutiple.model.query.Query;
import org.permutiple.solve.choco.positions.ArithmeticRules;
import org.permutiple.support.prose.Sentence;

/**
 * A list of numbers that holds every solution. Simple tests shorten it for as long as it is long,
 * and then each number that is left is multiplied out.
 */
final class Sieve {
  /** So few numbers are multiplied sooner than a further test is understood. */
  static final int FEW = 8;

  /** With more numbers than this, a reader gladly looks at the product's first and last digit. */
  static final int MANY = 48;

  /** So many rows stand in one list; more are set in columns, side by side. */
  private static final int ROWS_OF_A_LIST = 12;

  /**
   * A number to try.
   *
   * @param number it
   * @param n its multiplier
   * @param product the two multiplied, with at least as many digits as the number
   */
  record Candidate(Numeral number, Ratio n, Numeral product) {
    Candidate(Numeral number, Ratio n) {
      this(number, n, Trial.product(number, n).orElseThrow());
    }

    boolean keepsItsDigits() {
      return Arrays.equals(number.histogram(), product.histogram());
    }

    /** Whether the product's digit at a position is among the number's digits. */
    boolean hasProductDigit(int position) {
      return number.digits().contains(product.digit(position));
    }

    Sentence multiplied() {
      return Words.equation(number, n, product);
    }
  }

  private final Topic topic;
  private final List<Ratio> multipliers;
  private final Working working;
  private List<Candidate> left;

  /** Goes on from some steps, which have left some numbers. */
  Sieve(Topic topic, List<Ratio> multipliers, Working working, List<Candidate> candidates) {
    this.topic = topic;
    this.multipliers = multipliers;
    this.working = working;
    left = candidates;
  }

  /** The numbers that are left. */
  List<Candidate> left() {
    return left;
  }

  /** Adds the step of a test, if more than so many numbers are left and some of them fail it. */
  Optional<Step> sift(int enough, Predicate<Candidate> test, String rule, Sentence text) {
    Map<Boolean, List<Candidate>> passes = left.stream().collect(Collectors.partitioningBy(test));
    List<Candidate> gone = passes.getOrDefault(false, List.of());
    if (left.size() <= enough || gone.isEmpty()) {
      return Optional.empty();
    }
    CountingChecker.noSolutionAmong(topic, gone);
    left = passes.getOrDefault(true, List.of());
    Step step = topic.step(false, rule, text);
    working.add(step);
    return Optional.of(step);
  }

  /** The same, for a test that rests on the columns. */
  Optional<Step> sift(int enough, Predicate<Candidate> test, Sentence text) {
    return sift(enough, test, ArithmeticRules.COLUMN, text);
  }

  /** Sifts by each condition that can be seen in the number alone. */
  void siftByConditions() {
    Query query = topic.query();
    for (Condition condition :
        query.side() == Side.MULTIPLICAND ? query.conditions() : Conditions.NONE) {
      if (condition.readsSubjectOnly()) {
        sift(
            0,
            one -> {
              Frame frame =
                  new Frame(
                      topic.base(), one.number.length(), Side.MULTIPLICAND, query.leadingZeros());
              return condition.holds(
                  new Row(frame, one.product.positions(), one.n, one.number.positions()));
            },
            condition.name(),
            say("{}, so we drop all others.", Words.demand(query, List.of(condition)).capital()));
      }
    }
  }

  /** The whole argument, unless too many numbers are left. */
  Optional<Working> finish() {
    if (left.size() > Trial.MOST_TRIED) {
      return Optional.empty();
    }
    List<Equation> found =
        left.stream()
            .filter(Candidate::keepsItsDigits)
            .map(one -> new Equation(one.product, one.n, one.number))
            .toList();
    Step step = topic.step(found, outcome(found));
    working.add(
        left.size() > 1
            ? step.showing(table(found.size() > FEW && found.size() < left.size()))
            : step);
    working.argues(ArgumentKind.TRIAL);
    return Trial.finish(topic, working, found);
  }

  private Sentence outcome(List<Equation> found) {
    if (left.size() < 2) {
      return left.isEmpty()
          ? say("That leaves no number at all.")
          : say(
              "That leaves only {}, and {} has {} digits.",
              Words.numeral(left.get(0).number),
              left.get(0).multiplied(),
              found.isEmpty() ? "different" : "the same");
    }
    Sentence opening =
        say(
            "That leaves {} to try.",
            Words.counted(left.size(), multipliers.size() > 1 ? "multiplication" : "number"));
    if (found.isEmpty() || found.size() == left.size()) {
      return opening.then(
          found.isEmpty()
              ? "No product has the same digits as its number."
              : "Each product has the same digits as its number.");
    }
    return opening.then(
        "The product has the same digits only for {}.",
        found.size() > FEW
            ? "the " + Words.count(found.size()) + " that are marked with a star"
            : Trial.numbers(topic, found));
  }

  private Table table(boolean marks) {
    Table table = Table.of(say("number × {}", topic.name(multipliers)));
    left.forEach(one -> table.row(one.multiplied().thenIf(marks && one.keepsItsDigits(), "*")));
    int width = left.get(left.size() - 1).multiplied().toString().length() + 2;
    return table.folded(
        Math.max(1, Math.min(80 / width, (left.size() + ROWS_OF_A_LIST - 1) / ROWS_OF_A_LIST)));
  }
}
