package org.permutiple.explain.cycles;

import static org.permutiple.support.prose.Sentence.say;
import static org.permutiple.support.prose.Sentence.sayIf;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.permutiple.explain.working.Words;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Column;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.model.theory.derive.Candidates;
import org.permutiple.support.limits.StopCheck;
import org.permutiple.support.prose.Sentence;

/**
 * Chooses the columns where the digits are given: one column for each digit, so that the product
 * has each digit too.
 */
final class GivenDigits {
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
  static Optional<Map<ConjugacyClass, Sentence>> choose(
      Arithmetic arithmetic, Numeral digits, Working working) {
    List<ConjugacyClass> classes = new ArrayList<>();
    Iterator<ConjugacyClass> all = Candidates.all(digits, arithmetic.multiplier(), StopCheck::poll);
    while (all.hasNext()) {
      classes.add(all.next());
      if (classes.size() > ByCycles.MOST_CHOICES) {
        return Optional.empty();
      }
    }
    GivenDigits given = new GivenDigits(arithmetic, digits);
    String total = arithmetic.base() == 10 ? "The total must end in" : "The digit written must be";
    Sentence first =
        arithmetic
            .multiplying("each of the given digits")
            .then("{} one of the given digits.", total);
    boolean isNone = given.possible.isEmpty();
    String result = isNone ? "But that never happens." : "That allows only these columns.";
    working.tell(isNone, first.then(result)).showing(arithmetic.table(given.possible));
    if (!isNone) {
      Sentence demand =
          say("The columns must use up the given digits, both in the number and in the product.");
      working.tell(
          classes.isEmpty(), demand.then(given.forcing()).then(given.rest(classes.size())));
    }
    CycleChecker.choices(digits, given.possible, given.forced, classes);
    Map<ConjugacyClass, Sentence> choices = new LinkedHashMap<>();
    for (ConjugacyClass named : classes) {
      List<Column> chosen = new ArrayList<>(named.columns());
      // Among many choices, the reader should have all the columns of each in one place.
      if (classes.size() <= 2) {
        given.forced.forEach(chosen::remove);
      }
      choices.put(named, Arithmetic.arrows(chosen));
    }
    return Optional.of(choices);
  }

  /** The columns that can still be used for a digit of the number, or of the product. */
  private List<Column> usable(int digit, boolean inNumber) {
    return possible.stream()
        .filter(column -> (inNumber ? column.multiplicand() : column.product()) == digit)
        .filter(one -> number.contains(one.multiplicand()) && product.contains(one.product()))
        .toList();
  }

  private List<Integer> digitsWith(int columns, boolean inNumber) {
    List<Integer> left = inNumber ? number : product;
    return left.stream().distinct().filter(one -> usable(one, inNumber).size() == columns).toList();
  }

  private boolean isStuck() {
    return !digitsWith(0, true).isEmpty() || !digitsWith(0, false).isEmpty();
  }

  /** Takes, round by round, each column that is the only one for some digit. */
  private Sentence forcing() {
    Sentence text = Sentence.NOTHING;
    while (!isStuck() && digitsWith(1, true).size() + digitsWith(1, false).size() > 0) {
      boolean inNumber = digitsWith(1, true).size() >= digitsWith(1, false).size();
      Set<Integer> digits = new TreeSet<>();
      List<Column> taken = new ArrayList<>();
      for (int digit : digitsWith(1, inNumber)) {
        while (usable(digit, inNumber).size() == 1) {
          Column only = usable(digit, inNumber).get(0);
          number.remove(Integer.valueOf(only.multiplicand()));
          product.remove(Integer.valueOf(only.product()));
          taken.add(only);
          digits.add(digit);
        }
      }
      Sentence each = sayIf(digits.size() > 1, "each of").then(Sentence.all(digits));
      String only =
          forced.isEmpty()
              ? "For {} in the {}, there is only one column,"
              : "Then, for {} in the {}, there is only one column left,";
      text = text.then(only, each, inNumber ? "number" : "product");
      text = text.then("so we must take {}.", Arithmetic.arrows(taken));
      forced.addAll(taken);
    }
    return text;
  }

  /** What is left to choose, in so many ways. */
  private Sentence rest(int ways) {
    if (isStuck()) {
      boolean inNumber = !digitsWith(0, true).isEmpty();
      String none = forced.isEmpty() ? "But no column has" : "But then no column is left for";
      int digit = digitsWith(0, inNumber).get(0);
      return say("{} {} in the {}.", none, digit, inNumber ? "number" : "product");
    }
    String pairing = "It remains to pair {} in the number with {} in the product, which";
    Sentence task =
        forced.isEmpty() ? say("That") : say(pairing, Sentence.all(number), Sentence.all(product));
    Sentence done =
        ways == 0
            ? say("cannot be done with these columns.")
            : say("can be done in {}.", Words.counted(ways, "way"));
    return number.isEmpty() ? say("That uses up all the digits.") : task.then(done);
  }
}
