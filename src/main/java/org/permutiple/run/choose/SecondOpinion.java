package org.permutiple.run.choose;

import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.permutiple.math.BadInputException;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.Shortcut;

/**
 * How to answer again. The second engine shares no search, symmetry or formula with the first, does
 * without the digit sum, and tests each condition by its definition unless the first did. Where no
 * such engine is rated able to finish, it is the best other one, and says what the two share.
 *
 * @param engine the second engine
 * @param problem what it is given
 * @param shared what the two have in common, joined by {@code +}; usually nothing
 */
public record SecondOpinion(EngineKind engine, Problem problem, String shared) {
  /** About two minutes. */
  private static final double PATIENCE = 1.2e11;

  /** How many times the first engine's work an independent second one may take beyond that. */
  private static final double SLOWER = 100;

  /** What two engines both lean on, each for the problem that it is given. */
  private static SortedSet<String> common(
      EngineKind first, Problem problem, EngineKind second, Problem again) {
    return second.engine().leansOn(again.searched()).stream()
        .filter(first.engine().leansOn(problem.searched())::contains)
        .map(Shortcut::toString)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The second opinion on an engine's answer. */
  public static SecondOpinion on(EngineKind first, Goal goal, Problem problem) {
    boolean defined =
        first == EngineKind.BRUTE || first == EngineKind.MULTIPLES || first == EngineKind.AUTOMATON;
    Problem bare = defined ? problem.bared().under(problem.conditions()) : problem.bared();
    List<Bid> usual = Bids.of(goal, problem.searched()).toList();
    double patience = PATIENCE + SLOWER * usual.get(0).work();
    // An example's rating takes no account of conditions that prune nothing.
    Goal rated =
        problem.conditions().isEmpty() || defined || goal == Goal.SUMMARY ? goal : Goal.COUNT;

    boolean small = problem.length() * Math.log10(problem.base()) <= 7 || problem.triesEvery();
    Optional<EngineKind> independent =
        Bids.of(rated, bare.searched())
            .filter(
                bid ->
                    bid.engine() != first
                        && (small || bid.work() <= patience)
                        && common(first, problem, bid.engine(), bare).isEmpty()
                        && bid.engine().refusal(goal, bare).isEmpty())
            .map(Bid::engine)
            .findFirst();
    EngineKind second =
        independent
            .or(() -> usual.stream().map(Bid::engine).filter(engine -> engine != first).findFirst())
            .orElseThrow(
                () ->
                    new BadInputException(
                        "--double-check: no engine but " + first + " takes this question"));
    SortedSet<String> shared =
        common(first, problem, second, independent.isPresent() ? bare : problem);
    if (independent.isEmpty() && !defined && !problem.conditions().isEmpty()) {
      shared.add("the code of the conditions");
    }
    if (independent.isEmpty() && problem.digits() != null) {
      shared.add("the tests that rule out given digits at once");
    }
    if (!problem.excluded().isEmpty()) {
      shared.add("the verifier's test of the other multipliers");
    }
    return new SecondOpinion(
        second, independent.isPresent() ? bare : problem, String.join("+", shared));
  }
}
