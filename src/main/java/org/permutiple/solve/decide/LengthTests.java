package org.permutiple.solve.decide;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.Ratio;
import org.permutiple.math.Reason;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.query.QueryCase;
import org.permutiple.model.sigma.Sigma;
import org.permutiple.solve.decide.check.ProofChecker;
import org.permutiple.solve.decide.graph.ConditionGraph;
import org.permutiple.solve.decide.graph.WalkLengths;
import org.permutiple.solve.decide.proof.Arguments;
import org.permutiple.solve.decide.proof.Assumption;
import org.permutiple.solve.decide.proof.NoneProof;
import org.permutiple.solve.decide.proof.ProofGraph;
import org.permutiple.solve.decide.proof.Prover;
import org.permutiple.solve.decide.proof.SumLattice;

/**
 * What is known, before any search, of one set of multipliers with open digits: whether some length
 * has an example, and which lengths cannot.
 *
 * <p>Making one settles a small graph, and only that decides which lengths are skipped, so they are
 * the same on any machine. Splits and a larger graph come with {@link #advance}, a little at a
 * time.
 */
public final class LengthTests {
  private final QueryCase thisCase;
  private final List<Ratio> multipliers;

  /** The one length; nothing for every length. */
  private final OptionalInt length;

  private @Nullable ConditionGraph followed;
  private @Nullable Prover prover;

  /** False only for a length that has no example; and for one past all that have. */
  private IntPredicate allowed = tried -> true;

  private IntPredicate allowedFrom = tried -> true;
  private Prover.Status status = Prover.Status.OPEN;
  private boolean mayGrow;
  private int mirroredStates;
  private boolean triedRows;
  private int rowStates;

  private LengthTests(QueryCase thisCase, List<Ratio> multipliers, OptionalInt length) {
    this.thisCase = thisCase;
    this.multipliers = multipliers;
    this.length = length;
    if (length.isEmpty()
        && thisCase.query().conditions().isEmpty()
        && multipliers.stream().allMatch(n -> n.isDigitOf(thisCase.base()))) {
      // Using every column once is balanced, and so is doing that again and again.
      status = Prover.Status.ENDLESS;
      return;
    }
    OptionalInt shortest = follow(NoneProof.SMALL_GRAPH);
    mayGrow = followed == null || followed.crowded();
    // At one length there is no later turn. At every length, the rows wait for the graph if that
    // follows all the conditions.
    if (length.isPresent() || !leftOut().isEmpty()) {
      tryRows();
    }
    if (isRefuted()) {
      allowed = tried -> false;
      allowedFrom = allowed;
    } else if (prover != null && length.isEmpty()) {
      keepLengthsOf(prover.root());
    } else if (shortest.isPresent()) {
      allowed = tried -> tried >= shortest.getAsInt();
    }
  }

  /** Allows only the lengths that the walks of a settled graph, and their residues, can have. */
  private void keepLengthsOf(ProofGraph settled) {
    WalkLengths walks = new WalkLengths(settled.graph());
    allowed = walks::has;
    allowedFrom = walks::hasFrom;
    if (settled.surplus().isSmall()) {
      allowed =
          allowed.and(SumLattice.ofWalks(settled, List.of(Assumption.ofLength(0)))::allowsAnEnd);
    }
  }

  /** The tests of every length. */
  public static LengthTests atEveryLength(QueryCase thisCase, List<Ratio> multipliers) {
    return new LengthTests(thisCase, multipliers, OptionalInt.empty());
  }

  /** The tests of one. */
  public static LengthTests at(int length, QueryCase thisCase, List<Ratio> multipliers) {
    return new LengthTests(thisCase, multipliers, OptionalInt.of(length));
  }

  /** Starts on a graph of at most so many steps. Returns the least length of a reversal in it. */
  private OptionalInt follow(int most) {
    ConditionGraph graph = ConditionGraph.of(thisCase, multipliers, most).orElse(null);
    if (graph == null) {
      return OptionalInt.empty();
    }
    followed = graph;
    NoneProof start =
        new NoneProof(
            new ProofGraph(graph.graph(), false), graph.conditions(), List.of(), List.of());
    Mirrored reversals =
        length.isEmpty() && thisCase.query().sigma().isReversal()
            ? new Mirrored(start.start().reached().graph())
            : null;
    if (reversals == null || !reversals.isWhole()) {
      prover =
          new Prover(
              start, Prover.Style.QUICK, length, length.isEmpty() && graph.leftOut().isEmpty());
      takeStatus(prover);
      return OptionalInt.empty();
    }
    if (reversals.shortest.isEmpty()) {
      checker(start).checkReversal(reversals.states());
      mirroredStates = Math.max(1, reversals.states().size());
      status = Prover.Status.NONE;
    } else {
      status = graph.leftOut().size() == 1 ? Prover.Status.SOME : Prover.Status.OPEN;
    }
    return reversals.shortest;
  }

  private ProofChecker checker(NoneProof proof) {
    return new ProofChecker(proof, thisCase.query().leadingZeros());
  }

  /** A "none" counts only once its proof has been checked. */
  private void takeStatus(Prover working) {
    if (working.status() == Prover.Status.NONE) {
      NoneProof proof = working.proof();
      checker(proof).check(proof);
    }
    status = working.status();
  }

  /**
   * A condition that is a sum over the columns may be refuted as such, where its automaton is too
   * large or it has none.
   */
  private void tryRows() {
    if (!triedRows && (status == Prover.Status.OPEN || status == Prover.Status.PENDING)) {
      NoneProof.byRows(thisCase, multipliers)
          .ifPresent(
              proof -> {
                checker(proof).check(proof);
                rowStates = proof.start().states();
                status = Prover.Status.NONE;
              });
      triedRows = true;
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
      follow(NoneProof.LARGE_GRAPH);
    } else {
      Objects.requireNonNull(prover).advance();
      takeStatus(prover);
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
    return rowStates == 0 && allowed.test(tried);
  }

  /** False only if no example has this length or a greater one. */
  public boolean allowsFrom(int tried) {
    return rowStates == 0 && allowedFrom.test(tried);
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
    boolean anyLength = refuted.get(0).length.isEmpty();
    long rowStates = refuted.stream().mapToLong(tests -> tests.rowStates).sum();
    if (rowStates > 0) {
      return new Reason.NoSuchSum(anyLength, rowStates);
    }
    long mirroredStates = refuted.stream().mapToLong(tests -> tests.mirroredStates).sum();
    if (mirroredStates > 0) {
      return new Reason.NoLength("mirrored-walks", mirroredStates);
    }
    return new Reason.NoBalance(
        anyLength,
        refuted.stream()
            .map(tests -> Arguments.of(Objects.requireNonNull(tests.prover).proof()))
            .toList());
  }
}
