package org.permutiple.solve.choco.classes;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.theory.SingleCircuit;
import org.permutiple.solve.choco.ChocoSearch;
import org.permutiple.solve.choco.Formulation;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.Cost;
import org.permutiple.solve.engine.Estimate;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.Part;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Split;

/**
 * Where n divides b, the multipliers n and b/n have one {@link SingleCircuit}, and so the same
 * multisets of digits. For n = 20 in base 40, the few classes of its <em>cofactor</em> 2 give the
 * digits, and the classes of 20 are then sought among those alone. {@code smallest -b 3..100} needs
 * it.
 */
public final class CofactorClasses extends TourModel.Declared {
  @Override
  public String variant() {
    return "cofactor";
  }

  @Override
  public Optional<String> refusal(Problem problem) {
    boolean suits =
        !problem.bare()
            && SingleCircuit.applies(problem.base(), problem.ratio())
            && problem.length() < problem.base() / 2
            && problem.multiplier() * problem.multiplier() > problem.base();
    return super.refusal(problem)
        .or(
            () ->
                Algorithm.unless(suits, "it takes short numerals where b/n is whole and below n"));
  }

  @Override
  public Cost cost(Goal goal, Problem problem, Estimate estimate) {
    return new Cost(Cost.Standing.PLAUSIBLE, "the cofactor has few classes");
  }

  @Override
  Split<Stream<ColumnBag>> solutions(Problem problem, Use use, SearchBudget effort) {
    return Split.whole(
        local ->
            kept(
                problem,
                digitSets(problem, local).flatMap(digits -> classesOf(problem, digits, local))));
  }

  /**
   * The digits of the cofactor's classes, if one can lead: that of the multiplicand is below b/n.
   */
  private Stream<Numeral> digitSets(Problem problem, SearchBudget effort) {
    int cofactor = problem.base() / problem.multiplier();
    IntPredicate leads = digit -> digit < cofactor && (digit > 0 || problem.leadingZeros());
    Problem other = problem.with(List.of(Ratio.of(cofactor)), List.of());
    return new ChocoSearch<>(model(other, effort), Part.WHOLE, effort)
        .stream()
            .map(ColumnBag::digits)
            .filter(digits -> IntStream.of(digits.positions()).anyMatch(leads))
            .distinct();
  }

  private static Stream<ColumnBag> classesOf(Problem problem, Numeral digits, SearchBudget effort) {
    Problem given = problem.given(digits).under(Conditions.NONE);
    Formulation<ColumnBag> model =
        given.hasDistinctDigits()
            ? new MatchingModel(given)
            : new MultiplicityModel(given, given.classColumns(), effort);
    return new ChocoSearch<>(model, Part.WHOLE, effort).stream();
  }
}
