package org.permutiple.solve.choco.positions;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.loop.monitors.IMonitorInitialize;
import org.chocosolver.solver.search.loop.move.MoveBinaryDFS;
import org.chocosolver.solver.search.restart.AbstractRestart;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.GraphVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.RealVar;
import org.chocosolver.solver.variables.SetVar;
import org.chocosolver.solver.variables.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The search of a model that a user adds to. It fixes the digits, then the user's variables of
 * every kind, and σ last, as any σ of the digits usually does.
 *
 * <p>Choco reports a solution as soon as its search has nothing more to decide, even where a
 * variable is open and a constraint cannot hold. So this also follows any search of the user's.
 */
final class CompleteSearch extends AbstractStrategy<Variable> implements IMonitorInitialize {
  private final PositionsModel positions;
  private final Set<IntVar> sigma;

  /** The searches in turn, and how many variables the model had when they were made. */
  private List<AbstractStrategy<?>> stages = List.of();

  private int variables;

  CompleteSearch(PositionsModel positions, IntVar[] sigma) {
    super(positions.model, (Variable[]) positions.decisions());
    this.positions = positions;
    this.sigma = new LinkedHashSet<>(List.of(sigma));
  }

  @Override
  public void afterInitialize(boolean feasible) {
    Solver solver = model.getSolver();
    if (feasible && !isAlone()) {
      solver.setSearch(solver.getSearch(), this);
    }
  }

  /** Whether the solver leaves each choice of the digits for good, as this search alone does. */
  boolean neverReturns() {
    Solver solver = model.getSolver();
    return isAlone()
        && solver.getRestarter() == AbstractRestart.NO_RESTART
        && solver.getMove().getClass() == MoveBinaryDFS.class;
  }

  private boolean isAlone() {
    return equals(model.getSolver().getSearch());
  }

  @Override
  @SuppressWarnings("unchecked") // Choco's own sequence of searches mixes their kinds too.
  public @Nullable Decision<Variable> getDecision() {
    if (variables != model.getNbVars()) {
      stages = stages();
      stages.forEach(AbstractStrategy::init);
      variables = model.getNbVars();
    }
    for (AbstractStrategy<?> stage : stages) {
      Decision<?> decision = stage.getDecision();
      if (decision != null) {
        return (Decision<Variable>) decision;
      }
    }
    return null;
  }

  private List<AbstractStrategy<?>> stages() {
    List<AbstractStrategy<?>> all = new ArrayList<>();
    all.add(
        Search.inputOrderLBSearch(
            Stream.of(positions.decisions())
                .filter(variable -> !sigma.contains(variable))
                .toArray(IntVar[]::new)));
    each(SetVar.class).forEach(set -> all.add(Search.setVarSearch(set)));
    each(GraphVar.class).forEach(graph -> all.add(Search.graphVarSearch(graph)));
    all.add(Search.inputOrderLBSearch(sigma.toArray(IntVar[]::new)));
    each(RealVar.class).forEach(real -> all.add(Search.realVarSearch(real)));
    return all;
  }

  private <V extends Variable> Stream<V> each(Class<V> kind) {
    return Stream.of(model.getVars()).filter(kind::isInstance).map(kind::cast);
  }
}
