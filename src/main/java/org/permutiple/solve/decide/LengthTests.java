package org.permutiple.solve.decide;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.Argument;
import org.permutiple.math.Ratio;
import org.permutiple.math.Reason;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.graph.Graph;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.sigma.Sigma;
import org.permutiple.solve.decide.check.ProofChecker;
import org.permutiple.solve.decide.graph.ConditionGraph;
import org.permutiple.solve.decide.graph.Congruences;
import org.permutiple.solve.decide.graph.Rules;
import org.permutiple.solve.decide.graph.WalkLengths;
import org.permutiple.solve.decide.proof.ReaderProof;

/**
 * What is known, before any search, of one set of multipliers with open digits: whether some length
 * has an example, and which lengths cannot.
 *
 * <p>Making one settles a small graph, and only that decides which lengths are skipped, so they are
 * the same on any machine. Splits and a larger graph come with {@link #advance}, a little at a
 * time.
 */
public final class LengthTests {
  /**
   * Settling a graph of so many steps takes some tens of milliseconds, and of so many about a
   * second.
   */
  private static final int SMALL_GRAPH = 20_000;

  private static final int LARGE_GRAPH = 400_000;

  private final QueryCase thisCase;
  private final List<Ratio> multipliers;
  private final int length;
  private @Nullable ConditionGraph followed;
  private @Nullable Prover prover;
  private @Nullable Congruences congruences;
  private @Nullable WalkLengths lengths;
  private @Nullable Graph settled;
  private Prover.Status status = Prover.Status.OPEN;
  private boolean mayGrow;
  private int shortest = 1;
  private int mirroredStates;
  private boolean triedRows;
  private int rowStates;

  private LengthTests(QueryCase thisCase, List<Ratio> multipliers, int length) {
    this.thisCase = thisCase;
    this.multipliers = multipliers;
    this.length = length;
    if (length == Rules.ANY_LENGTH
        && thisCase.query().conditions().isEmpty()
        && multipliers.stream().allMatch(n -> n.isDigitOf(thisCase.base()))) {
      // Using every column once is balanced, and so is doing that again and again.
      status = Prover.Status.ENDLESS;
      return;
    }
    follow(SMALL_GRAPH);
    mayGrow = followed == null || followed.crowded();
    // At one length there is no later turn. At every length, the rows wait for the graph if that
    // follows all the conditions.
    if (length != Rules.ANY_LENGTH || !leftOut().isEmpty()) {
      tryRows();
    }
    settled = prover == null ? null : prover.root();
  }

  /** The tests of every length. */
  public static LengthTests atEveryLength(QueryCase thisCase, List<Ratio> multipliers) {
    return new LengthTests(thisCase, multipliers, Rules.ANY_LENGTH);
  }

  /** The tests of one. */
  public static LengthTests at(int length, QueryCase thisCase, List<Ratio> multipliers) {
    return new LengthTests(thisCase, multipliers, length);
  }

  private void follow(int most) {
    ConditionGraph graph = ConditionGraph.of(thisCase, multipliers, most).orElse(null);
    if (graph == null) {
      return;
    }
    followed = graph;
    Optional<Mirrored.Result> reversals =
        length == Rules.ANY_LENGTH && thisCase.query().sigma().isReversal()
            ? Mirrored.of(graph.graph())
            : Optional.empty();
    if (reversals.isEmpty()) {
      prover =
          new Prover(
              graph.graph(), length, length == Rules.ANY_LENGTH && graph.leftOut().isEmpty());
      status = prover.status();
    } else if (reversals.get().shortest().isEmpty()) {
      mirroredStates = Math.max(1, reversals.get().states());
      shortest = most == SMALL_GRAPH ? Integer.MAX_VALUE : shortest;
      status = Prover.Status.NONE;
    } else {
      shortest = most == SMALL_GRAPH ? reversals.get().shortest().getAsInt() : shortest;
      status = graph.leftOut().size() == 1 ? Prover.Status.SOME : Prover.Status.OPEN;
    }
  }

