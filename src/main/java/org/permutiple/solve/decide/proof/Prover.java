package org.permutiple.solve.decide.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.permutiple.model.graph.Graph;
import org.permutiple.solve.decide.graph.Components;
import org.permutiple.solve.decide.graph.Cone;
import org.permutiple.solve.decide.graph.Cycles;
import org.permutiple.solve.decide.graph.Surplus;
import org.permutiple.solve.decide.graph.WalkLengths;
import org.permutiple.support.limits.Limits;

/**
 * Looks for a proof that a graph has no permutiple under some assumptions, or for the certainty
 * that it has one. {@code find}, {@code explain} and {@code identities} all use it, and differ only
 * in which weights they like.
 *
 * <p>It <em>settles</em> a {@link Case} by dropping links while any step can. If some are left it
 * splits the case, and settles the first part; the others wait. Invariant: every permutiple is a
 * round trip of the present case or of a waiting one.
 */
public final class Prover {
  /** It gives up after about so many nanoseconds, by its own count. */
  private static final long MOST_WORK = 3_000_000_000L;

  /** What a step costs beside its linear program: once, for each arc, and for each node. */
  private static final int STEP_WORK = 200_000;

  private static final int ARC_WORK = 400;
  private static final int NODE_WORK = 20;

  /** What is known. */
  public enum Status {
    /** It is not done. */
    PENDING,
    /** No round trip is a permutiple. */
    NONE,
    /** Some round trip is. */
    SOME,
    /** Round trips longer than any bound are. */
    ENDLESS,
    /** It cannot tell. */
    OPEN
  }

  /** Which of the weights that would do are taken. */
  public enum Style {
    /** The first that are found, however large the graph. */
    QUICK(Integer.MAX_VALUE),

    /** Those that drop the most. */
    STRONG(Limits.EXPLAINED_STEPS),
    /** Only 0 and 1. A proof of more steps than this is no plainer than one with larger weights. */
    COUNTS(11);

    private final int mostSteps;

    Style(int mostSteps) {
      this.mostSteps = mostSteps;
    }
  }

  private final NoneProof start;
  private final Style style;
  private final boolean wantsExample;

  /** The number of columns, if it is given. Only remainders and reach use it. */
  private final Optional<Assumption> length;

  private final List<ProofStep> steps = new ArrayList<>();
  private final Deque<Case> waiting = new ArrayDeque<>();
  private final ProofGraph root;
  private Case present;
  private Status status;

  /** Whether some case could be neither refuted nor split, so that there will be no proof. */
  private boolean gaveUp;

  private long work;

  /** Settles the graph of a proof that has no step yet. */
  public Prover(NoneProof start, Style style) {
    this(start, style, OptionalInt.empty(), false);
  }

  /**
   * The same, at one length or at every length.
   *
   * @param wantsExample whether any round trip that balances would answer the question, so that it
   *     is worth going on for one
   */
  public Prover(NoneProof start, Style style, OptionalInt length, boolean wantsExample) {
    this.start = start;
    this.style = style;
    this.wantsExample = wantsExample;
    this.length = length.stream().mapToObj(Assumption::ofLength).findAny();
    present = new Case(new ProofStep.Reach(), start.start(), start.assumed(), 0);
    settle();
    root = present.graph();
    status = judged();
  }

  /** The graph as it was settled before any split. */
  public ProofGraph root() {
    return root;
  }

  public Status status() {
    return status;
  }

  /** The steps so far. They are a whole proof once the status is {@code NONE}. */
  public NoneProof proof() {
    return start.with(Stream.concat(start.assumed().stream(), length.stream()).toList(), steps);
  }

  /** Goes on to the end, and returns the proof if there is one. */
  public Optional<NoneProof> finished() {
    while (status == Status.PENDING) {
      advance();
    }
    return status == Status.NONE ? Optional.of(proof()) : Optional.empty();
  }

  /** Takes one more split, or judges a case that has none. */
  public void advance() {
    List<Case> parts = present.split();
    if (parts.isEmpty() && wantsExample) {
      status = example(present.graph());
      if (status != Status.OPEN) {
        return;
      }
    }
    if (parts.isEmpty()) {
      gaveUp = true;
      present = present.on(present.graph().without(link -> true));
    }
    for (int k = parts.size() - 1; k >= 0; k--) {
      waiting.push(parts.get(k));
    }
    for (boolean next = wantsExample || !gaveUp; next && !waiting.isEmpty(); next = isClosed()) {
      present = waiting.pop();
      take(present.opening(), present.graph());
      settle();
    }
    status = judged();
  }

