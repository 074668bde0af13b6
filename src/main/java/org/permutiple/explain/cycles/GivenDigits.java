package org.permutiple.explain.cycles;

import static org.permutiple.support.prose.Sentence.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Column;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.model.theory.derive.Candidates;
import org.permutiple.solve.choco.positions.RearrangementRules;
import org.permutiple.support.limits.StopCheck;
import org.permutiple.support.prose.Sentence;

/**
 * Chooses the columns where the digits are given: one column for each digit, so that the product
 * has each digit too.
 */
final class GivenDigits {
  /** A reader will go through so many choices. */
  private static final int MOST_CHOICES = 16;

  private static final Sentence DEMAND =
      say("The columns must use up the given digits, both in the number and in the product.");

  private final List<Column> possible;

  /** The digits that no forced column has taken yet, in the number and in the product. */
  private final List<Integer> number;

  private final List<Integer> product;
  private final List<Column> forced = new ArrayList<>();

  private GivenDigits(Arithmetic arithmetic, Numeral digits) {
    number = new ArrayList<>(digits.digits().stream().sorted().toList());
    product = new ArrayList<>(number);
    possible = arithmetic.among(number.stream().distinct().toList());
  }

  /** Adds the steps, and returns every choice, unless they are too many. */
  static Optional<List<Choice>> choose(
      Topic topic, Arithmetic arithmetic, Numeral digits, Working working) {
    List<ConjugacyClass> classes = new ArrayList<>();
    Candidates all = Candidates.all(digits, arithmetic.multiplier(), StopCheck::poll);
    while (all.hasNext()) {
      classes.add(all.next());
      if (classes.size() > MOST_CHOICES) {
        return Optional.empty();
      }
    }
    GivenDigits given = new GivenDigits(arithmetic, digits);
    CycleChecker.choices(arithmetic, digits, given.possible, classes);

    Step first =
        topic.step(
            given.possible.isEmpty(),
            arithmetic
                .multiplying("each of the given digits")
                .then(
                    arithmetic.base() == 10
                        ? "The total must end in a given digit too."
                        : "The digit that is written must be a given one too.")
                .then(
                    given.possible.isEmpty()
                        ? "But that never happens."
                        : "That allows only these columns."));
    working.add(given.possible.isEmpty() ? first : first.showing(arithmetic.table(given.possible)));
    if (!given.possible.isEmpty()) {
      working.add(
          topic.step(
              classes.isEmpty(),
              RearrangementRules.CLASS,
              DEMAND.then(given.forcing()).then(given.rest(classes.size()))));
    }
    CycleChecker.forced(given.forced, classes);
    return Optional.of(
        classes.stream()
            .map(
                named -> {
                  List<Column> chosen = new ArrayList<>(named.columns());
                  // Among many choices, the reader should have all the columns of each in one
                  // place.
                  if (classes.size() <= 2) {
                    given.forced.forEach(chosen::remove);
                  }
                  return new Choice(Arithmetic.arrows(chosen), named);
                })
            .toList());
  }

  /** The columns that can still be used for a digit of the number, or of the product. */
  private List<Column> usable(int digit, boolean inNumber) {
    return possible.stream()
        .filter(column -> (inNumber ? column.multiplicand() : column.product()) == digit)
        .filter(
            column -> number.contains(column.multiplicand()) && product.contains(column.product()))
        .toList();
  }

  private List<Integer> digitsWith(int columns, boolean inNumber) {
    return (inNumber ? number : product)
        .stream().distinct().filter(digit -> usable(digit, inNumber).size() == columns).toList();
  }

  private boolean isStuck() {
    return !digitsWith(0, true).isEmpty() || !digitsWith(0, false).isEmpty();
  }

  /** Takes, round by round, each column that is the only one for some digit. */
  private Sentence forcing() {
    Sentence text = Sentence.NOTHING;
    while (!isStuck() && digitsWith(1, true).size() + digitsWith(1, false).size() > 0) {
      boolean inNumber = digitsWith(1, true).size() >= digitsWith(1, false).size();
      List<Integer> digits = new ArrayList<>();
      List<Column> taken = new ArrayList<>();
      for (int digit : digitsWith(1, inNumber)) {
        for (List<Column> only = usable(digit, inNumber);
            only.size() == 1;
            only = usable(digit, inNumber)) {
          number.remove(Integer.valueOf(only.get(0).multiplicand()));
          product.remove(Integer.valueOf(only.get(0).product()));
          taken.add(only.get(0));
          digits.add(digit);
        }
      }
      List<Integer> named = digits.stream().distinct().toList();
      text =
          text.then(
              "{} {} in the {}, there is only one column{}, so we must take {}.",
              forced.isEmpty() ? "For" : "Then, for",
              say(named.size() == 1 ? "{}" : "each of {}", Sentence.all(named)),
              inNumber ? "number" : "product",
              forced.isEmpty() ? "" : " left",
              Arithmetic.arrows(taken));
      forced.addAll(taken);
    }
    return text;
  }

  /** What is left to choose, in so many ways. */
  private Sentence rest(int ways) {
    if (isStuck()) {
      boolean inNumber = !digitsWith(0, true).isEmpty();
      return say(
          forced.isEmpty()
              ? "But no column has {} in the {}."
              : "But then no column is left for {} in the {}.",
          digitsWith(0, inNumber).get(0),
          inNumber ? "number" : "product");
    }
    if (number.isEmpty()) {
      return say("That uses up all the digits.");
    }
    Sentence task =
        forced.isEmpty()
            ? say("That")
            : say(
                "It remains to pair {} in the number with {} in the product, which",
                Sentence.all(number),
                Sentence.all(product));
    return task.then(
        ways == 0
            ? say("cannot be done with these columns.")
            : say("can be done in {}.", Words.counted(ways, "way")));
  }
}
