package org.permutiple.solve.choco.classes;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.theory.SingleCircuit;
import org.permutiple.solve.choco.ChocoSearch;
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
  Split<Iterator<ColumnBag>> classes(Problem problem, Use use, SearchBudget effort) {
    return Split.whole(local -> kept(problem, byCofactor(problem, local)));
  }

  private Iterator<ColumnBag> byCofactor(Problem problem, SearchBudget effort) {
    int cofactor = problem.base() / problem.multiplier();
    Problem other = problem.with(List.of(Ratio.of(cofactor)), List.of());
    return stream(new ChocoSearch<>(model(other, effort), Part.WHOLE, effort))
        .map(ColumnBag::digits)
        // The multiplicand's leading digit is below b/n.
        .filter(
            digits ->
                digits.digits().stream()
                    .anyMatch(d -> d < cofactor && (d > 0 || problem.leadingZeros())))
        .distinct()
        .map(
            digits ->
                new Problem(
                    problem.frame(),
                    problem.tried(),
                    List.of(),
                    problem.quorum(),
                    digits,
                    null,
                    Conditions.NONE,
                    false))
        .flatMap(
            given ->
                stream(
                    (given.hasDistinctDigits()
                            ? new MatchingModel.Declared()
                            : new MultiplicityModel.Declared())
                        .classesOf(given, Part.WHOLE, effort)))
        .iterator();
  }

  private static Stream<ColumnBag> stream(Iterator<ColumnBag> classes) {
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(classes, Spliterator.ORDERED), false);
  }
}
