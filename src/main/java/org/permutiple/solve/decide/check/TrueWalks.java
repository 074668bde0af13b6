package org.permutiple.solve.decide.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.Alphabet;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.graph.Automaton;
import org.permutiple.model.graph.Graph;
import org.permutiple.model.graph.Numbering;
import org.permutiple.solve.decide.proof.ProofGraph.Link;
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
   * A column under one multiplier a/d, with the carry that it receives and the one that it passes
   * on: a·q + in = d·p + b·out. A column under all the multipliers is a list of these.
   */
  private record Digits(int p, int q, int in, int out) {}

  /** A true column, with its number in the proof or −1, and the number of its carries in. */
  private record Column(List<Digits> digits, int name, int in) {}

  /** What is known between two columns, with the state of the proof's graph there. */
  private record Node(boolean isFirst, int carries, List<Long> memory, int state) {}

  TrueWalks(Columns names, Conditions conditions, boolean leadingZeros) {
    this.names = names;
    this.leadingZeros = leadingZeros;
    room = conditions.supply(names.base(), 1);
    for (Condition condition : conditions) {
      for (int i = 0; i < (condition.readsSubjectOnly() ? 1 : names.multipliers().size()); i++) {
        automata.add(
            condition
                .automaton(new Alphabet(names.base(), names.side(), names.multipliers().get(i)))
                .orElseThrow());
        reads.add(i);
      }
    }
  }

  /** Requires that each multiplication starts with a lead, and goes along the links to an end. */
  void requireWithin(List<Link> links, Set<Link> leads) {
    Map<Long, Link> named = new HashMap<>();
    links.forEach(link -> named.put(key(link.from(), link.column()), link));
    Map<Integer, List<Column>> passingOn = columnsByCarriesOut(links);
    Numbering<Node> nodes =
        new Numbering<>(new Node(true, 0, Collections.nCopies(automata.size(), 0L), 0));
    for (int k = 0; k < nodes.size(); k++) {
      StopCheck.poll();
      Node node = nodes.get(k);
      ProofChecker.require(
          !mayEnd(node)
              || new Link(node.state, 0, Graph.END).equals(named.get(key(node.state, Graph.END))),
          "the graph lacks an end");
      for (Column column : passingOn.getOrDefault(node.carries, List.of())) {
        List<Long> memory = memoryAfter(node, column.digits);
        if (!memory.contains(Automaton.DEAD) && (!node.isFirst || mayLead(column.digits))) {
          Link link = column.name < 0 ? null : named.get(key(node.state, column.name));
          ProofChecker.require(
              link != null && (!node.isFirst || leads.contains(link)), "the graph lacks a column");
          nodes.number(new Node(false, column.in, memory, Objects.requireNonNull(link).to()));
        }
      }
    }
  }

  private long key(int state, int column) {
    return state * (names.count() + 1L) + column;
  }

  private List<Long> memoryAfter(Node node, List<Digits> column) {
    List<Long> memory = new ArrayList<>(automata.size());
    for (int k = 0; k < automata.size(); k++) {
      Digits own = column.get(reads.get(k));
      memory.add(automata.get(k).next(node.memory.get(k), own.p, own.q, own.in));
    }
    return memory;
  }

  private boolean mayEnd(Node node) {
    return !node.isFirst
        && node.carries == 0
        && IntStream.range(0, automata.size())
            .allMatch(k -> automata.get(k).accepts(node.memory.get(k)));
  }

  private boolean mayLead(List<Digits> column) {
    return leadingZeros
        ? names.side() == Side.MULTIPLICAND || column.get(0).p != 0
        : column.stream().allMatch(own -> own.p != 0 && own.q != 0);
  }

  /**
   * The columns that a multiplication can have, by the number of the carries that they pass on. No
   * carry at all has the number 0. Those from which the units are out of reach are left out.
   */
  private Map<Integer, List<Column>> columnsByCarriesOut(List<Link> links) {
    Map<List<Digits>, Integer> nameOf = new HashMap<>();
    links.stream()
        .filter(link -> !link.isEnd())
        .mapToInt(Link::column)
        .distinct()
        .forEach(x -> nameOf.put(digitsOf(x), x));
    Map<List<Integer>, List<List<Digits>>> receiving =
        allColumns().stream().collect(Collectors.groupingBy(column -> each(column, Digits::in)));
    Numbering<List<Integer>> carries = noCarries();
    Map<Integer, List<Column>> passingOn = new HashMap<>();
    for (int in = 0; in < carries.size(); in++) {
      for (List<Digits> column : receiving.getOrDefault(carries.get(in), List.of())) {
        passingOn
            .computeIfAbsent(carries.number(each(column, Digits::out)), out -> new ArrayList<>())
            .add(new Column(column, nameOf.getOrDefault(column, -1), in));
      }
    }
    return passingOn;
  }

  /**
   * The columns that can be met on going from one end, where nothing is carried. The subject's
   * digit leaves few choices if a multiplication goes from the right, and a division from the left.
   */
  private List<List<Digits>> allColumns() {
    boolean divides = names.side() == Side.PRODUCT;
    Function<Digits, Integer> near = divides ? Digits::out : Digits::in;
    Function<Digits, Integer> far = divides ? Digits::in : Digits::out;
    List<Map<List<Integer>, List<Digits>>> choices =
        names.multipliers().stream()
            .map(
                n ->
                    columnsOf(n).stream()
                        .collect(
                            Collectors.groupingBy(
                                own -> List.of(near.apply(own), divides ? own.p : own.q))))
            .toList();
    List<List<Digits>> all = new ArrayList<>();
    Numbering<List<Integer>> carries = noCarries();
    for (int k = 0; k < carries.size(); k++) {
      StopCheck.poll();
      for (int subject = 0; subject < names.base(); subject++) {
        List<List<Digits>> partial = List.of(List.of());
        for (int i = 0; i < choices.size(); i++) {
          List<List<Digits>> longer = new ArrayList<>();
          for (Digits own :
              choices.get(i).getOrDefault(List.of(carries.get(k).get(i), subject), List.of())) {
            partial.forEach(
                some -> longer.add(Stream.concat(some.stream(), Stream.of(own)).toList()));
          }
          partial = longer;
        }
        partial.forEach(column -> carries.number(each(column, far)));
        all.addAll(partial);
      }
    }
    return all;
  }

  /** The columns of one multiplier a/d with no barred digit. A carry lies above −d and below a. */
  private List<Digits> columnsOf(Ratio n) {
    long a = n.numerator().longValueExact();
    long d = n.denominator().longValueExact();
    List<Digits> columns = new ArrayList<>();
    for (int q = 0; q < names.base(); q++) {
      for (long out = 1 - d; out < a && room[q] > 0; out++) {
        long rest = a * q - names.base() * out;
        for (long p = Math.max(0, Math.floorDiv(rest, d));
            p < names.base() && d * p - rest < a;
            p++) {
          if (room[(int) p] > 0) {
            columns.add(new Digits((int) p, q, (int) (d * p - rest), (int) out));
          }
        }
      }
    }
    return columns;
  }

  private Numbering<List<Integer>> noCarries() {
    return new Numbering<>(Collections.nCopies(names.multipliers().size(), 0));
  }

  private static List<Integer> each(List<Digits> column, Function<Digits, Integer> carry) {
    return column.stream().map(carry).toList();
  }

  /** What a column of the proof says that it is. */
  private List<Digits> digitsOf(int x) {
    List<Digits> column = new ArrayList<>();
    for (Ratio n : names.multipliers()) {
      int p = names.product(x, column.size());
      int q = names.multiplicand(x, column.size());
      int in = names.carry(x, column.size());
      long rest = n.numerator().longValue() * q + in - n.denominator().longValue() * p;
      column.add(new Digits(p, q, in, (int) (rest / names.base())));
    }
    return column;
  }
}
