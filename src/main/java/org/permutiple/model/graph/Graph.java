package org.permutiple.model.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.permutiple.model.columns.Columns;
import org.permutiple.support.limits.StopCheck;

/**
 * A {@link Product} written out, with no length. Node 0 is the start. The last node is the
 * <em>end</em>, to which an arc with no column leads from each accepting node; so the
 * multiplications are the walks from the start to the end. It is immutable, and dropping arcs keeps
 * the numbers of the nodes.
 */
public final class Graph {
  /** The column of an arc to the end. */
  public static final int END = -1;

  private final Columns columns;
  private final int[] column;
  private final int[] source;
  private final int[] target;

  /** The arcs that leave each node, as a linked list in ascending order. */
  private final int[] first;

  private final int[] next;

  private Graph(Columns columns, int nodes, int[] source, int[] target, int[] column) {
    this.columns = columns;
    this.column = column;
    this.source = source;
    this.target = target;
    first = new int[nodes];
    next = new int[source.length];
    Arrays.fill(first, -1);
    for (int arc = source.length - 1; arc >= 0; arc--) {
      next[arc] = first[source[arc]];
      first[source[arc]] = arc;
    }
  }

  /** All that the start reaches, unless that takes more than so many steps. */
  public static Optional<Graph> of(Product product, long most) {
    Numbering<List<Long>> nodes = new Numbering<>(product.start());
    IntStream.Builder from = IntStream.builder();
    IntStream.Builder to = IntStream.builder();
    IntStream.Builder labels = IntStream.builder();
    for (int node = 0; node < nodes.size(); node++) {
      if ((long) nodes.size() * product.columns().base() > most) {
        return Optional.empty();
      }
      StopCheck.poll();
      int leaving = node;
      product.arcs(
          nodes.get(node),
          (target, x) -> {
            from.add(leaving);
            to.add(nodes.number(target));
            labels.add(x);
          });
      if (product.accepts(nodes.get(node))) {
        from.add(leaving);
        to.add(END);
        labels.add(END);
      }
    }
    int end = nodes.size();
    int[] targets = to.build().map(node -> node == END ? end : node).toArray();
    return Optional.of(
        new Graph(
            product.columns(), end + 1, from.build().toArray(), targets, labels.build().toArray()));
  }

  /** The numbering of its columns. */
  public Columns columns() {
    return columns;
  }

  /** The number of nodes. */
  public int nodes() {
    return first.length;
  }

  /** The node at which every multiplication ends. */
  public int end() {
    return nodes() - 1;
  }

  /** The number of arcs. */
  public int arcs() {
    return column.length;
  }

  /** Whether it has no arc. */
  public boolean isEmpty() {
    return arcs() == 0;
  }

  /** The node that an arc leaves. */
  public int source(int arc) {
    return source[arc];
  }

  /** The node that it enters. */
  public int target(int arc) {
    return target[arc];
  }

  /** Its column, or {@link #END}. */
  public int column(int arc) {
    return column[arc];
  }

  /** The first arc that leaves a node, or −1. */
  public int firstFrom(int node) {
    return first[node];
  }

  /** The next arc that leaves the same node, or −1. */
  public int nextFrom(int arc) {
    return next[arc];
  }

  /** The arcs that leave a node. */
  public IntStream from(int node) {
    return IntStream.iterate(firstFrom(node), arc -> arc >= 0, this::nextFrom);
  }

  /** This graph with each arc turned round, and under its old number. */
  public Graph reversed() {
    return new Graph(columns, nodes(), target, source, column);
  }

  /**
   * This graph, where the arcs to the end lead back to the start. A multiplication is then a cycle.
   */
  public Graph closed() {
    int[] back = new int[arcs()];
    Arrays.setAll(back, arc -> column[arc] == END ? 0 : target[arc]);
    return new Graph(columns, nodes(), source, back, column);
  }

  /** Only the arcs that pass a test, numbered anew in their order. */
  public Graph keeping(IntPredicate test) {
    int[] kept = IntStream.range(0, arcs()).filter(test).toArray();
    return kept.length == arcs()
        ? this
        : new Graph(
            columns, nodes(), picked(source, kept), picked(target, kept), picked(column, kept));
  }

  private static int[] picked(int[] values, int[] places) {
    return Arrays.stream(places).map(place -> values[place]).toArray();
  }

  /**
   * The arcs by which a breadth-first search from some nodes first comes to each other node, in
   * that order.
   */
  public int[] tree(int... roots) {
    boolean[] seen = new boolean[nodes()];
    int[] queue = Arrays.copyOf(roots, nodes());
    int[] tree = new int[nodes()];
    int size = roots.length;
    for (int root : roots) {
      seen[root] = true;
    }
    for (int at = 0; at < size; at++) {
      for (int arc = firstFrom(queue[at]); arc >= 0; arc = nextFrom(arc)) {
        if (!seen[target(arc)]) {
          seen[target(arc)] = true;
          tree[size - roots.length] = arc;
          queue[size++] = target(arc);
        }
      }
    }
    return Arrays.copyOf(tree, size - roots.length);
  }

  /** The nodes that some walk from one node comes to, itself among them. */
  public BitSet reachedFrom(int node) {
    BitSet reached = new BitSet();
    reached.set(node);
    for (int arc : tree(node)) {
      reached.set(target(arc));
    }
    return reached;
  }

  /** The nodes to which one column leads from these. */
  public BitSet after(BitSet nodes) {
    BitSet after = new BitSet();
    for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node + 1)) {
      for (int arc = firstFrom(node); arc >= 0; arc = nextFrom(arc)) {
        after.set(target(arc));
      }
    }
    return after;
  }
}