  /**
   * A condition that is a sum over the columns may be refuted as such, where its automaton is too
   * large or it has none.
   */
  private void tryRows() {
    if (!triedRows && (status == Prover.Status.OPEN || status == Prover.Status.PENDING)) {
      triedRows = true;
      ReaderProof.byRows(thisCase, multipliers)
          .ifPresent(
              proof -> {
                new ProofChecker(proof, thisCase.query().leadingZeros()).check(proof);
                rowStates = proof.start().states();
                status = Prover.Status.NONE;
              });
    }
  }

  /** Whether {@link #advance} can tell no more. */
  public boolean isFinal() {
    return status != Prover.Status.PENDING && !(status == Prover.Status.OPEN && mayGrow);
  }

  /**
   * Works a little further. A graph that follows more conditions goes before any split of this one.
   */
  public void advance() {
    if (mayGrow) {
      mayGrow = false;
      follow(LARGE_GRAPH);
    } else {
      Objects.requireNonNull(prover).advance();
      status = prover.status();
    }
    if (isFinal()) {
      tryRows();
    }
  }

  /** Whether it has been shown that there is no example. */
  public boolean isRefuted() {
    return status == Prover.Status.NONE;
  }

  /** Whether it has been shown that there is one. */
  public boolean hasExample() {
    return status == Prover.Status.SOME || hasEndlessExamples();
  }

  /** Whether it has been shown that there are examples past every length. */
  public boolean hasEndlessExamples() {
    return status == Prover.Status.ENDLESS;
  }

  /** False only if no example has this length. */
  public boolean allows(int tried) {
    if (rowStates > 0) {
      return false;
    }
    Graph graph = settled;
    if (graph == null || graph.isEmpty()) {
      return graph == null && tried >= shortest;
    }
    if (!walkLengths(graph).has(tried)) {
      return false;
    }
    Graph left = graph;
    for (Iterator<Argument.Step> steps =
            congruences == null
                ? Collections.emptyIterator()
                : congruences.proposals(tried).iterator();
        steps.hasNext() && !left.isEmpty(); ) {
      left = Rules.apply(left, steps.next(), tried);
    }
    return !left.isEmpty();
  }

  /** False only if no example has this length or a greater one. */
  public boolean allowsFrom(int tried) {
    Graph graph = settled;
    return rowStates == 0
        && (graph == null ? shortest != Integer.MAX_VALUE : walkLengths(graph).hasFrom(tried));
  }

  private WalkLengths walkLengths(Graph graph) {
    if (lengths == null) {
      lengths = new WalkLengths(graph);
      congruences = Congruences.suit(graph) ? new Congruences(graph) : null;
    }
    return lengths;
  }

  /** The conditions that the graph does not follow. */
  public List<Condition> leftOut() {
    List<Condition> all =
        followed == null ? thisCase.query().conditions().stream().toList() : followed.leftOut();
    return all.stream()
        .filter(condition -> prover != null || !(condition instanceof Sigma))
        .toList();
  }

  /** The reason of the tests of one case, which are all refuted. */
  public static Reason reason(List<LengthTests> refuted) {
    if (refuted.stream().anyMatch(tests -> tests.rowStates > 0)) {
      return refuted.get(0).length == Rules.ANY_LENGTH
          ? new Reason.NoLength(
              "balance-rows", refuted.stream().mapToLong(tests -> tests.rowStates).sum())
          : new Reason.Exhausted();
    }
    if (refuted.stream().anyMatch(tests -> tests.mirroredStates > 0)) {
      return new Reason.NoLength(
          "mirrored-walks", refuted.stream().mapToLong(tests -> tests.mirroredStates).sum());
    }
    return new Reason.NoBalance(
        refuted.get(0).length == Rules.ANY_LENGTH,
        refuted.stream().map(LengthTests::argument).toList());
  }

  private Argument argument() {
    ConditionGraph graph = Objects.requireNonNull(followed);
    return new Argument(
        multipliers,
        graph.conditions().stream().map(Condition::key).toList(),
        graph.graph().nodes(),
        Objects.requireNonNull(prover).confirmedSteps());
  }
}
