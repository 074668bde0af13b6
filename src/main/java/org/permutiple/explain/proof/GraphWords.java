package org.permutiple.explain.proof;

import static org.permutiple.support.prose.Sentence.formula;
import static org.permutiple.support.prose.Sentence.say;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.permutiple.explain.working.Table;
import org.permutiple.explain.working.Words;
import org.permutiple.math.Column;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.Alphabet;
import org.permutiple.model.condition.Condition;
import org.permutiple.model.condition.Conditions;
import org.permutiple.model.graph.Automaton;
import org.permutiple.solve.decide.proof.NoneProof;
import org.permutiple.solve.decide.proof.ProofGraph.Link;
import org.permutiple.support.notation.Numerals;
import org.permutiple.support.prose.Sentence;

/** The columns and the states of a proof's graph, as a reader and as JSON have them. */
final class GraphWords {
  final Columns columns;
  final boolean plain;

  /** The links before any step. A plain graph starts with every column that has no barred digit. */
  final List<Link> all;

  final Set<Link> leads;
  private final Conditions followed;

  GraphWords(NoneProof proof) {
    columns = proof.start().columns();
    plain = proof.start().plain();
    leads = proof.start().leads();
    followed = proof.followed();
    int[] supply = followed.supply(columns.base(), 1);
    IntStream allowed =
        IntStream.range(0, columns.count()).filter(x -> columns.isSupplied(x, supply));
    all = plain ? allowed.mapToObj(this::link).toList() : proof.start().links();
  }

  private Link link(int column) {
    return new Link(columns.out(column), columns.in(column), column);
  }

  int multipliers() {
    return columns.multipliers().size();
  }

  /** One value for each multiplier. */
  <T> List<T> each(IntFunction<T> value) {
    return IntStream.range(0, multipliers()).mapToObj(value).toList();
  }

  /** The same for JSON, where one alone is no list. */
  Object field(IntFunction<?> value) {
    return multipliers() == 1 ? value.apply(0) : each(value);
  }

  /** The links of a graph that a table shows. The end of a plain one is just carry 0. */
  List<Link> shown(List<Link> links) {
    return links.stream().filter(link -> !plain || !link.isEnd()).toList();
  }

  /** A column's digits in the products, or else in the numbers. The subject's comes once. */
  private List<Integer> digits(int x, Side side) {
    return side == columns.side() ? List.of(columns.digit(x)) : each(i -> columns.partner(x, i));
  }

  /** Both, for JSON. */
  private List<Integer> digits(Link link) {
    List<Integer> both = new ArrayList<>(digits(link.column(), Side.PRODUCT));
    both.addAll(digits(link.column(), Side.MULTIPLICAND));
    return both;
  }

  /** "7→4"; with several multipliers, "7→4/1". */
  Sentence column(Link link) {
    Function<Side, Sentence> side = one -> Sentence.joined(digits(link.column(), one), "/");
    return link.isEnd()
        ? say("the end")
        : say("${}→{}$", side.apply(Side.MULTIPLICAND), side.apply(Side.PRODUCT));
  }

  /** Some columns, one of which is meant. */
  Sentence anyOf(List<Link> links) {
    return Sentence.any(listed(links).stream().map(this::column).distinct().toList());
  }

  /** Why a graph has no link at all. */
  Sentence noFirstColumn() {
    List<Link> firsts = IntStream.range(0, columns.firstOut(1)).mapToObj(this::link).toList();
    return say("The leftmost column passes on $0$, so it is {}.", anyOf(firsts))
        .then("The question lets none of these stand there.");
  }

  /** Some links in a sentence. */
  Sentence names(List<Link> links) {
    return Sentence.all(
        listed(links), one -> column(one).thenIf(!plain, "after {}", state(one.from())));
  }

  /**
   * Some links in the order of a table: columns by the number's digit, and states as they are met.
   */
  List<Link> listed(List<Link> links) {
    ToIntFunction<Link> digit =
        one -> plain && !one.isEnd() ? columns.multiplicand(one.column(), 0) : 0;
    return links.stream().sorted(Comparator.comparingInt(digit)).toList();
  }

  private Sentence carries(int column) {
    return formula(Sentence.joined(each(i -> columns.carry(column, i)), "/"));
  }

  /** A state: its carry, or in a graph that remembers more, its name. */
  Sentence state(int state) {
    return plain ? carries(state) : state == 0 ? say("the start") : formula("S" + state);
  }

  /** A column's arithmetic under one multiplier. */
  private Sentence sum(int x, int i) {
    Column column = new Column(columns.product(x, i), columns.multiplicand(x, i));
    return Words.worked(
        columns.multipliers().get(i), columns.base(), column, columns.carry(x, i), false);
  }

  /** A table of links, with some more headers and each link's cells under those. */
  Table table(List<Link> links, List<String> more, Function<Link, List<?>> cells) {
    List<String> sides = plain ? List.of("receives", "passes on") : List.of("after", "leads to");
    Table table = Table.of("column", "sum", sides, more);
    for (Link link : listed(links)) {
      Object sums = link.isEnd() ? "" : Sentence.joined(each(i -> sum(link.column(), i)), "; ");
      // A link leads from left to right, against its carries.
      Sentence before = state(plain ? link.to() : link.from());
      table.row(
          column(link), sums, before, state(plain ? link.from() : link.to()), cells.apply(link));
    }
    return table;
  }

  Table table(List<Link> links) {
    return table(links, List.of(), link -> List.of());
  }

  /** The fields in JSON of a link that is a column. */
  Map<String, Object> fields(Link link, long weight) {
    int x = link.column();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("column", digits(link));
    fields.put("carry_in", field(i -> columns.carry(x, i)));
    fields.put("carry_out", field(i -> columns.carry(columns.out(x), i)));
    if (!plain || multipliers() > 1) {
      fields.put("from", link.from());
      fields.put("to", link.to());
    }
    fields.put("weight", weight);
    return fields;
  }

  /** The columns that occur in some links, and no longer in others. */
  List<List<Integer>> removed(List<Link> before, List<Link> after) {
    Set<Integer> left = after.stream().map(Link::column).collect(Collectors.toSet());
    Predicate<Link> isGone = link -> !link.isEnd() && !left.contains(link.column());
    return before.stream().filter(isGone).map(this::digits).distinct().toList();
  }

  /** What each state of a graph that remembers more than carries stands for. */
  Table states() {
    Map<Integer, List<Integer>> paths = new HashMap<>(Map.of(0, List.of()));
    Table table =
        Table.of("state", "first met after the digits", "carry still to come", "what it remembers");
    for (Link link : all) {
      if (!paths.containsKey(link.to())) {
        List<Integer> path = new ArrayList<>(paths.get(link.from()));
        path.add(link.column());
        paths.put(link.to(), path);
        Sentence memory =
            Sentence.joined(followed.stream().map(one -> memory(one, path)).toList(), "; ");
        String digits = Numerals.spelt(path.stream().map(columns::digit).toList());
        table.row(state(link.to()), digits, carries(link.column()), memory);
      }
    }
    return table;
  }

  /** What a condition remembers of some columns. */
  private String memory(Condition condition, List<Integer> path) {
    Alphabet alphabet = new Alphabet(columns.base(), columns.side(), columns.multipliers().get(0));
    Automaton automaton = condition.automaton(alphabet).orElseThrow();
    long state = 0;
    for (int x : path) {
      state =
          automaton.next(
              state, columns.product(x, 0), columns.multiplicand(x, 0), columns.carry(x, 0));
    }
    return automaton.describe(state);
  }
}
