package org.permutiple.model.theory.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.permutiple.math.Column;
import org.permutiple.math.ColumnCycles;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.theory.reason.Obstacles;
import org.permutiple.model.theory.sigma.YoungGraph;
import org.permutiple.support.limits.Limits;
import org.permutiple.support.notation.DigitCycleText;
import org.permutiple.support.notation.English;

/** The digit graph, the carry graph and the Young graph, as {@link Diagram}s. */
public final class Diagrams {
  private static final int MOST_FAINT_CARRIES = 7;

  /** The index of the vertex of each digit, carry or state. */
  private final Map<Integer, Integer> numbers = new HashMap<>();

  private final List<Diagram.Node> nodes = new ArrayList<>();
  private final Map<List<Integer>, List<Diagram.Label>> arcs = new LinkedHashMap<>();

  private final Map<List<Integer>, Integer> cycles = new LinkedHashMap<>();

  /** For each column, the indices of the cycles that it lies on. */
  private final Map<Column, Set<Integer>> cyclesOf = new HashMap<>();

  /** Which two things a column joins. */
  public enum Kind {
    /** Carry in → carry out. */
    CARRY,
    /** Product digit → multiplicand digit. */
    DIGIT
  }

  private Diagrams() {}

  /** The graph of every possible column that has no barred digit. */
  public static Diagram of(Kind kind, int base, int multiplier, List<Integer> barred) {
    Set<Integer> gone = Set.copyOf(barred);
    Columns columns = new Columns(base, multiplier);
    List<Column> all =
        IntStream.range(0, columns.count())
            .mapToObj(columns::column)
            .filter(
                column -> !gone.contains(column.product()) && !gone.contains(column.multiplicand()))
            .toList();
    String title = title(kind) + " for n = " + multiplier + " in base " + base + without(barred);
    return new Diagrams()
        .columns(kind, base, multiplier, List.of(all), kind == Kind.CARRY)
        .finish(title, kind == Kind.DIGIT, Optional.empty());
  }

  /** The graph of one class. Its title spells a digit above 9 as its arcs do, with no letter. */
  public static Diagram of(Kind kind, ConjugacyClass subject) {
    Numeral digits = subject.reference();
    String reference =
        digits.base() <= 10
            ? digits.display()
            : "(" + English.joined(digits.digits(), ",") + ")" + English.subscript(digits.base());
    String name = "β = " + subject.beta() + " for " + reference + ", n = " + subject.multiplier();
    return ofCycles(kind, subject.base(), subject.multiplier(), subject.cycles(), name);
  }

  /** The graph of just some digit cycles. */
  public static Diagram within(Kind kind, int base, int n, List<List<Integer>> cycles) {
    String name = DigitCycleText.of(cycles) + " for n = " + n + " in base " + base;
    return ofCycles(kind, base, n, cycles, name);
  }

  private static Diagram ofCycles(
      Kind kind, int base, int n, List<List<Integer>> cycles, String name) {
    Diagrams drawing = new Diagrams();
    cycles.forEach(cycle -> drawing.cycles.merge(cycle, 1, Integer::sum));
    int index = 0;
    for (List<Integer> cycle : drawing.cycles.keySet()) {
      for (Column column : ColumnCycles.columns(cycle)) {
        drawing.cyclesOf.computeIfAbsent(column, key -> new TreeSet<>()).add(index);
      }
      index++;
    }
    List<Column> columns =
        cycles.stream().map(ColumnCycles::columns).flatMap(List::stream).toList();
    List<List<Column>> groups =
        kind == Kind.CARRY ? Obstacles.groups(columns, base, n) : List.of(columns);
    // Faint arcs between the parts of a class would hide that it has parts.
    boolean small =
        groups.size() == 1
            && (long) base * n <= Limits.DRAWN_ARCS
            && (kind == Kind.DIGIT || n <= MOST_FAINT_CARRIES);
    Optional<Diagram> whole = small ? Optional.of(of(kind, base, n, List.of())) : Optional.empty();
    return drawing
        .columns(kind, base, n, groups, true)
        .finish(title(kind) + " of " + name, kind == Kind.DIGIT, whole);
  }

  private static String without(List<Integer> barred) {
    return barred.isEmpty() ? "" : ", without " + English.joined(barred, ",");
  }

  private static String title(Kind kind) {
    return kind == Kind.CARRY ? "Carry graph" : "Digit graph";
  }

