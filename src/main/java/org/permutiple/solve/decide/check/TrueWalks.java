package org.permutiple.solve.decide.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.Alphabet;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.condition.Regular;
import org.permutiple.model.graph.Automaton;
import org.permutiple.solve.decide.proof.ReaderGraph;
import org.permutiple.support.limits.StopCheck;

/**
 * For the {@link ProofChecker}: all true multiplications that meet some conditions, by long
 * multiplication from the leading column. It walks them beside a proof's graph, and so shows that
 * the graph leaves none out.
 */
final class TrueWalks {
  private final Columns names;
  private final boolean leadingZeros;
  private final int[] room;
  private final List<Automaton> automata = new ArrayList<>();

  /** For each automaton, the index of the multiplier whose equation it reads. */
  private final List<Integer> reads = new ArrayList<>();

  /**
   * A column: for each multiplier its product digit, its multiplicand digit and the carry that it
   * receives.
   */
  private record Digits(List<Integer> p, List<Integer> q, List<Integer> in) {
    Digits with(int product, int multiplicand, int carry) {
      return new Digits(plus(p, product), plus(q, multiplicand), plus(in, carry));
    }
  }

  /** What is known between two columns, with the state of the proof's graph there. */
  private record Node(boolean isFirst, List<Integer> carries, List<Long> memory, int state) {}

  TrueWalks(Columns names, Conditions conditions, boolean leadingZeros) {
    this.names = names;
    this.leadingZeros = leadingZeros;
    room = conditions.supply(names.base(), 1);
    for (Condition condition : conditions) {
      for (int i = 0; i < (condition.readsSubjectOnly() ? 1 : names.multipliers().size()); i++) {
        automata.add(
            Regular.of(
                    condition, new Alphabet(names.base(), names.side(), names.multipliers().get(i)))
                .orElseThrow());
        reads.add(i);
      }
    }
  }

  private static List<Integer> plus(List<Integer> list, int more) {
    return Stream.concat(list.stream(), Stream.of(more)).toList();
  }

  /**
   * The columns that pass on some carries, under the multipliers so far. With several multipliers,
   * some sets of carries can never be received all at once; {@link #possible} has the others.
   */
  private List<Digits> passingOn(List<Integer> carries) {
    List<Digits> all = new ArrayList<>();
    for (int subject = 0; subject < names.base(); subject++) {
      List<Digits> partial = List.of(new Digits(List.of(), List.of(), List.of()));
      for (int i = 0; i < carries.size(); i++) {
        long a = names.multipliers().get(i).numerator().longValue();
        long d = names.multipliers().get(i).denominator().longValue();
        List<Digits> longer = new ArrayList<>();
        for (int partner = 0; partner < names.base(); partner++) {
          int p = names.side().subject(subject, partner);
          int q = names.side().partner(subject, partner);
          long in = (long) names.base() * carries.get(i) + d * p - a * q;
          if (-d < in && in < a && room[p] > 0 && room[q] > 0) {
            partial.forEach(digits -> longer.add(digits.with(p, q, (int) in)));
          }
        }
        partial = longer;
      }
      all.addAll(partial);
    }
    return all;
  }

  /**
   * Requires that each multiplication starts with one of the leads, and goes along the links to an
   * end.
   */
  void requireWithin(Set<ReaderGraph.Link> links, Set<ReaderGraph.Link> leads) {
    Map<List<Object>, ReaderGraph.Link> named = new HashMap<>();
    links.forEach(
        link ->
            named.put(List.of(link.from(), link.isEnd() ? "end" : digitsOf(link.column())), link));
    List<Integer> zeros = Collections.nCopies(names.multipliers().size(), 0);
    Map<List<Integer>, List<Digits>> columns = possible(zeros);
    Set<Node> seen = new HashSet<>();
    for (Deque<Node> open =
            new ArrayDeque<>(
                List.of(new Node(true, zeros, Collections.nCopies(automata.size(), 0L), 0)));
        !open.isEmpty(); ) {
      StopCheck.poll();
      Node node = open.pop();
      boolean mayEnd =
          !node.isFirst
              && node.carries.equals(zeros)
              && IntStream.range(0, automata.size())
                  .allMatch(k -> automata.get(k).accepts(node.memory.get(k)));
      ProofChecker.require(
          !mayEnd || named.containsKey(List.<Object>of(node.state, "end")),
          "the graph lacks an end");
      for (Digits column : columns.getOrDefault(node.carries, List.of())) {
        List<Long> memory =
            IntStream.range(0, automata.size())
                .mapToObj(
                    k ->
                        automata
                            .get(k)
                            .next(
                                node.memory.get(k),
                                column.p.get(reads.get(k)),
                                column.q.get(reads.get(k)),
                                column.in.get(reads.get(k))))
                .toList();
        if (!memory.contains(Automaton.DEAD) && (!node.isFirst || mayLead(column))) {
          ReaderGraph.Link link = named.get(List.of(node.state, column));
          ProofChecker.require(
              link != null && (!node.isFirst || leads.contains(link)), "the graph lacks a column");
          Stream.of(new Node(false, column.in, memory, Objects.requireNonNull(link).to()))
              .filter(seen::add)
              .forEach(open::push);
        }
      }
    }
  }

  /**
   * The columns that pass on each set of carries, less those from which the units, where nothing is
   * received, are out of reach.
   */
  private Map<List<Integer>, List<Digits>> possible(List<Integer> zeros) {
    Map<List<Integer>, List<Digits>> columns = new HashMap<>();
    for (Deque<List<Integer>> open = new ArrayDeque<>(List.of(zeros)); !open.isEmpty(); ) {
      StopCheck.poll();
      List<Integer> carries = open.pop();
      if (!columns.containsKey(carries)) {
        List<Digits> own = passingOn(carries);
        columns.put(carries, own);
        own.forEach(column -> open.push(column.in));
      }
    }
    Set<List<Integer>> ending = new HashSet<>(List.of(zeros));
    for (int known = 0; known < ending.size(); ) {
      known = ending.size();
      columns.forEach(
          (carries, own) ->
              own.stream()
                  .filter(column -> ending.contains(column.in))
                  .findAny()
                  .ifPresent(unused -> ending.add(carries)));
    }
    columns.values().forEach(own -> own.removeIf(column -> !ending.contains(column.in)));
    return columns;
  }

  private boolean mayLead(Digits column) {
    return leadingZeros
        ? names.side() == Side.MULTIPLICAND || column.p.get(0) != 0
        : !column.p.contains(0) && !column.q.contains(0);
  }

  private Digits digitsOf(int column) {
    Digits digits = new Digits(List.of(), List.of(), List.of());
    for (int i = 0; i < names.multipliers().size(); i++) {
      digits =
          digits.with(
              names.product(column, i), names.multiplicand(column, i), names.carry(column, i));
    }
    return digits;
  }
}
