package org.permutiple.solve.decide.proof;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.graph.Graph;
import org.permutiple.solve.decide.graph.Surplus;

/**
 * A {@link Graph} as a proof shows it. An arc to the end leads back to the start, so that a
 * multiplication is a round trip. Where the conditions remember nothing it may be <em>plain</em>:
 * its states are then just the carries, and the start is carry 0. It is immutable.
 */
public final class ProofGraph {
  private static final Comparator<Link> ORDER =
      Comparator.comparingInt(Link::from).thenComparing(Link::isEnd).thenComparingInt(Link::column);

  private final Graph graph;
  private final boolean plain;

  /** Every step of a proof keeps its links, so all the graphs of a proof share these objects. */
  private final List<Link> ofArc;

  private final List<Link> links;
  private @Nullable Surplus surplus;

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

  /** All the arcs of a graph. */
  public ProofGraph(Graph graph, boolean plain) {
    this(
        graph,
        plain,
        IntStream.range(0, graph.arcs()).mapToObj(arc -> linkOf(graph, plain, arc)).toList());
  }

  private ProofGraph(Graph graph, boolean plain, List<Link> ofArc) {
    this.graph = graph;
    this.plain = plain;
    this.ofArc = ofArc;
    // In a plain graph, a first column is an arc from the start as well as one from carry 0.
    links = plain ? ofArc.stream().distinct().sorted(ORDER).toList() : ofArc;
  }

  private static Link linkOf(Graph graph, boolean plain, int arc) {
    int column = graph.column(arc);
    if (column == Graph.END) {
      return new Link(plain ? 0 : graph.source(arc), 0, column);
    }
    return plain
        ? new Link(graph.columns().out(column), graph.columns().in(column), column)
        : new Link(graph.source(arc), graph.target(arc), column);
  }

  /** The arcs that are left. */
  public Graph graph() {
    return graph;
  }

  /** Whether its states are just the carries. */
  public boolean plain() {
    return plain;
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
    return ofArc.get(arc);
  }

  /** Its links, by the state that they leave and then by column. */
  public List<Link> links() {
    return links;
  }

  /** The links with which a numeral can start. */
  public Set<Link> leads() {
    return graph.from(0).mapToObj(this::link).collect(Collectors.toSet());
  }

  private ProofGraph keeping(IntPredicate test) {
    BitSet kept = new BitSet();
    IntStream.range(0, graph.arcs()).filter(test).forEach(kept::set);
    return kept.cardinality() == graph.arcs()
        ? this
        : new ProofGraph(
            graph.keeping(kept::get), plain, kept.stream().mapToObj(this::link).toList());
  }

  ProofGraph without(Predicate<Link> gone) {
    return keeping(arc -> !gone.test(link(arc)));
  }

  /** Only what lies on a whole multiplication. */
  public ProofGraph reached() {
    BitSet fromStart = graph.reachedFrom(0);
    BitSet toEnd = graph.reversed().reachedFrom(graph.end());
    return keeping(arc -> fromStart.get(graph.source(arc)) && toEnd.get(graph.target(arc)));
  }

  /** What a multiplication with one arc can have: each other arc comes before it, or after it. */
  ProofGraph through(int taken) {
    BitSet before = graph.reversed().reachedFrom(graph.source(taken));
    BitSet after = graph.reachedFrom(graph.target(taken));
    return keeping(
        arc -> arc == taken || before.get(graph.target(arc)) || after.get(graph.source(arc)));
  }

  /** What its arcs do to the digits. */
  public Surplus surplus() {
    if (surplus == null) {
      surplus = new Surplus(graph);
    }
    return surplus;
  }
}
