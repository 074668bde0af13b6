package org.permutiple.solve.choco.classes;

import java.util.Iterator;
import java.util.List;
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
import org.permutiple.solve.engine.Part;
import org.permutiple.solve.engine.SearchBudget;

/**
 * Where n divides b, the multipliers n and b/n have one {@link SingleCircuit}, and so the same
 * multisets of digits. For n = 20 in base 40, the few classes of the <em>twin</em> 2 give the
 * digits, and the classes of 20 are then sought among those alone.
 */
public final class CofactorClasses {
  private CofactorClasses() {}

  /** Whether b/n is so much less than n that its classes are the quicker way to the digits. */
  public static boolean isSmaller(Problem problem) {
    return ClassModel.forParts(problem) == ClassModel.TOURS
        && !problem.bare()
        && SingleCircuit.applies(problem.base(), problem.ratio())
        && problem.length() < problem.base() / 2
        && problem.multiplier() * problem.multiplier() > problem.base();
  }

  static Iterator<ColumnBag> classes(Problem problem, SearchBudget effort) {
    int twin = problem.base() / problem.multiplier();
    Problem other = problem.with(List.of(Ratio.of(twin)), List.of());
    return stream(
            new ChocoSearch<>(ClassModel.TOURS.forSearching(other, effort), Part.WHOLE, effort))
        .map(ColumnBag::digits)
        // The multiplicand's leading digit is below b/n.
        .filter(
            digits ->
                digits.digits().stream()
                    .anyMatch(d -> d < twin && (d > 0 || problem.leadingZeros())))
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
                stream(NonEmpty.of(ClassModel.forWholeSearch(given), given, Part.WHOLE, effort)))
        .iterator();
  }

  private static Stream<ColumnBag> stream(Iterator<ColumnBag> classes) {
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(classes, Spliterator.ORDERED), false);
  }
}
