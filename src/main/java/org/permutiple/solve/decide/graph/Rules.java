package org.permutiple.solve.decide.graph;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.permutiple.math.Argument;
import org.permutiple.model.graph.Balance;
import org.permutiple.model.graph.Graph;
import org.permutiple.support.limits.StopCheck;

/**
 * What each step of an {@link Argument} does to a graph. Nothing else drops an arc. All of it is
 * exact, and each rule is sound for any weights whatever: poor ones only drop less.
 */
public final class Rules {
  /** In place of a length: every length. */
  public static final int ANY_LENGTH = 0;

  /** Sums of weights up to this stay far within a long. */
  public static final long HEAVIEST = 1L << 36;

  /** A node that no walk comes to; and one to which walks come with different residues. */
  private static final long UNREACHED = Long.MAX_VALUE;

  private static final long MIXED = -1;

  private Rules() {}

  /** Drops the arcs that lie on no walk from the start to the end. */
  public static Graph reach(Graph graph) {
    BitSet fromStart = graph.reachedFrom(0);
    BitSet toEnd = graph.reversed().reachedFrom(graph.end());
    return graph.keeping(arc -> fromStart.get(graph.source(arc)) && toEnd.get(graph.target(arc)));
  }

  /** A step that is no split, followed by reach. */
  public static Graph apply(Graph graph, Argument.Step step, int length) {
    return switch (step.test()) {
      case REACH ->
          length == ANY_LENGTH || new WalkLengths(graph).has(length)
              ? reach(graph)
              : graph.keeping(arc -> false);
      case WEIGHTS -> reach(weights(graph, step));
      case RESIDUES -> reach(residues(graph, step, length));
      case SPLIT -> throw new IllegalArgumentException("a split has two sides");
    };
  }

  /** The arc that some columns lead to from the start, or −1. */
  public static int arcAt(Graph graph, List<Integer> path) {
    int arc = -1;
    int node = 0;
    for (int column : path) {
      arc = graph.firstFrom(node);
      while (arc >= 0 && graph.column(arc) != column) {
        arc = graph.nextFrom(arc);
      }
      if (arc < 0) {
        return arc;
      }
      node = graph.target(arc);
    }
    return arc;
  }

  /** Keeps what a walk through one arc can use: each other arc comes before it, or after it. */
  public static Graph through(Graph graph, int used) {
    BitSet before = graph.reversed().reachedFrom(graph.source(used));
    BitSet after = graph.reachedFrom(graph.target(used));
    return reach(
        graph.keeping(
            arc -> arc == used || before.get(graph.target(arc)) || after.get(graph.source(arc))));
  }

  /** Keeps what a walk that avoids one arc can use. */
  public static Graph without(Graph graph, int unused) {
    return reach(graph.keeping(arc -> arc != unused));
  }

  /** The weight of each arc. */
  static long[] arcWeights(Graph graph, Argument.Step step) {
    Balance balance = Balance.of(graph.columns());
    long[] weights = new long[graph.arcs()];
    for (int i = 0; i < step.weights().size(); i++) {
      List<Long> ofDigit = step.weights().get(i);
      Balance.Equations digits = balance.digits(i);
      for (int arc = 0; arc < weights.length; arc++) {
        int x = graph.column(arc);
        if (x != Graph.END) {
          weights[arc] =
              Math.addExact(
                  weights[arc],
                  Math.subtractExact(
                      ofDigit.get(digits.gains().applyAsInt(x)),
                      ofDigit.get(digits.loses().applyAsInt(x))));
        }
      }
    }
    return weights;
  }

  /**
   * A permutiple weighs 0, so it avoids each arc through which even the lightest walk weighs more.
   */
  private static Graph weights(Graph graph, Argument.Step step) {
    long[] weights = arcWeights(graph, step);
    Optional<long[]> before = lightest(graph, 0, weights);
    Optional<long[]> after =
        before.flatMap(unused -> lightest(graph.reversed(), graph.end(), weights));
    return after.isEmpty()
        ? graph
        : graph.keeping(
            arc ->
                Math.addExact(
                        Math.addExact(before.orElseThrow()[graph.source(arc)], weights[arc]),
                        after.get()[graph.target(arc)])
                    <= 0);
  }

