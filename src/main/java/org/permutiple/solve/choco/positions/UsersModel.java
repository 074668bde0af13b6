package org.permutiple.solve.choco.positions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.math.Permutation;
import org.permutiple.model.condition.choco.PositionVariables;
import org.permutiple.model.condition.choco.WhenFixed;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.verify.Verifier;
import org.permutiple.solve.choco.Formulation;
import org.permutiple.solve.engine.EngineKind;
import org.permutiple.solve.engine.SearchBudget;

/**
 * The model of the engine {@code sigma}, made safe for a user's constraints, variables, objective
 * and search. σ is any permutation that fits the digits, not only the least, and {@link EachOnce}
 * does the work of the rule {@code equal-digits-in-order}.
 *
 * @param digits the digits and carries, and their model
 * @param sigma the permutation
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record UsersModel(PositionVariables digits, IntVar[] sigma) {
  /** That of a problem with one multiplier. */
  public static UsersModel of(Problem problem) {
    List<ModelRule> rules = new ArrayList<>(ModelRules.of(EngineKind.SIGMA, problem));
    rules.removeIf(rule -> rule.name().equals(RearrangementRules.EQUAL_DIGITS_IN_ORDER));
    PositionsModel positions = PositionsModel.of(problem, rules, SearchBudget.unlimited());
    Model model = positions.model;
    EquationVariables x = positions.equation(0);
    IntVar[] sigma =
        problem
            .givenSigma()
            .map(Permutation::images)
            .map(images -> Arrays.stream(images).mapToObj(model::intVar).toArray(IntVar[]::new))
            .orElseGet(x::sigma);
    for (int j = 1; problem.sigma().isCyclic() && j < sigma.length; j++) {
      model.arithm(sigma[j], "=", sigma[0].add(j).mod(sigma.length).intVar()).post();
    }
    if (problem.base() > RearrangementRules.MOST_COUNTED) {
      // No rule counts so many digits, and the search would try every σ of digits that differ.
      WhenFixed.post(x.subject, Verifier.of(problem)::accepts);
    }
    CompleteSearch search = new CompleteSearch(positions, sigma);
    model.getSolver().setSearch(search);
    Formulation.post(new EachOnce(x.digits(), search));
    return new UsersModel(x.digits(), sigma);
  }
}
