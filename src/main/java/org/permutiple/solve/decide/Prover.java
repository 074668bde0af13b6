package org.permutiple.solve.decide;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.math.Argument;
import org.permutiple.model.graph.Graph;
import org.permutiple.solve.decide.check.ArgumentChecker;
import org.permutiple.solve.decide.graph.Components;
import org.permutiple.solve.decide.graph.Cone;
import org.permutiple.solve.decide.graph.Congruences;
import org.permutiple.solve.decide.graph.Proposals;
import org.permutiple.solve.decide.graph.Rules;

/**
 * Looks for an {@link Argument} that a graph has no permutiple, or for the certainty that it has
 * one.
 *
 * <p>It <em>settles</em> a graph by taking residues and weights in turn until neither drops an arc.
 * If walks are left, it splits at a bridge, and settles the side that uses it; the other side
 * waits. Invariant: every permutiple is a walk of the present graph or of a waiting one.
 *
 * <p>A settled graph with no choice of bridge has a permutiple if its cycles can balance while
 * using every arc. For the residues allow a solution in integers of any sign, and enough copies of
 * those cycles make every number in it positive.
 */
final class Prover {
  /** It gives up after about so many nanoseconds, by its own count. */
  private static final long MOST_WORK = 3_000_000_000L;

  /** What one step costs for each arc, beside its linear program. */
  private static final int ARC_WORK = 400;

  private static final int STEP_WORK = 200_000;

  /** What is known. */
  enum Status {
    /** It is not done. */
    PENDING,
    /** No walk is a permutiple. */
    NONE,
    /** Some walk is. */
    SOME,
    /** Walks longer than any bound are. */
    ENDLESS,
    /** It cannot tell. */
    OPEN
  }

  private final Graph whole;
  private final int length;
  private final Graph root;
  private final List<Argument.Step> steps = new ArrayList<>();
  private final Deque<Graph> waiting = new ArrayDeque<>();
  private final boolean wantsExample;
  private Graph graph;
  private Status status = Status.PENDING;
  private boolean gaveUp;
  private long work;

  /**
   * Settles the whole graph.
   *
   * @param length the one length, or {@link Rules#ANY_LENGTH}
   * @param wantsExample whether a walk that balances would answer the question, so that it is worth
   *     going on for one
   */
  Prover(Graph whole, int length, boolean wantsExample) {
    this.whole = whole;
    this.length = length;
    this.wantsExample = wantsExample;
    graph = Rules.reach(whole);
    settle();
    root = graph;
    status = root.isEmpty() ? Status.NONE : status;
  }

  /** The graph as it was settled before any split. */
  Graph root() {
    return root;
  }

  Status status() {
    return status;
  }

  private void settle() {
    boolean dropped = true;
    while (dropped && !graph.isEmpty() && work < MOST_WORK) {
      work += STEP_WORK + (long) ARC_WORK * graph.arcs();
      dropped =
          (length != Rules.ANY_LENGTH && takeOne(Stream.of(Proposals.REACH)))
              || (Congruences.suit(graph)
                  && (takeOne(new Congruences(graph).proposals(length)) || takeWeights()));
    }
  }

  private boolean takeWeights() {
    Cone cone = new Cone(graph.closed());
    work += cone.work();
    return takeOne(cone.proposals());
  }

  /** Takes the first of some steps that drops an arc. */
  private boolean takeOne(Stream<Argument.Step> proposals) {
    return proposals.anyMatch(
        step -> {
          Graph fewer = Rules.apply(graph, step, length);
          boolean drops = fewer.arcs() < graph.arcs();
          if (drops) {
            steps.add(step);
            graph = fewer;
          }
          return drops;
        });
  }

  /** Takes one more split, or judges a graph that has none. */
  void advance() {
    OptionalInt bridge = new Components(graph).choice();
    if (bridge.isPresent()) {
      steps.add(Proposals.split(graph, bridge.getAsInt()));
      waiting.push(Rules.without(graph, bridge.getAsInt()));
      graph = Rules.through(graph, bridge.getAsInt());
      settle();
    } else if (wantsExample
        && Congruences.suit(graph)
        && new Congruences(graph).allowEveryEnd()
        && new Cone(graph).balances()) {
      Components parts = new Components(graph);
      status =
          IntStream.range(0, graph.arcs()).allMatch(parts::isBridge) ? Status.SOME : Status.ENDLESS;
      return;
    } else {
      gaveUp = true;
      graph = graph.keeping(arc -> false);
    }
    while (graph.isEmpty() && !waiting.isEmpty()) {
      graph = waiting.pop();
      settle();
    }
    if (work >= MOST_WORK || (gaveUp && (!wantsExample || graph.isEmpty()))) {
      status = Status.OPEN;
    } else if (graph.isEmpty()) {
      status = Status.NONE;
    }
  }

  /** The steps of its "none", once the checker has confirmed them. */
  List<Argument.Step> confirmedSteps() {
    return ArgumentChecker.confirm(whole, steps, length)
        .orElseThrow(() -> new IllegalStateException("an argument fails its check: " + steps));
  }
}
