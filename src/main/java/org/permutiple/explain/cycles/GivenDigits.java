package org.permutiple.explain.cycles;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Topic;
import org.permutiple.explain.working.Working;
import org.permutiple.math.Column;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.model.theory.derive.Candidates;
import org.permutiple.solve.choco.positions.ArithmeticRules;
import org.permutiple.solve.choco.positions.RearrangementRules;
import org.permutiple.support.limits.StopCheck;
import org.permutiple.support.notation.English;

/**
 * Chooses the columns where the digits are given: one column for each digit, so that the product
 * has each digit too.
 */
final class GivenDigits {
  /** A reader will go through so many choices. */
  private static final int MOST_CHOICES = 16;

  private GivenDigits() {}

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
    List<Column> possible = arithmetic.among(digits.digits().stream().distinct().sorted().toList());
    CycleChecker.choices(arithmetic, digits, possible, classes);
    working.add(
        topic
            .step(
                Step.Kind.DEDUCE,
                ArithmeticRules.COLUMN,
                "Multiply each digit by "
                    + arithmetic.multiplier()
                    + ", and add each carry up to "
                    + (arithmetic.multiplier() - 1)
                    + ". "
                    + (possible.isEmpty()
                        ? "None writes a digit that we have."
                        : "Only these columns write a digit that we have."))
            .showing(arithmetic.table(possible)));
    if (classes.isEmpty()) {
      working.add(
          topic.step(
              Step.Kind.CONTRADICTION,
              RearrangementRules.CLASS,
              "The columns must use up the digits, both in the number and in the product. "
                  + whyNone(digits, possible)));
      return Optional.of(List.of());
    }
    List<Column> forced = shared(classes);
    List<Choice> choices =
        classes.stream()
            .map(named -> new Choice(Arithmetic.arrows(without(named.columns(), forced)), named))
            .toList();
    List<Column> open = without(classes.get(0).columns(), forced);
    working.add(
        topic.step(
            Step.Kind.DEDUCE,
            RearrangementRules.CLASS,
            "The columns must use up the digits, both in the number and in the product. "
                + (forced.isEmpty() ? "" : "That forces " + Arithmetic.arrows(forced) + ". ")
                + (open.isEmpty()
                    ? "So the columns are known."
                    : "It remains to make "
                        + listed(open, Column::product)
                        + " from "
                        + listed(open, Column::multiplicand)
                        + ", which can be done in "
                        + choices.size()
                        + " ways.")));
    return Optional.of(choices);
  }

  private static String listed(List<Column> columns, Function<Column, Integer> digit) {
    return English.all(columns.stream().map(digit).sorted().toList());
  }

  private static String whyNone(Numeral digits, List<Column> possible) {
    for (int digit : digits.digits()) {
      if (possible.stream().noneMatch(column -> column.multiplicand() == digit)) {
        return "But none has " + digit + " in the number.";
      }
      if (possible.stream().noneMatch(column -> column.product() == digit)) {
        return "But none has " + digit + " in the product.";
      }
    }
    return "No choice of them does.";
  }

  /** The columns that every class has. */
  private static List<Column> shared(List<ConjugacyClass> classes) {
    List<Column> shared = classes.get(0).columns();
    for (ConjugacyClass named : classes) {
      shared = without(shared, without(shared, named.columns()));
    }
    return shared;
  }

  private static List<Column> without(List<Column> columns, List<Column> taken) {
    List<Column> left = new ArrayList<>(columns);
    taken.forEach(left::remove);
    return left;
  }
}
