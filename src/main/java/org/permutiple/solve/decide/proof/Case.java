package org.permutiple.solve.decide.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
 * @param opening the steps that lead into it
 * @param graph the links that they can use
 * @param assumed what is known of their sums
 * @param depth how many cases are open
 */
record Case(List<ProofStep> opening, ReaderGraph graph, List<Assumption> assumed, int depth) {
  Case on(ReaderGraph fewer) {
    return new Case(opening, fewer, assumed, depth);
  }

  private static Case after(
      ProofStep.Move move, ReaderGraph graph, List<Assumption> assumed, int depth) {
    return new Case(List.of(new ProofStep(depth, move, graph.links())), graph, assumed, depth);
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
        ? byDigitsThatOccur()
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
                after(
                    new ProofStep.Differs(unequal, side),
                    graph,
                    assumed.stream().map(one -> one.equals(unequal) ? side : one).toList(),
                    depth + 1))
        .toList();
  }

  private Stream<Case> atBridge(int arc) {
    ReaderGraph.Link link = graph.link(arc);
    return Stream.of(
        after(new ProofStep.Takes(link, true), graph.through(arc), assumed, depth + 1),
        after(new ProofStep.Takes(link, false), graph.without(link::equals), assumed, depth));
  }

  /**
   * A linear program lets a digit occur a fraction of a time. So this has a case for each needed
   * digit, in which it is missing, and a last one in which each occurs at least once.
   */
  private List<Case> byDigitsThatOccur() {
    List<Case> cases = new ArrayList<>();
    List<Integer> needed = neededDigits();
    List<ProofStep> closing = List.of();
    for (int k = 0; k < needed.size(); k++) {
      int digit = needed.get(k);
      Assumption occurs = Assumption.occurs(digit);
      ReaderGraph lacking = lacking(digit);
      List<ProofStep> steps = new ArrayList<>(closing);
      steps.add(new ProofStep(depth + 1, new ProofStep.Has(digit, false, occurs), lacking.links()));
      cases.add(new Case(steps, lacking, with(needed.subList(0, k)), depth + 1));
      closing =
          List.of(new ProofStep(depth, new ProofStep.Has(digit, true, occurs), graph.links()));
    }
    if (!needed.isEmpty()) {
      cases.add(new Case(closing, graph, with(needed), depth));
    }
    return cases;
  }

  /**
   * A few digits such that weights refute the case if any is missing, and also if all occur. Those
   * whose absence takes the most steps to refute are the first to be spared.
   */
  private List<Integer> neededDigits() {
    Predicate<List<Integer>> suffice =
        digits -> WeightFinder.of(graph, with(digits)).stepsLeft() < WeightFinder.STUCK;
    List<Integer> needed =
        new ArrayList<>(IntStream.range(0, graph.columns().base()).boxed().toList());
    if (assumed.stream().noneMatch(one -> one.row().isLinear())
        || graph.links().size() > WeightFinder.MOST_POLISHED_LINKS
        || !suffice.test(needed)) {
      return List.of();
    }
    Map<Integer, Integer> cost = new HashMap<>();
    needed.forEach(digit -> cost.put(digit, WeightFinder.of(lacking(digit), assumed).stepsLeft()));
    needed.removeIf(digit -> cost.getOrDefault(digit, 0) >= WeightFinder.STUCK);
    if (!suffice.test(needed)) {
      return List.of();
    }
    Comparator<Integer> byCost = Comparator.comparing(digit -> cost.getOrDefault(digit, 0));
    for (Integer digit :
        needed.stream().sorted(byCost.thenComparing(digit -> digit).reversed()).toList()) {
      if (suffice.test(needed.stream().filter(other -> !other.equals(digit)).toList())) {
        needed.remove(digit);
      }
    }
    return needed;
  }

  /** Its assumptions, and that some digits occur. */
  private List<Assumption> with(List<Integer> digits) {
    return Stream.concat(assumed.stream(), digits.stream().map(Assumption::occurs)).toList();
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
