package org.permutiple.solve.decide.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.model.condition.BalanceRow;
import org.permutiple.solve.decide.graph.Components;

/**
 * Some of the multiplications, which the {@link Prover} must refute.
 *
 * @param opening the move that leads into it
 * @param graph the links that they can use
 * @param assumed what is known of their sums
 * @param depth how many cases are open
 */
record Case(ProofStep.Move opening, ProofGraph graph, List<Assumption> assumed, int depth) {
  /**
   * Choosing the digits to split by takes dozens of linear programs, so the graph must be small.
   */
  private static final int MOST_LINKS = 250;

  Case on(ProofGraph fewer) {
    return new Case(opening, fewer, assumed, depth);
  }

  /** Smaller cases that together hold all its multiplications; none if it knows no way to split. */
  List<Case> split() {
    for (Assumption one : assumed) {
      if (one.row().relation() == BalanceRow.Relation.UNEQUAL && one.row().modulus() == 0) {
        return List.of(
            onOneSide(one, BalanceRow.Relation.AT_MOST, -1),
            onOneSide(one, BalanceRow.Relation.AT_LEAST, 1));
      }
    }
    return graph.plain()
        ? neededDigits().stream().limit(1).flatMap(this::byDigit).toList()
        : new Components(graph.graph()).choice().stream().boxed().flatMap(this::atBridge).toList();
  }

  /** The half of this case in which a sum that is not its total lies on one side of it. */
  private Case onOneSide(Assumption unequal, BalanceRow.Relation relation, int by) {
    BalanceRow row = unequal.row();
    Assumption side =
        new Assumption(row.compared(relation, row.total() + by), unequal.multiplier());
    List<Assumption> sharper =
        assumed.stream().map(one -> one.equals(unequal) ? side : one).toList();
    return new Case(new ProofStep.Differs(unequal, side), graph, sharper, depth + 1);
  }

  private Stream<Case> atBridge(int arc) {
    ProofGraph.Link link = graph.link(arc);
    return Stream.of(
        new Case(new ProofStep.Takes(link, true), graph.through(arc), assumed, depth + 1),
        new Case(new ProofStep.Takes(link, false), graph.without(link::equals), assumed, depth));
  }

  /**
   * A linear program lets a digit occur a fraction of a time. Here it is missing, or it is whole.
   */
  private Stream<Case> byDigit(int digit) {
    Assumption occurs = Assumption.occurs(digit);
    return Stream.of(
        new Case(new ProofStep.Has(digit, false, occurs), lacking(digit), assumed, depth + 1),
        new Case(new ProofStep.Has(digit, true, occurs), graph, with(Stream.of(occurs)), depth));
  }

  /** A few digits such that weights refute the case if any is missing, and also if all occur. */
  private List<Integer> neededDigits() {
    Predicate<List<Integer>> suffice =
        digits -> WeightFinder.refute(graph, with(digits.stream().map(Assumption::occurs)));
    List<Integer> needed =
        new ArrayList<>(IntStream.range(0, graph.columns().base()).boxed().toList());
    if (assumed.stream().noneMatch(one -> one.row().isLinear())
        || graph.links().size() > MOST_LINKS
        || !suffice.test(needed)) {
      return List.of();
    }
    needed.removeIf(digit -> !WeightFinder.refute(lacking(digit), assumed));
    if (!suffice.test(needed)) {
      return List.of();
    }
    for (Integer digit : needed.stream().sorted(Comparator.reverseOrder()).toList()) {
      if (suffice.test(needed.stream().filter(other -> !other.equals(digit)).toList())) {
        needed.remove(digit);
      }
    }
    return needed;
  }

  private List<Assumption> with(Stream<Assumption> more) {
    return Stream.concat(assumed.stream(), more).toList();
  }

  /** The numerals have the same digits, so a column with this one in any of them goes. */
  private ProofGraph lacking(int digit) {
    int[] supply = new int[graph.columns().base()];
    Arrays.setAll(supply, other -> other == digit ? 0 : 1);
    return graph.without(
        link -> !link.isEnd() && !graph.columns().isSupplied(link.column(), supply));
  }
}
