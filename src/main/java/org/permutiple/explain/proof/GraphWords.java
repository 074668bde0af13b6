package org.permutiple.explain.proof;

import static org.permutiple.support.prose.Sentence.formula;
import static org.permutiple.support.prose.Sentence.say;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.explain.working.Step;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Words;
import org.permutiple.math.Column;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.condition.Alphabet;
import org.permutiple.model.graph.Automaton;
import org.permutiple.model.theory.graph.Diagram;
import org.permutiple.solve.decide.proof.ReaderGraph;
import org.permutiple.solve.decide.proof.ReaderProof;
import org.permutiple.support.notation.English;
import org.permutiple.support.notation.Numerals;
import org.permutiple.support.prose.Sentence;

/** The columns and the states of a proof's graph, as a reader and as JSON have them. */
final class GraphWords {
  /** With more states than this, a picture cannot be read. */
  private static final int MOST_DRAWN_STATES = 16;

  final Columns columns;
  final boolean plain;

  /** The links before any step. A plain graph starts with every column that has no barred digit. */
  final List<ReaderGraph.Link> all;

  final Set<ReaderGraph.Link> leads;

  private final ReaderProof proof;

  GraphWords(ReaderProof proof) {
    this.proof = proof;
    columns = proof.start().columns();
    plain = proof.start().plain();
    leads = proof.start().leads();
    int[] supply = proof.followed().supply(columns.base(), 1);
    all =
        !plain
            ? proof.start().links()
            : IntStream.range(0, columns.count())
                .filter(x -> columns.isSupplied(x, supply))
                .mapToObj(x -> new ReaderGraph.Link(columns.out(x), columns.in(x), x))
                .toList();
  }

  int multipliers() {
    return columns.multipliers().size();
  }

  /** The links of a graph that a table shows. The end of a plain one is just carry 0. */
  List<ReaderGraph.Link> shown(List<ReaderGraph.Link> links) {
    return links.stream().filter(link -> !plain || !link.isEnd()).toList();
  }

  /** A column's product digits, and then its multiplicand digits. The subject's comes once. */
  List<Integer> digits(ReaderGraph.Link link) {
    List<Integer> partners =
        IntStream.range(0, multipliers()).mapToObj(i -> columns.partner(link.column(), i)).toList();
    List<Integer> subject = List.of(columns.digit(link.column()));
    return Stream.of(
            columns.side().subject(subject, partners), columns.side().partner(subject, partners))
        .flatMap(List::stream)
        .toList();
  }

  /** "7→4"; with several multipliers, "7→4/1". */
  Sentence column(ReaderGraph.Link link) {
    if (link.isEnd()) {
      return say("the end");
    }
    List<Integer> digits = digits(link);
    int products = columns.side().subject(1, multipliers());
    return say(
        "${}→{}$",
        English.joined(digits.subList(products, digits.size()), "/"),
        English.joined(digits.subList(0, products), "/"));
  }

  /** Why a graph has no link at all. */
  Sentence noFirstColumn() {
    return say(
        "The leftmost column passes on $0$, so it is {}. The question lets none of these stand"
            + " there.",
        Sentence.any(
            IntStream.range(0, columns.firstOut(1))
                .mapToObj(x -> column(new ReaderGraph.Link(0, columns.in(x), x)))
                .distinct()
                .toList()));
  }

  /** Some links in a sentence. */
  Sentence names(Collection<ReaderGraph.Link> links) {
    return Sentence.all(
        listed(links).stream()
            .map(link -> column(link).thenIf(!plain, "after {}", state(link.from())))
            .toList());
  }

  /**
   * Some links in the order of a table: columns by the number's digit, and states as they are met.
   */
  List<ReaderGraph.Link> listed(Collection<ReaderGraph.Link> links) {
    return links.stream()
        .sorted(
            Comparator.comparingInt(
                link -> plain && !link.isEnd() ? columns.multiplicand(link.column(), 0) : 0))
        .toList();
  }

  private int carryOut(int column, int i) {
    return new Alphabet(columns.base(), columns.side(), columns.multipliers().get(i))
        .carryOut(
            columns.product(column, i), columns.multiplicand(column, i), columns.carry(column, i));
  }

  /** One value for each multiplier, or the one alone. */
  private Object each(IntUnaryOperator value) {
    return multipliers() == 1
        ? (Object) value.applyAsInt(0)
        : IntStream.range(0, multipliers()).map(value).boxed().toList();
  }

  private String carries(IntUnaryOperator carry) {
    return English.number(
        English.joined(IntStream.range(0, multipliers()).map(carry).boxed().toList(), "/"));
  }

  /** A state: its carry, or in a graph that remembers more, its name. */
  Sentence state(int state) {
    if (plain) {
      return formula(carries(i -> columns.carry(state, i)));
    }
    return state == 0 ? say("the start") : formula("S" + state);
  }

