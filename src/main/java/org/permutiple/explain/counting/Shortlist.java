package org.permutiple.explain.counting;

import static org.permutiple.support.prose.Sentence.say;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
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
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Frame;
import org.permutiple.model.condition.Row;
import org.permutiple.model.query.Query;
import org.permutiple.support.prose.Sentence;

/**
 * A list of numbers that holds every solution. Simple tests shorten it for as long as it is long,
 * and then each number that is left is multiplied out.
 */
final class Shortlist {
  /** So few numbers are multiplied sooner than a further test is understood. */
  static final int FEW = 8;

  /** With more numbers than this, a reader gladly looks at the product's first and last digit. */
  static final int MANY = 16;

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

  /** Starts from some numbers, ascending for each multiplier. */
  Shortlist(Topic topic, List<Ratio> multipliers, List<Candidate> candidates) {
    this.topic = topic;
    this.multipliers = multipliers;
    working = topic.begin(ArgumentKind.TRIAL);
    left = candidates;
  }

  /** The numbers that are left. */
  List<Candidate> left() {
    return left;
  }

  /** Drops the numbers that fail a test, which is checked. It says whether any did. */
  boolean keep(Predicate<Candidate> test) {
    List<Candidate> gone = left.stream().filter(test.negate()).toList();
    CountingChecker.noSolutionAmong(topic, gone);
    left = left.stream().filter(test).toList();
    return !gone.isEmpty();
  }

  Step add(Sentence text) {
    Step step = topic.step(false, text);
    working.add(step);
    return step;
  }

  /**
   * Adds a step that leaves something to each multiplier: in its sentence for a few, and else in a
   * table.
   */
  void addForEach(String what, Function<Ratio, Sentence> own, UnaryOperator<Sentence> text) {
    if (multipliers.size() == 1) {
      Sentence some = own.apply(multipliers.get(0));
      add(text.apply(say(some.isEmpty() ? "no {}" : "the {}", what).then(some)));
    } else if (multipliers.size() <= 3
        && multipliers.stream().noneMatch(n -> own.apply(n).isEmpty())) {
      List<Sentence> each =
          multipliers.stream()
              .map(n -> own.apply(n).then("(for ${} = {}$)", topic.name(multipliers), n))
              .toList();
      add(text.apply(say("the {}", what).then(Sentence.clauses(each))));
    } else {
      Table table = Table.of(topic.name(multipliers), what);
      multipliers.forEach(n -> table.row(n, own.apply(n).isEmpty() ? "none" : own.apply(n)));
      add(text.apply(say("the {} in the table", what))).showing(table);
    }
  }

  /** The numbers that are left and pass a test, cut into lines that fit a table. */
  List<List<Sentence>> leftInLines(Predicate<Candidate> test) {
    List<Sentence> all = left.stream().filter(test).map(one -> Words.numeral(one.number)).toList();
    return IntStream.iterate(0, from -> from < all.size(), from -> from + FEW)
        .mapToObj(from -> all.subList(from, Math.min(all.size(), from + FEW)))
        .toList();
  }

  /** The numbers of a list that pass a test, as runs of neighbours with one length. */
  static Sentence runs(List<Candidate> all, Predicate<Candidate> passes) {
    List<Sentence> runs = new ArrayList<>();
    for (int from = 0; from < all.size(); from++) {
      Numeral first = all.get(from).number;
      int to = from;
      while (to < all.size()
          && passes.test(all.get(to))
          && all.get(to).number.length() == first.length()) {
        to++;
      }
      if (to > from) {
        runs.add(
            Words.numeral(first)
                .thenIf(to > from + 1, "to {}", Words.numeral(all.get(to - 1).number)));
        from = to - 1;
      }
    }
    return Sentence.all(runs);
  }

  /** Sifts by each condition that can be seen in the number alone. */
  void siftByConditions() {
    Query query = topic.query();
    for (Condition condition : query.conditions()) {
      Predicate<Candidate> holds =
          one -> {
            Frame frame =
                new Frame(topic.base(), one.number.length(), query.side(), query.leadingZeros());
            return condition.holds(
                new Row(frame, one.product.positions(), one.n, one.number.positions()));
          };
      if (condition.readsSubjectOnly() && keep(holds)) {
        add(say("{}, so we drop all others.", Words.demand(query, List.of(condition)).capital()))
            .with("rule", condition.name());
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
    if (left.size() < 2) {
      String text = "That leaves only {}, and {} has {} digits.";
      Optional<Sentence> only =
          left.stream()
              .findFirst()
              .map(
                  one ->
                      say(
                          text,
                          Words.numeral(one.number),
                          one.multiplied(),
                          found.isEmpty() ? "different" : "the same"));
      working.add(topic.step(found, only.orElse(say("That leaves no number at all."))));
    } else {
      boolean marks = found.size() > FEW && found.size() < left.size();
      String count =
          Words.counted(left.size(), multipliers.size() > 1 ? "multiplication" : "number");
      add(say("That leaves {} to try.", count)).showing(table(marks));
      working.add(topic.step(found, outcome(found, marks)));
    }
    return Trial.finish(topic, working, found);
  }

  private Sentence outcome(List<Equation> found, boolean areMarked) {
    if (found.isEmpty() || found.size() == left.size()) {
      return say("{} product has the same digits as its number.", found.isEmpty() ? "No" : "Each");
    }
    Object which =
        areMarked
            ? "the " + Words.count(found.size()) + " that are marked with a star"
            : Trial.numbers(topic, found);
    return say("The product has the same digits as the number only for {}.", which);
  }

  private Table table(boolean marks) {
    Table table = Table.of(say("number × {}", topic.name(multipliers)));
    left.forEach(one -> table.row(one.multiplied().thenIf(marks && one.keepsItsDigits(), "*")));
    int width = left.get(left.size() - 1).multiplied().toString().length() + 2;
    return table.folded(
        Math.max(1, Math.min(80 / width, (left.size() + ROWS_OF_A_LIST - 1) / ROWS_OF_A_LIST)));
  }
}
