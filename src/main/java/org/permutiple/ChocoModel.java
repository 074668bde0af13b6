package org.permutiple;

import java.util.Optional;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.BadInputException;
import org.permutiple.model.condition.choco.PositionVariables;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.query.Query;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.verify.Verifier;
import org.permutiple.question.Question;
import org.permutiple.question.Solution;
import org.permutiple.run.choose.Algorithms;
import org.permutiple.solve.choco.ChocoSearch;
import org.permutiple.solve.choco.positions.UsersModel;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.Goal;

/**
 * The Choco model of a question, for constraints, variables, an objective or a search of your own.
 *
 * <p>Its solutions are the permutiples for which some σ, and some values of your variables, meet
 * your constraints. Each comes once; with an objective, each solution is better than the last. The
 * preset search fixes every variable, and meets the permutiples in ascending order. A search of
 * your own goes first, and the preset one fixes what it leaves open; the permutiples met are then
 * kept in memory, so that none comes again.
 *
 * <p>Arrays are by position, units first. One thread may use a model.
 */
public final class ChocoModel {
  private final Problem problem;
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
    UsersModel made = UsersModel.of(problem);
    variables = made.digits();
    sigma = made.sigma();
    if (stated.isEmpty()) {
      variables.model().falseConstraint().post();
    }
  }

  /** Choco's model, with Theorem 1 and the question's conditions posted. */
  public Model model() {
    return variables.model();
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

  /**
   * A permutation with q[j] = p[σ(j)]. Where digits repeat several fit, and a constraint on it asks
   * that one of them meets it. Left alone, it is the one asked for, or else the least.
   */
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
    return verified(ChocoSearch.values(variables.subject()));
  }

  /**
   * A solution that Choco has recorded, as {@code findAllSolutions()} gives them, verified from the
   * definition.
   *
   * @throws BadInputException if it is null, which Choco returns where it has found none
   */
  public Solution decode(org.chocosolver.solver.@Nullable Solution recorded) {
    if (recorded == null || !recorded.exists()) {
      throw new BadInputException(
          "there is no solution to decode; findSolution() returns null where it finds none");
    }
    return verified(Stream.of(variables.subject()).mapToInt(recorded::getIntVal).toArray());
  }

  private Solution verified(int[] subject) {
    return Verifier.of(problem).confirm(subject).solution(Solution::new);
  }
}
