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
  private final Ends sources;
  private final Ends targets;

  /** One end of every arc, with the arcs at each node as a linked list in ascending order. */
  private static final class Ends {
    final int[] node;
    final int[] first;
    final int[] next;

    Ends(int[] node, int nodes) {
      this.node = node;
      first = new int[nodes];
      next = new int[node.length];
      Arrays.fill(first, -1);
      for (int arc = node.length - 1; arc >= 0; arc--) {
        next[arc] = first[node[arc]];
        first[node[arc]] = arc;
      }
    }
  }

  private Graph(Columns columns, int[] column, Ends sources, Ends targets) {
    this.columns = columns;
    this.column = column;
    this.sources = sources;
    this.targets = targets;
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
      int source = node;
      product.arcs(
          nodes.get(node),
          (target, x) -> {
            from.add(source);
            to.add(nodes.number(target));
            labels.add(x);
          });
      if (product.accepts(nodes.get(node))) {
        from.add(source);
        to.add(END);
        labels.add(END);
      }
    }
    int end = nodes.size();
    int[] targets = to.build().toArray();
    for (int arc = 0; arc < targets.length; arc++) {
      targets[arc] = targets[arc] == END ? end : targets[arc];
    }
    return Optional.of(
        new Graph(
            product.columns(),
            labels.build().toArray(),
            new Ends(from.build().toArray(), end + 1),
            new Ends(targets, end + 1)));
  }

  /** The numbering of its columns. */
  public Columns columns() {
    return columns;
  }

  /** The number of nodes. */
  public int nodes() {
    return sources.first.length;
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
    return sources.node[arc];
  }

  /** The node that it enters. */
  public int target(int arc) {
    return targets.node[arc];
  }

  /** Its column, or {@link #END}. */
  public int column(int arc) {
    return column[arc];
  }

  /** The first arc that leaves a node, or −1. */
  public int firstFrom(int node) {
    return sources.first[node];
  }

  /** The next arc that leaves the same node, or −1. */
  public int nextFrom(int arc) {
    return sources.next[arc];
  }

  /** The arcs that leave a node. */
  public IntStream from(int node) {
    return IntStream.iterate(firstFrom(node), arc -> arc >= 0, this::nextFrom);
  }

  /** This graph with each arc turned round, and under its old number. */
  public Graph reversed() {
    return new Graph(columns, column, targets, sources);
  }

  /**
   * This graph, where the arcs to the end lead back to the start. A multiplication is then a cycle.
   */
  public Graph closed() {
    int[] back = targets.node.clone();
    for (int arc = 0; arc < back.length; arc++) {
      back[arc] = column[arc] == END ? 0 : back[arc];
    }
    return new Graph(columns, column, sources, new Ends(back, nodes()));
  }

  /** Only the arcs that pass a test, numbered anew in their order. */
  public Graph keeping(IntPredicate test) {
    int[] kept = new int[arcs()];
    int size = 0;
    for (int arc = 0; arc < kept.length; arc++) {
      if (test.test(arc)) {
        kept[size++] = arc;
      }
    }
    return size == arcs()
        ? this
        : new Graph(
            columns,
            picked(column, kept, size),
            new Ends(picked(sources.node, kept, size), nodes()),
            new Ends(picked(targets.node, kept, size), nodes()));
  }

  private static int[] picked(int[] values, int[] places, int size) {
    int[] picked = new int[size];
    for (int i = 0; i < size; i++) {
      picked[i] = values[places[i]];
    }
    return picked;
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
    for (int next = 0; next < size; next++) {
      for (int arc = firstFrom(queue[next]); arc >= 0; arc = nextFrom(arc)) {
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
    BitSet next = new BitSet();
    for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node + 1)) {
      for (int arc = firstFrom(node); arc >= 0; arc = nextFrom(arc)) {
        next.set(target(arc));
      }
    }
    return next;
  }
}
