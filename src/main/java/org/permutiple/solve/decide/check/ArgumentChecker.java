package org.permutiple.solve.decide.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.permutiple.math.Argument;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.graph.Graph;
import org.permutiple.solve.decide.graph.Proposals;
import org.permutiple.solve.decide.graph.Rules;

/**
 * Confirms an {@link Argument} before it is printed. It searches for nothing: it takes the steps
 * again by the {@link Rules}, and sees that no walk is left.
 */
public final class ArgumentChecker {
  private ArgumentChecker() {}

  /** The steps, each with the columns that it drops; nothing if they leave a walk. */
  public static Optional<List<Argument.Step>> confirm(
      Graph whole, List<Argument.Step> steps, int length) {
    Deque<Graph> otherSides = new ArrayDeque<>();
    List<Argument.Step> told = new ArrayList<>();
    Graph graph = Rules.reach(whole);
    told.add(withDropped(Proposals.REACH, whole, graph));
    for (Argument.Step step : steps) {
      Graph before = graph;
      if (step.test() == Argument.Test.SPLIT) {
        int arc = Rules.arcAt(graph, step.path());
        if (arc < 0) {
          return Optional.empty();
        }
        otherSides.push(Rules.without(graph, arc));
        graph = Rules.through(graph, arc);
      } else {
        graph = Rules.apply(graph, step, length);
      }
      told.add(withDropped(step, before, graph));
      while (graph.isEmpty() && !otherSides.isEmpty()) {
        graph = otherSides.pop();
      }
    }
    return graph.isEmpty() ? Optional.of(told) : Optional.empty();
  }

  private static Argument.Step withDropped(Argument.Step step, Graph before, Graph after) {
    Set<List<Integer>> dropped = columns(before);
    dropped.removeAll(columns(after));
    return new Argument.Step(
        step.test(),
        step.weights(),
        step.modulus(),
        step.perColumn(),
        step.path(),
        List.copyOf(dropped));
  }

  private static Set<List<Integer>> columns(Graph graph) {
    Columns columns = graph.columns();
    BitSet used = new BitSet();
    for (int arc = 0; arc < graph.arcs(); arc++) {
      if (graph.column(arc) != Graph.END) {
        used.set(graph.column(arc));
      }
    }
    Set<List<Integer>> spelt = new LinkedHashSet<>();
    for (int x = used.nextSetBit(0); x >= 0; x = used.nextSetBit(x + 1)) {
      List<Integer> digits = new ArrayList<>(List.of(columns.digit(x)));
      for (int i = 0; i < columns.multipliers().size(); i++) {
        digits.add(columns.partner(x, i));
      }
      spelt.add(digits);
    }
    return spelt;
  }
}
