package org.permutiple.solve.choco.positions;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.constraints.nary.lex.PropLexInt;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.objective.ParetoMaximizer;
import org.chocosolver.solver.search.loop.monitors.IMonitorSolution;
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

  /** Whether one of them is how Choco finds a Pareto or lexicographic optimum. */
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
      known.clear();
      improves = false;
      solver.plugMonitor(this);
      solver.plugMonitor(search);
    } else if (isCompletelyInstantiated() && model.getObjective() == null) {
      noticeNewConstraints();
      if (!improves && met.contains(subject())) {
        fails();
      }
    }
  }

  @Override
  public void onSolution() {
    noticeNewConstraints();
    if (search.neverReturns()) {
      met.clear();
    }
    met.add(subject());
    // The digits stay fixed while the search tries other σ, so no event would wake it.
    forcePropagationOnBacktrack();
  }

  /**
   * A constraint that is posted between two solutions, such as a user's own bound, may bar the
   * earlier σ and leave another. Then the same digits may come again.
   */
  private void noticeNewConstraints() {
    for (Constraint constraint : model.getCstrs()) {
      if (known.add(constraint)) {
        for (Propagator<?> posted : constraint.getPropagators()) {
          improves |= posted instanceof ParetoMaximizer || posted instanceof PropLexInt;
          if (!Stream.of(posted.getVars()).allMatch(this::followsFromDigits)) {
            met.clear();
          }
        }
      }
    }
  }

  private boolean followsFromDigits(Variable variable) {
    return variable.isAConstant() || digitsAndCarries.contains(variable);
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