  private boolean isClosed() {
    return present.graph().links().isEmpty();
  }

  private boolean isSpent() {
    return work >= MOST_WORK || steps.size() >= style.mostSteps;
  }

  private Status judged() {
    if (isClosed()) {
      return gaveUp ? Status.OPEN : Status.NONE;
    }
    return isSpent() ? Status.OPEN : Status.PENDING;
  }

  private void settle() {
    for (reach(); !isClosed() && !isSpent(); ) {
      Graph graph = present.graph().graph();
      work += STEP_WORK + (long) ARC_WORK * graph.arcs() + (long) NODE_WORK * graph.nodes();
      Optional<Weights> identity = identity();
      if (identity.isPresent()) {
        take(new ProofStep.Identity(identity.get()), present.graph().without(link -> true));
        return;
      }
      if (!(dropsByLength() || drops(residues()) || drops(weights()))) {
        return;
      }
      reach();
    }
  }

  private void take(ProofStep.Move move, ProofGraph after) {
    steps.add(new ProofStep(present.depth(), move, after.links()));
    present = present.on(after);
  }

  /** The first step is always this one, as a graph holds only what its start leads to. */
  private void reach() {
    ProofGraph reached = present.graph().reached();
    int left = reached.links().size();
    if (steps.isEmpty() || left == 0 || left < present.graph().links().size()) {
      take(new ProofStep.Reach(), reached);
    }
    present = present.on(reached);
  }

  private boolean dropsByLength() {
    ProofGraph graph = present.graph();
    Optional<Assumption> wrong =
        length.filter(given -> !new WalkLengths(graph.graph()).has((int) given.row().total()));
    wrong.ifPresent(given -> take(new ProofStep.WrongLength(given), graph.without(link -> true)));
    return wrong.isPresent();
  }

  private boolean drops(Optional<Weights> found) {
    found.ifPresent(weights -> take(new ProofStep.Weigh(weights), weights.leave(present.graph())));
    return found.isPresent();
  }

  private Optional<Weights> weights() {
    WeightFinder finder = new WeightFinder(present.graph(), present.assumed());
    Optional<Weights> found =
        switch (style) {
          case QUICK -> present.graph().surplus().isSmall() ? finder.within(1) : Optional.empty();
          case STRONG -> finder.within(Integer.MAX_VALUE);
          case COUNTS -> finder.counts();
        };
    work += finder.work();
    return found;
  }

  /** A plain graph has one end, and the trip with no column weighs 0, so none can be barred. */
  private Optional<Weights> residues() {
    ProofGraph graph = present.graph();
    return graph.plain() || !graph.surplus().isSmall()
        ? Optional.empty()
        : SumLattice.ofWalks(graph, length.stream().toList()).barringAnEnd();
  }

  /** Weights which show that the sum of some assumption cannot be what it says. */
  private Optional<Weights> identity() {
    ProofGraph graph = present.graph();
    return present.assumed().stream()
        .filter(unused -> graph.surplus().isSmall())
        .flatMap(one -> SumLattice.contradicting(graph, one).stream())
        .findFirst();
  }

  /**
   * Whether a settled graph in which all walks cross the same bridges has a permutiple. It has if
   * its cycles can balance while using every arc. For the residues allow a solution in integers of
   * any sign, and enough copies of those cycles make every number in it positive.
   */
  private static Status example(ProofGraph settled) {
    if (!settled.surplus().isSmall() || !SumLattice.ofWalks(settled, List.of()).allowsEveryEnd()) {
      return Status.OPEN;
    }
    Graph graph = settled.graph();
    Components parts = new Components(graph);
    Graph cycles = graph.keeping(arc -> !parts.isBridge(arc));
    if (cycles.isEmpty()) {
      return Status.SOME;
    }
    Cycles all = new Cycles(cycles, new Surplus(cycles), parts.roots());
    return new Cone(all, all.against(arc -> true), List.of()).reaches()
        ? Status.ENDLESS
        : Status.OPEN;
  }
}