  private Diagrams columns(
      Kind kind, int base, int n, List<List<Column>> groups, boolean labelled) {
    ToIntFunction<Column> tail =
        column -> kind == Kind.CARRY ? column.carryIn(base, n) : column.product();
    ToIntFunction<Column> head =
        column -> kind == Kind.CARRY ? column.carryOut(base, n) : column.multiplicand();
    for (int g = 0; g < groups.size(); g++) {
      List<Column> group = groups.get(g);
      for (int vertex :
          IntStream.concat(group.stream().mapToInt(tail), group.stream().mapToInt(head))
              .sorted()
              .toArray()) {
        node(vertex, new Diagram.Node("" + vertex, vertex, kind == Kind.CARRY && vertex == 0, g));
      }
      Map<Column, Integer> uses = new TreeMap<>();
      group.forEach(column -> uses.merge(column, 1, Integer::sum));
      for (Map.Entry<Column, Integer> use : uses.entrySet()) {
        Column column = use.getKey();
        List<Diagram.Label> labels = arc(tail.applyAsInt(column), head.applyAsInt(column));
        if (labelled) {
          List<Integer> own = List.copyOf(cyclesOf.getOrDefault(column, Set.of()));
          labels.add(new Diagram.Label(column.toString(), use.getValue(), own));
        }
      }
    }
    return this;
  }

  /**
   * The Young graph: the states on some walk from the start, by a non-zero leading digit, to a
   * state where the ends meet. An arc shows the multiplicand's next high and low digit.
   */
  public static Diagram young(int base, int multiplier, List<Integer> barred) {
    YoungGraph graph = new YoungGraph(base, Ratio.of(multiplier));
    Set<Integer> gone = Set.copyOf(barred);
    IntFunction<List<YoungGraph.Arc>> arcs =
        s ->
            graph.arcs(s).stream()
                .filter(arc -> !gone.contains(arc.high()) && !gone.contains(arc.low()))
                .toList();
    IntPredicate meets =
        s ->
            graph.closes(s, 0)
                || IntStream.of(graph.middles(s, 1)).anyMatch(digit -> !gone.contains(digit));
    BitSet useful = new BitSet();
    for (int known = -1; known < useful.cardinality(); ) {
      known = useful.cardinality();
      for (int s = graph.size() - 1; s >= 0; s--) {
        useful.set(
            s, meets.test(s) || arcs.apply(s).stream().anyMatch(arc -> useful.get(arc.target())));
      }
    }
    Diagrams drawing = new Diagrams();
    drawing.node(-1, new Diagram.Node("start", 0, false, 0));
    Queue<Integer> waiting = new ArrayDeque<>(List.of(-1));
    while (!waiting.isEmpty()) {
      int state = waiting.remove();
      for (YoungGraph.Arc arc : arcs.apply(Math.max(0, state))) {
        int next = arc.target();
        if (useful.get(next) && (state >= 0 || arc.high() > 0)) {
          String name = "[" + graph.state(next).high() + "," + graph.state(next).low() + "]";
          if (drawing.node(
              next, new Diagram.Node(name, drawing.nodes.size(), meets.test(next), 0))) {
            waiting.add(next);
          }
          String digits = "(" + arc.high() + "," + arc.low() + ")";
          drawing.arc(state, next).add(new Diagram.Label(digits, 1, List.of()));
        }
      }
    }
    return drawing.finish(
        "Young graph for n = " + multiplier + " in base " + base + without(barred),
        false,
        Optional.empty());
  }

  /** Adds a vertex, and says whether it is new. */
  private boolean node(int vertex, Diagram.Node node) {
    return numbers.putIfAbsent(vertex, nodes.size()) == null && nodes.add(node);
  }

  private List<Diagram.Label> arc(int from, int to) {
    List<Integer> ends =
        List.of(Objects.requireNonNull(numbers.get(from)), Objects.requireNonNull(numbers.get(to)));
    return arcs.computeIfAbsent(ends, key -> new ArrayList<>());
  }

  private Diagram finish(String title, boolean round, Optional<Diagram> whole) {
    List<Diagram.Arc> merged = new ArrayList<>();
    arcs.forEach(
        (ends, labels) ->
            merged.add(new Diagram.Arc(ends.get(0), ends.get(1), List.copyOf(labels))));
    return new Diagram(title, round, List.copyOf(nodes), List.copyOf(merged), whole, cycles);
  }
}
