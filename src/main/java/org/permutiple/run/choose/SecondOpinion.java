package org.permutiple.run.choose;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.permutiple.math.BadInputException;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.Shortcut;

/**
 * How to answer again. The second algorithm is of another engine, leans on nothing that the first
 * does, does without the digit sum, and tests each condition by its definition unless the first
 * did. Where no such algorithm is rated able to finish, it is the best other one, and says what the
 * two share.
 *
 * @param algorithm the second algorithm
 * @param problem what it is given
 * @param shares what the two have in common; usually nothing
 */
public record SecondOpinion(Algorithm algorithm, Problem problem, List<String> shares) {
  /**
   * An independent second answer may take two minutes, and a hundred times as long as the first.
   */
  private static final double ALLOWED_NANOS = 1.2e11;

  private static final double SLOWER = 100;

  /** Any algorithm has soon been through 10⁷ numerals. */
  private static final int FEW_DECIMAL_DIGITS = 7;

  private static final Set<EngineKind> BY_DEFINITION =
      EnumSet.of(EngineKind.BRUTE, EngineKind.MULTIPLES, EngineKind.AUTOMATON);

  /** The second opinion on an algorithm's answer. */
  public static SecondOpinion on(Algorithm first, Goal goal, Problem problem) {
    List<Offer> usual = Offer.all(goal, problem);
    boolean defined = BY_DEFINITION.contains(first.engine());
    Problem bare = defined ? problem.bared().under(problem.conditions()) : problem.bared();
    boolean small =
        problem.length() * Math.log10(problem.base()) <= FEW_DECIMAL_DIGITS || problem.triesEvery();
    double allowed =
        small ? Double.POSITIVE_INFINITY : ALLOWED_NANOS + SLOWER * usual.get(0).cost().work();
    // An example's rating takes no account of conditions that prune nothing.
    Goal rated =
        problem.conditions().isEmpty() || defined || goal == Goal.SUMMARY ? goal : Goal.COUNT;
    Optional<Algorithm> independent =
        Offer.all(rated, bare).stream()
            .filter(
                offer ->
                    offer.algorithm().engine() != first.engine() && offer.cost().work() <= allowed)
            .flatMap(offer -> Algorithms.of(offer.algorithm().engine(), goal, bare).stream())
            .filter(second -> common(first, problem, second, bare).isEmpty())
            .findFirst();
    Algorithm second =
        independent
            .or(
                () ->
                    usual.stream()
                        .map(Offer::algorithm)
                        .filter(other -> other.engine() != first.engine())
                        .findFirst())
            .orElseThrow(
                () ->
                    new BadInputException(
                        "--double-check: no engine but "
                            + first.engine()
                            + " takes this question"));
    Problem again = independent.isPresent() ? bare : problem;
    SortedSet<String> shared = common(first, problem, second, again);
    if (independent.isEmpty() && !defined && !problem.conditions().isEmpty()) {
      shared.add("the code of the conditions");
    }
    if (independent.isEmpty() && problem.digits() != null) {
      shared.add("the tests that rule out given digits at once");
    }
    if (!problem.excluded().isEmpty()) {
      shared.add("the verifier's test of the other multipliers");
    }
    return new SecondOpinion(second, again, List.copyOf(shared));
  }

  /** What two algorithms both lean on, each for the problem that it is given. */
  private static SortedSet<String> common(
      Algorithm first, Problem problem, Algorithm second, Problem again) {
    return second.leansOn(again.searched()).stream()
        .filter(first.leansOn(problem.searched())::contains)
        .map(Shortcut::toString)
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
