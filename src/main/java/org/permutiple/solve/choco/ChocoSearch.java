package org.permutiple.solve.choco;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Spliterators;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.SearchState;
import org.chocosolver.solver.search.limits.FailCounter;
import org.chocosolver.solver.search.loop.monitors.IMonitorDownBranch;
import org.chocosolver.solver.search.restart.GeometricalCutoff;
import org.chocosolver.solver.search.restart.Restarter;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.selectors.values.IntDomainRandom;
import org.chocosolver.solver.search.strategy.selectors.variables.FirstFail;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.permutiple.question.StoppedException;
import org.permutiple.solve.engine.Part;
import org.permutiple.solve.engine.SearchBudget;
import org.permutiple.solve.engine.Split;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The solutions of one part of a formulation, found as they are read. */
public final class ChocoSearch<T> implements Iterator<T> {
  private static final Logger LOG = LoggerFactory.getLogger(ChocoSearch.class);
  private static final int POLL_MASK = 15;
  private static final int BUILDING_NODES = 20;
  private static final int FIRST_RUN = 200;
  private static final double GROWTH = 1.1;

  /** Fixed, so that the same question always finds the same example. */
  private static final long SEED = 0;

  private final Formulation<T> formulation;
  private final Solver solver;
  private final SearchBudget effort;
  private final long nodeWork;

  /** The values that branching has given: by a choice, or as the last that was left. */
  private long valuesGiven;

  /**
   * What has been reported. Choco's own count of nodes also has each refuted choice, and measures
   * its work.
   */
  private long chocoNodes;

  private long nodes;
  private long deadEnds;
  private int ticks;
  private boolean ready;
  private boolean ended;

  /** Starts the search of one part. */
  public ChocoSearch(Formulation<T> formulation, Part part, SearchBudget effort) {
    this(formulation, formulation.branching(), effort);
    IntVar[] decisions = formulation.decisions();
    for (int i = 0; i < part.choices().size(); i++) {
      formulation.model.arithm(decisions[i], "=", part.choices().get(i)).post();
    }
  }

  private ChocoSearch(
      Formulation<T> formulation, AbstractStrategy<IntVar> branching, SearchBudget effort) {
    this.formulation = formulation;
    this.effort = effort;
    nodeWork = formulation.nodeWork();
    effort.spend(BUILDING_NODES * nodeWork);
    solver = formulation.model.getSolver();
    solver.setSearch(branching);
    solver.addStopCriterion(this::poll);
    solver.plugMonitor(
        new IMonitorDownBranch() {
          @Override
          public void beforeDownBranch(boolean isChoice) {
            boolean givesValue =
                isChoice
                    || (solver.getDecisionPath().getLastDecision().getDecisionVariable()
                            instanceof IntVar variable
                        && variable.getDomainSize() == 2);
            valuesGiven += givesValue ? 1 : 0;
          }
        });
  }

  /**
   * Solutions by restarts, which escape an early choice that is wrong but slow to refute. They may
   * repeat; but the runs grow without bound, so the search ends only when one run is complete.
   */
  public static <T> ChocoSearch<T> sampled(Formulation<T> formulation, SearchBudget effort) {
    logSize(formulation);
    AbstractStrategy<IntVar> atRandom =
        Search.intVarSearch(
            new FirstFail(formulation.model), new IntDomainRandom(SEED), formulation.decisions());
    ChocoSearch<T> search = new ChocoSearch<>(formulation, atRandom, effort);
    // A solution may be of no use to the reader, so it must not make the runs short again.
    search.solver.addRestarter(
        new Restarter(
            new GeometricalCutoff(FIRST_RUN, GROWTH),
            new FailCounter(formulation.model, FIRST_RUN),
            Integer.MAX_VALUE,
            false));
    return search;
  }

  /**
   * Cuts a search into about as many parts as wanted: the values of its first decisions that
   * propagation cannot refute, in ascending order.
   */
  public static List<Part> cut(
      Supplier<? extends Formulation<?>> source, int wanted, int deepest, SearchBudget effort) {
    if (LOG.isDebugEnabled()) {
      logSize(source.get());
    }
    return Split.deepen(wanted, deepest, effort, depth -> prefixes(source.get(), depth, effort));
  }

  private static void logSize(Formulation<?> formulation) {
    LOG.debug(
        "{}: {} variables, {} constraints",
        formulation.getClass().getSimpleName(),
        formulation.model.getNbVars(),
        formulation.model.getNbCstrs());
  }

  private static <T> List<Part> prefixes(
      Formulation<T> formulation, int depth, SearchBudget effort) {
    IntVar[] all = formulation.decisions();
    IntVar[] first = Arrays.copyOf(all, Math.min(depth, all.length));
    ChocoSearch<T> search =
        new ChocoSearch<>(formulation, Search.inputOrderLBSearch(first), effort);
    List<Part> parts = new ArrayList<>();
    while (parts.size() <= Split.MOST_PARTS && search.advance()) {
      parts.add(Part.of(values(first)));
    }
    return parts;
  }

  /** The values of variables that are all fixed. */
  public static int[] values(IntVar[] variables) {
    int[] values = new int[variables.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = variables[i].getValue();
    }
    return values;
  }

  /** Never asks the solver to stop: it throws, so a stop cannot pass for a complete search. */
  private boolean poll() {
    if ((ticks++ & POLL_MASK) == 0) {
      report();
      effort.poll();
    }
    return false;
  }

  private void report() {
    Optional<StepsPropagator> steps = formulation.steps();
    long allNodes = steps.isPresent() ? steps.get().placements() : valuesGiven;
    long allDeadEnds = steps.isPresent() ? steps.get().deadEnds() : solver.getFailCount();
    effort.record(
        allNodes - nodes, allDeadEnds - deadEnds, (solver.getNodeCount() - chocoNodes) * nodeWork);
    nodes = allNodes;
    deadEnds = allDeadEnds;
    chocoNodes = solver.getNodeCount();
  }

  private boolean advance() {
    try {
      if (solver.solve()) {
        return true;
      }
    } finally {
      report();
    }
    if (solver.getSearchState() != SearchState.TERMINATED) {
      throw new StoppedException("interrupted");
    }
    return false;
  }

  @Override
  public boolean hasNext() {
    if (!ready && !ended) {
      ready = advance();
      ended = !ready;
    }
    return ready;
  }

  @Override
  public T next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    ready = false;
    return formulation.decode();
  }

  /** The solutions that are left, each found when it is read. */
  public Stream<T> stream() {
    return StreamSupport.stream(Spliterators.spliteratorUnknownSize(this, 0), false);
  }
}
