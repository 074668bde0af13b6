package org.permutiple.solve.choco.families;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.permutiple.math.Permutation;
import org.permutiple.question.Family;
import org.permutiple.solve.choco.ChocoSearch;
import org.permutiple.solve.engine.Part;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Split;

/** Solves the {@link FamilyModel}, in parts. Each family is verified before it is handed over. */
public final class FamilySearch {
  /** Enough for an even progress bar, and few enough that their models cost nothing. */
  private static final int WANTED_PARTS = 100;

  private FamilySearch() {}

  /**
   * The families of a problem. A part is the index of a σ, if some are given, and then the first
   * carries.
   */
  public static Split<Iterator<Family>> of(FamilyProblem problem) {
    List<Part> parts =
        IntStream.range(0, Math.max(1, problem.sigmas().size())).mapToObj(Part::of).toList();
    int carries = problem.a() + problem.d() - 1;
    for (int j = 1;
        problem.sigmas().isEmpty()
            && problem.carries().isEmpty()
            && j < problem.length()
            && parts.size() < WANTED_PARTS
            && (long) parts.size() * carries <= Split.MOST_PARTS;
        j++) {
      parts =
          parts.stream().flatMap(part -> IntStream.range(0, carries).mapToObj(part::then)).toList();
    }
    return new Split<>(parts, (part, effort) -> solve(problem, part, effort));
  }

  private static Iterator<Family> solve(FamilyProblem problem, Part part, SearchBudget effort) {
    int index = part.choices().get(0);
    Optional<Permutation> sigma = problem.sigmas().stream().skip(index).findFirst();
    Part carries = new Part(part.choices().subList(1, part.choices().size()), false);
    Iterator<Family> found =
        new ChocoSearch<>(new FamilyModel(problem, sigma, effort), carries, effort);
    // A family that has several of the given σ belongs to the first.
    List<Permutation> earlier = problem.sigmas().subList(0, index);
    return StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(found, Spliterator.ORDERED), false)
        .filter(
            family ->
                earlier.isEmpty()
                    || earlier.stream().noneMatch(other -> FamilyVerifier.hasSigma(family, other)))
        .map(family -> FamilyVerifier.confirm(problem, family))
        .iterator();
  }
}
