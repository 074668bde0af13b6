package org.permutiple.run.choose;

import java.util.List;
import java.util.Optional;
import org.permutiple.math.BadInputException;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.choco.classes.BoundedModel;
import org.permutiple.solve.choco.classes.CofactorClasses;
import org.permutiple.solve.choco.classes.MatchingModel;
import org.permutiple.solve.choco.classes.MultiplicityModel;
import org.permutiple.solve.choco.classes.TourModel;
import org.permutiple.solve.choco.positions.DescentSearch;
import org.permutiple.solve.choco.positions.PositionsSearch;
import org.permutiple.solve.count.circuit.SingleCircuitCount;
import org.permutiple.solve.count.join.JoinCount;
import org.permutiple.solve.count.merge.MergeCount;
import org.permutiple.solve.engine.Algorithm;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.search.automaton.SigmaSearch;
import org.permutiple.solve.search.brute.BruteSearch;
import org.permutiple.solve.search.descent.BacktrackSearch;
import org.permutiple.solve.search.multiples.MultiplesSearch;
import org.permutiple.solve.search.multiples.SteppedSearch;
import org.permutiple.solve.search.paper.PaperSearch;

/**
 * The table of all algorithms. Everything else that is known of one is declared beside its own
 * code.
 */
public final class Algorithms {
  /**
   * An engine answers by the first of its own that takes the problem. Among equal costs, the
   * earlier is preferred.
   */
  public static final List<Algorithm> ALL =
      List.of(
          new PositionsSearch.WithSigma(),
          new SingleCircuitCount(),
          new JoinCount(),
          new BoundedModel.Declared(),
          new CofactorClasses(),
          new MatchingModel.Declared(),
          new TourModel.Declared(),
          new MultiplicityModel.Declared(),
          new SigmaSearch.OfEveryMultiplier(),
          new SigmaSearch.OfRotations(),
          new SigmaSearch.OfReversals(),
          new PositionsSearch(),
          new MergeCount.Direct(MergeCount.SHARE_OF_HEAP),
          new MergeCount.Hashed(MergeCount.SHARE_OF_HEAP),
          new BacktrackSearch(),
          new DescentSearch(),
          new BruteSearch(),
          new SteppedSearch(),
          new MultiplesSearch(),
          new PaperSearch());

  private Algorithms() {}

  /** The algorithm with a name, if this release has it. */
  public static Optional<Algorithm> named(String name) {
    return ALL.stream().filter(algorithm -> algorithm.name().equals(name)).findFirst();
  }

  /** The algorithm by which an engine reaches a goal for a problem, if it can. */
  public static Optional<Algorithm> of(EngineKind engine, Goal goal, Problem problem) {
    return ALL.stream()
        .filter(
            algorithm ->
                algorithm.engine() == engine && refusal(algorithm, goal, problem).isEmpty())
        .findFirst();
  }

  /** Why it cannot, if it cannot: the reason of its last algorithm, which is the most general. */
  public static Optional<String> refusal(EngineKind engine, Goal goal, Problem problem) {
    List<Algorithm> own = ALL.stream().filter(algorithm -> algorithm.engine() == engine).toList();
    return of(engine, goal, problem).isPresent()
        ? Optional.empty()
        : refusal(own.get(own.size() - 1), goal, problem);
  }

  /** A condition on whole classes is put to each that is found, so they must be handed over. */
  static Optional<String> refusal(Algorithm algorithm, Goal goal, Problem asked) {
    return algorithm.refusal(
        goal == Goal.SUMMARY && asked.readsClass() ? Goal.CLASSES : goal, asked.searched());
  }

  /** The algorithm of an engine that was asked for by name, or else a refusal. */
  public static Algorithm require(EngineKind engine, Goal goal, Problem problem) {
    return of(engine, goal, problem)
        .orElseThrow(
            () ->
                new BadInputException(
                    "--engine "
                        + engine
                        + " cannot take this question: "
                        + refusal(engine, goal, problem).orElseThrow()));
  }
}