  /** A column's arithmetic. */
  Sentence sum(int column) {
    return Sentence.joined(
        IntStream.range(0, multipliers())
            .mapToObj(
                i ->
                    Words.worked(
                        columns.multipliers().get(i),
                        columns.base(),
                        new Column(columns.product(column, i), columns.multiplicand(column, i)),
                        columns.carry(column, i),
                        false))
            .toList(),
        "; ");
  }

  /** The first headers of a table of links. */
  List<String> headers() {
    return plain
        ? List.of("column", "sum", "receives", "passes on")
        : List.of("column", "sum", "after", "leads to");
  }

  /** The cells under them. A link leads from left to right, against its carries. */
  List<Sentence> cells(ReaderGraph.Link link) {
    return List.of(
        column(link),
        link.isEnd() ? Sentence.NOTHING : sum(link.column()),
        state(plain ? link.to() : link.from()),
        state(plain ? link.from() : link.to()));
  }

  Table table(List<ReaderGraph.Link> links) {
    Table table = Table.of(headers());
    listed(links).forEach(link -> table.row(cells(link)));
    return table;
  }

  /** A link's fields in JSON. */
  Map<String, Object> fields(ReaderGraph.Link link) {
    Map<String, Object> fields = new LinkedHashMap<>();
    if (!link.isEnd()) {
      fields.put("column", digits(link));
      fields.put("carry_in", each(i -> columns.carry(link.column(), i)));
      fields.put("carry_out", each(i -> carryOut(link.column(), i)));
    }
    if (!plain || multipliers() > 1) {
      fields.put("from", link.from());
      fields.put("to", link.to());
    }
    return fields;
  }

  /** The columns that occur in some links, and no longer in others. */
  List<List<Integer>> removed(List<ReaderGraph.Link> before, List<ReaderGraph.Link> after) {
    Set<Integer> left = after.stream().map(ReaderGraph.Link::column).collect(Collectors.toSet());
    return before.stream()
        .filter(link -> !link.isEnd() && !left.contains(link.column()))
        .map(this::digits)
        .distinct()
        .toList();
  }

  /** What each state of a graph that remembers more than carries stands for. */
  Table states() {
    List<Automaton> automata =
        proof.followed().stream()
            .map(
                condition ->
                    condition
                        .automaton(
                            new Alphabet(
                                columns.base(), columns.side(), columns.multipliers().get(0)))
                        .orElseThrow())
            .toList();
    Map<Integer, List<Integer>> paths = new HashMap<>(Map.of(0, List.of()));
    Table table =
        Table.of("state", "first met after the digits", "carry still to come", "what it remembers");
    for (ReaderGraph.Link link : all) {
      if (!paths.containsKey(link.to())) {
        List<Integer> path =
            Stream.concat(
                    Objects.requireNonNull(paths.get(link.from())).stream(),
                    Stream.of(link.column()))
                .toList();
        paths.put(link.to(), path);
        String memory =
            automata.stream()
                .map(automaton -> automaton.describe(after(automaton, path)))
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining("; "));
        table.row(
            state(link.to()),
            Numerals.spelt(path.stream().map(columns::digit).toList()),
            carries(i -> columns.carry(link.column(), i)),
            memory);
      }
    }
    return table;
  }

  private long after(Automaton automaton, List<Integer> path) {
    long state = 0;
    for (int x : path) {
      state =
          automaton.next(
              state, columns.product(x, 0), columns.multiplicand(x, 0), columns.carry(x, 0));
    }
    return state;
  }

  /** Shows some arcs with a step, if the graph is small. */
  void draw(Step step, String caption, List<ReaderGraph.Link> left) {
    int states = proof.start().states();
    if (states <= MOST_DRAWN_STATES && all.stream().anyMatch(link -> !link.isEnd())) {
      Set<Integer> ends =
          left.stream()
              .filter(ReaderGraph.Link::isEnd)
              .map(ReaderGraph.Link::from)
              .collect(Collectors.toSet());
      List<Diagram.Node> nodes =
          IntStream.range(0, states)
              .mapToObj(
                  k ->
                      new Diagram.Node(
                          k == 0 && !plain ? "start" : state(k).toString(),
                          k,
                          plain ? k == 0 : ends.contains(k),
                          0))
              .toList();
      Map<List<Integer>, List<Diagram.Label>> labels = new LinkedHashMap<>();
      // A carry graph is drawn from the units up, and a graph with states from its start.
      left.stream()
          .filter(link -> !link.isEnd())
          .forEach(
              link ->
                  labels
                      .computeIfAbsent(
                          plain ? List.of(link.to(), link.from()) : List.of(link.from(), link.to()),
                          unused -> new ArrayList<>())
                      .add(new Diagram.Label(column(link).toString())));
      List<Diagram.Arc> arcs =
          labels.entrySet().stream()
              .map(arc -> new Diagram.Arc(arc.getKey().get(0), arc.getKey().get(1), arc.getValue()))
              .toList();
      step.showing(new Diagram(caption, false, nodes, arcs, Optional.empty(), Map.of()));
    }
  }
}