  /**
   * The weight of the lightest walk from a root to each node, by Bellman and Ford; nothing if a
   * cycle weighs less than 0.
   */
  private static Optional<long[]> lightest(Graph graph, int root, long[] weights) {
    long[] lightest = new long[graph.nodes()];
    Arrays.fill(lightest, UNREACHED);
    lightest[root] = 0;
    int[] arcsTo = new int[graph.nodes()];
    Waiting waiting = new Waiting(root);
    for (int node = waiting.take(); node >= 0; node = waiting.take()) {
      for (int arc = graph.firstFrom(node); arc >= 0; arc = graph.nextFrom(arc)) {
        int target = graph.target(arc);
        long weight = Math.addExact(lightest[node], weights[arc]);
        if (weight < lightest[target]) {
          lightest[target] = weight;
          arcsTo[target] = arcsTo[node] + 1;
          if (arcsTo[target] >= graph.nodes()) {
            return Optional.empty();
          }
          waiting.add(target);
        }
      }
    }
    return Optional.of(lightest);
  }

  /**
   * A permutiple of L columns weighs L × perColumn, so it avoids each arc through which every walk
   * has some other residue.
   */
  private static Graph residues(Graph graph, Argument.Step step, int length) {
    long modulus = step.modulus();
    if (modulus < 2 || (length == ANY_LENGTH && step.perColumn() != 0)) {
      return graph;
    }
    long[] weights = arcWeights(graph, step);
    Arrays.setAll(
        weights,
        arc ->
            Math.floorMod(
                weights[arc] + (graph.column(arc) == Graph.END ? 0 : step.perColumn()), modulus));
    long due = Math.floorMod(Math.multiplyExact(step.perColumn(), length), modulus);
    long[] before = residuesFrom(graph, 0, weights, modulus);
    long[] after = residuesFrom(graph.reversed(), graph.end(), weights, modulus);
    return graph.keeping(
        arc -> {
          long first = before[graph.source(arc)];
          long last = after[graph.target(arc)];
          return first == MIXED || last == MIXED || (first + weights[arc] + last) % modulus == due;
        });
  }

  /**
   * The residue of all walks from a root to each node, or {@link #MIXED}. Each node changes at most
   * twice.
   */
  private static long[] residuesFrom(Graph graph, int root, long[] weights, long modulus) {
    long[] residues = new long[graph.nodes()];
    Arrays.fill(residues, UNREACHED);
    residues[root] = 0;
    Waiting waiting = new Waiting(root);
    for (int node = waiting.take(); node >= 0; node = waiting.take()) {
      for (int arc = graph.firstFrom(node); arc >= 0; arc = graph.nextFrom(arc)) {
        int target = graph.target(arc);
        long residue = residues[node] == MIXED ? MIXED : (residues[node] + weights[arc]) % modulus;
        if (residues[target] != residue && residues[target] != MIXED) {
          residues[target] = residues[target] == UNREACHED ? residue : MIXED;
          waiting.add(target);
        }
      }
    }
    return residues;
  }

  /**
   * The nodes whose arcs must be looked at again, each once, in the order in which they changed.
   */
  private static final class Waiting {
    private final Queue<Integer> queue = new ArrayDeque<>();
    private final BitSet queued = new BitSet();

    Waiting(int first) {
      add(first);
    }

    void add(int node) {
      if (!queued.get(node)) {
        queued.set(node);
        queue.add(node);
      }
    }

    /** The next, or −1. */
    int take() {
      StopCheck.poll();
      if (queue.isEmpty()) {
        return -1;
      }
      queued.clear(queue.element());
      return queue.remove();
    }
  }
}
