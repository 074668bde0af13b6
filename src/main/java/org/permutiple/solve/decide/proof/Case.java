package org.permutiple.solve.decide.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.model.columns.Columns;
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
record Case(ProofStep.Move opening, ReaderGraph graph, List<Assumption> assumed, int depth) {
  /**
   * Choosing the digits to split by takes dozens of linear programs, so the graph must be small.
   */
  private static final int MOST_LINKS = 250;

  Case on(ReaderGraph fewer) {
    return new Case(opening, fewer, assumed, depth);
  }

  /** Smaller cases that together hold all its multiplications; none if it knows no way to split. */
  List<Case> split() {
    Optional<Assumption> unequal =
        assumed.stream()
            .filter(one -> one.row().relation() == BalanceRow.Relation.UNEQUAL)
            .filter(one -> one.row().modulus() == 0)
            .findFirst();
    if (unequal.isPresent()) {
      return belowAndAbove(unequal.get());
    }
    return graph.plain()
        ? neededDigits().stream().limit(1).flatMap(this::byDigit).toList()
        : new Components(graph.graph()).choice().stream().boxed().flatMap(this::atBridge).toList();
  }

  private List<Case> belowAndAbove(Assumption unequal) {
    BalanceRow row = unequal.row();
    return Stream.of(
            row.compared(BalanceRow.Relation.AT_MOST, row.total() - 1),
            row.compared(BalanceRow.Relation.AT_LEAST, row.total() + 1))
        .map(side -> new Assumption(side, unequal.multiplier()))
        .map(
            side ->
                new Case(
                    new ProofStep.Differs(unequal, side),
                    graph,
                    assumed.stream().map(one -> one.equals(unequal) ? side : one).toList(),
                    depth + 1))
        .toList();
  }

  private Stream<Case> atBridge(int arc) {
    ReaderGraph.Link link = graph.link(arc);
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

  private ReaderGraph lacking(int digit) {
    Columns columns = graph.columns();
    return graph.without(
        link ->
            !link.isEnd()
                && IntStream.range(0, columns.multipliers().size())
                    .anyMatch(
                        i ->
                            columns.product(link.column(), i) == digit
                                || columns.multiplicand(link.column(), i) == digit));
  }
}
