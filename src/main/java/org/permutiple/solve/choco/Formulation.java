package org.permutiple.solve.choco;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.model.problem.Problem;
import org.permutiple.model.theory.SingleCircuit;
import org.permutiple.model.theory.reason.Refutations;
import org.permutiple.solve.engine.Shortcut;

/**
 * A problem stated in Choco. Each solution of the model decodes to a different value.
 *
 * <p>A formulation is solved once, on one thread; every part of a search builds its own.
 */
public abstract class Formulation<T> {
  /** The model. */
  public final Model model =
      new Model(
          "permutiple",
          SettingsBuilder.prod().setMinCardinalityForSumDecomposition(Integer.MAX_VALUE).build());

  /** Every variable that is not a constant. Parts are cut along the first of them. */
  public abstract IntVar[] decisions();

  /** The solution the variables hold now. */
  public abstract T decode();

  /** How to branch; by default in order, least value first. */
  public AbstractStrategy<IntVar> branching() {
    return Search.inputOrderLBSearch(decisions());
  }

  /** The work of one node, beside what its propagators report themselves. */
  protected long nodeWork() {
    return 2_000 + 100L * model.getNbVars();
  }

  /**
   * The propagator that places every variable in turn, if the model is one such. It then counts the
   * nodes.
   */
  protected Optional<StepsPropagator> steps() {
    return Optional.empty();
  }

  /** Posts one propagator. */
  public static void post(Propagator<IntVar> propagator) {
    new Constraint(propagator.getClass().getSimpleName(), propagator).post();
  }

  /**
   * Whether the given digits are ruled out before any search: by their sum, or by their single
   * circuit.
   */
  public static boolean isRefuted(Problem problem) {
    return problem.ruledOutByDigitSum().isPresent()
        || (problem.digits() != null
            && !problem.bare()
            && problem.multipliers().stream()
                .anyMatch(n -> Refutations.of(problem.givenDigits(), n).isPresent()));
  }

  /**
   * Some shortcuts, and the one graph of the digits where {@link #isRefuted} or a model uses it.
   */
  public static Set<Shortcut> leansOn(Problem problem, Shortcut... others) {
    Set<Shortcut> all = EnumSet.noneOf(Shortcut.class);
    all.addAll(List.of(others));
    if (!problem.bare()
        && problem.multipliers().stream().anyMatch(n -> SingleCircuit.applies(problem.base(), n))) {
      all.add(Shortcut.SINGLE_GRAPH);
    }
    return all;
  }
}
