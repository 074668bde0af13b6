package org.permutiple.solve.decide.proof;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.graph.Graph;
import org.permutiple.solve.decide.graph.Rules;

/**
 * A {@link Graph} as a proof shows it. An arc to the end leads back to the start, so that a
 * multiplication is a round trip. Where the conditions remember nothing it is <em>plain</em>: its
 * states are just the carries, and the start is carry 0.
 *
 * @param graph the arcs that are left
 * @param plain whether it is plain
 */
public record ReaderGraph(Graph graph, boolean plain) {
  /**
   * One column between two states, or the end of the numeral. State 0 is the start.
   *
   * @param from the state on its left
   * @param to the state on its right
   * @param column its number, or {@link Graph#END}
   */
  public record Link(int from, int to, int column) {
    /** Whether it stands for the end. */
    public boolean isEnd() {
      return column == Graph.END;
    }
  }

  /** The numbering of the columns. */
  public Columns columns() {
    return graph.columns();
  }

  /** The number of states. */
  public int states() {
    return plain ? columns().states() : graph.nodes() - 1;
  }

  Link link(int arc) {
    int column = graph.column(arc);
    if (column == Graph.END) {
      return new Link(plain ? 0 : graph.source(arc), 0, column);
    }
    return plain
        ? new Link(columns().out(column), columns().in(column), column)
        : new Link(graph.source(arc), graph.target(arc), column);
  }

  /** Its links. */
  public List<Link> links() {
    return IntStream.range(0, graph.arcs())
        .mapToObj(this::link)
        .distinct()
        .sorted(
            Comparator.comparingInt(Link::from)
                .thenComparing(Link::isEnd)
                .thenComparingInt(Link::column))
        .toList();
  }

  /** The links with which a numeral can start. */
  public Set<Link> leads() {
    return graph.from(0).mapToObj(this::link).collect(Collectors.toSet());
  }

  ReaderGraph of(Graph other) {
    return new ReaderGraph(other, plain);
  }

  ReaderGraph without(Predicate<Link> gone) {
    return of(graph.keeping(arc -> !gone.test(link(arc))));
  }

  /** Only what lies on a whole multiplication. */
  ReaderGraph reached() {
    return of(Rules.reach(graph));
  }

  /** The number of digit weights: one for each multiplier and digit. */
  int digitRows() {
    return columns().multipliers().size() * columns().base();
  }

  /**
   * Adds a link's effect to a vector that starts with the digit rows: 1 for its multiplicand's
   * digit, and −1 for its product's.
   */
  void addDigits(long[] vector, Link link) {
    for (int i = 0; !link.isEnd() && i < columns().multipliers().size(); i++) {
      vector[i * columns().base() + columns().multiplicand(link.column, i)]++;
      vector[i * columns().base() + columns().product(link.column, i)]--;
    }
  }
}
