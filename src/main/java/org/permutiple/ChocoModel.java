package org.permutiple;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.selectors.values.IntDomainMin;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.math.BadInputException;
import org.permutiple.model.condition.choco.PositionVariables;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.verify.Verifier;
import org.permutiple.question.Question;
import org.permutiple.question.Solution;
import org.permutiple.run.choose.Algorithms;
import org.permutiple.solve.choco.positions.ModelRules;
import org.permutiple.solve.choco.positions.PositionsModel;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Goal;
import org.permutiple.solve.engine.SearchBudget;

/**
 * The model of a question that the engine {@code sigma} solves, for constraints and searches of
 * your own. Each solution is one permutiple, and unless the search is changed they come in
 * ascending order.
 *
 * <p>Arrays are by position, units first. One thread may use a model.
 */
public final class ChocoModel {
  private final Problem problem;
  private final PositionsModel positions;
  private final PositionVariables variables;
  private final IntVar[] sigma;

  ChocoModel(Question question) {
    Query query = Query.of(question);
    QueryCase thisCase = query.first();
    query.requireNoClassFacts();
    if (query.isSweep() || thisCase.multipliers().size() != 1 || thisCase.length().isEmpty()) {
      throw new BadInputException("a model needs one base, one multiplier and one length");
    }
    int length = thisCase.length().getAsInt();
    Optional<Problem> stated = thisCase.problems(length).stream().findFirst();
    problem = stated.orElseGet(() -> thisCase.unconditioned(length));
    Algorithms.require(EngineKind.SIGMA, Goal.ROWS, problem);
    positions =
        PositionsModel.of(
            problem, ModelRules.of(EngineKind.SIGMA, problem), SearchBudget.unlimited());
    variables = positions.equation(0).digits();
    sigma =
        problem
            .givenSigma()
            .map(
                given ->
                    Arrays.stream(given.images())
                        .mapToObj(positions.model::intVar)
                        .toArray(IntVar[]::new))
            .orElseGet(positions.equation(0)::sigma);
    if (stated.isEmpty()) {
      positions.model.falseConstraint().post();
    }
    // The variables are looked up at each step, so that those a user makes later are fixed too.
    positions
        .model
        .getSolver()
        .setSearch(
            Search.intVarSearch(
                unused ->
                    Stream.of(positions.decisions())
                        .filter(variable -> !variable.isInstantiated())
                        .findFirst()
                        .orElse(null),
                new IntDomainMin(),
                positions.decisions()));
  }

  /** Choco's model, with Theorem 1 and the question's conditions posted. */
  public Model model() {
    return positions.model;
  }

  /** The multiplicand's digits, q. */
  public IntVar[] multiplicand() {
    return variables.q().clone();
  }

  /** The product's digits, p. */
  public IntVar[] product() {
    return variables.p().clone();
  }

  /** The carry into each position, c, and then the carry out of the last, which is 0. */
  public IntVar[] carries() {
    return variables.c().clone();
  }

  /** The permutation with q[j] = p[σ(j)]: the one asked for, or else the least. */
  public IntVar[] sigma() {
    return sigma.clone();
  }

  /**
   * The solution that the variables hold now, verified from the definition.
   *
   * @throws IllegalStateException if they hold none
   */
  public Solution decode() {
    if (!Stream.of(variables.subject()).allMatch(IntVar::isInstantiated)) {
      throw new IllegalStateException(
          "not every digit is fixed; decode after solve() has returned true, or decode a recorded"
              + " solution");
    }
    return verified(positions.decode());
  }

  /**
   * A solution that Choco has recorded, as {@code findAllSolutions()} gives them, verified from the
   * definition.
   */
  public Solution decode(org.chocosolver.solver.Solution recorded) {
    return verified(Stream.of(variables.subject()).mapToInt(recorded::getIntVal).toArray());
  }

  private Solution verified(int[] subject) {
    return Verifier.of(problem).confirm(subject).solution(Solution::new);
  }
}
