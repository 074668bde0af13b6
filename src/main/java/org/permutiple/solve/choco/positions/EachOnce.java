package org.permutiple.solve.choco.positions;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.objective.ParetoMaximizer;
import org.chocosolver.solver.search.loop.monitors.IMonitorSolution;
import org.chocosolver.solver.search.restart.AbstractRestart;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Variable;
import org.chocosolver.util.ESat;
import org.permutiple.math.Numeral;
import org.permutiple.model.condition.choco.PositionVariables;
import org.permutiple.solve.choco.ChocoSearch;

/**
 * Fails on the digits of an earlier solution, so that a permutiple comes once however many σ, or
 * values of the user's variables, go with it. A rule that chose one σ beforehand might choose one
 * that the user's constraints bar.
 *
 * <p>While the solver looks for ever better solutions it does nothing, as the same digits may do
 * better with another σ.
 *
 * <p>Strength: nothing until every digit is fixed. State: the subjects of the solutions so far,
 * which outlives backtracking. Our own search never comes back to one, so there only the last is
 * kept.
 */
final class EachOnce extends Propagator<IntVar> implements IMonitorSolution {
  private final int base;
  private final CompleteSearch search;
  private final Set<Variable> digitsAndCarries;
  private final Set<Numeral> met = new HashSet<>();

  /** The constraints that have been looked at. */
  private final Set<Constraint> known = new HashSet<>();

  private boolean improves;

  EachOnce(PositionVariables digits, CompleteSearch search) {
    super(digits.subject(), PropagatorPriority.LINEAR, false);
    this.search = search;
    base = digits.frame().base();
    digitsAndCarries = new HashSet<>();
    Stream.of(digits.p(), digits.q(), digits.c()).map(List::of).forEach(digitsAndCarries::addAll);
  }

  @Override
  public void propagate(int mask) throws ContradictionException {
    Solver solver = model.getSolver();
    if (solver.getSolutionCount() == 0) {
      // A search begins, perhaps after a reset that has unplugged the monitors.
      met.clear();
      solver.plugMonitor(this);
      solver.plugMonitor(search);
    } else if (isCompletelyInstantiated() && met.contains(subject()) && !isImproving()) {
      fails();
    }
  }

  @Override
  public void onSolution() {
    Solver solver = model.getSolver();
    if (solver.getSolutionCount() == 1) {
      known.clear();
      known.addAll(List.of(model.getCstrs()));
      improves =
          model
              .streamCstrs()
              .flatMap(constraint -> Stream.of(constraint.getPropagators()))
              .anyMatch(ParetoMaximizer.class::isInstance);
    }
    if (search.isAlone() && solver.getRestarter() == AbstractRestart.NO_RESTART) {
      met.clear();
    }
    met.add(subject());
    // The digits stay fixed while the search tries other σ, so no event would wake it.
    forcePropagationOnBacktrack();
  }

  /**
   * Whether there is an objective. Choco's Pareto and lexicographic optima set none, nor does a
   * user's own loop: they post a constraint which the solutions so far fail.
   */
  private boolean isImproving() {
    if (model.getNbCstrs() != known.size()) {
      improves |=
          model
              .streamCstrs()
              .filter(known::add)
              .flatMap(constraint -> Stream.of(constraint.getPropagators()))
              .flatMap(propagator -> Stream.<Variable>of(propagator.getVars()))
              .anyMatch(
                  variable -> !variable.isAConstant() && !digitsAndCarries.contains(variable));
    }
    return improves || model.getObjective() != null;
  }

  private Numeral subject() {
    return Numeral.fromPositions(base, ChocoSearch.values(vars));
  }

  /** A repeated solution is a solution all the same. */
  @Override
  public ESat isEntailed() {
    return ESat.TRUE;
  }
}
