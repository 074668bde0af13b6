package org.permutiple.model.graph;

import java.math.BigInteger;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.support.limits.StopCheck;

/**
 * A {@link Product} at one length, in layers. A node of layer j stands between positions j and j −
 * 1. The paths from the one node of layer L to the one node of layer 0 are the graph's accepted
 * walks of L arcs.
 *
 * <p>With no condition, a layer's nodes are just the carries, and a divisor 7 makes seven of each.
 * Making it costs one step for each arc.
 */
public final class Trellis {
  /**
   * For each layer above 0 and each of its nodes: labels, ascending, each followed by its target.
   */
  private final int[][][] arcs;

  private Trellis(int[][][] arcs) {
    this.arcs = arcs;
  }

  /**
   * Every node that the start reaches, unless that takes more than so many steps, at b for a node.
   * Some may lead nowhere.
   */
  public static Optional<Trellis> of(Product graph, int length, long most) {
    int[][][] arcs = new int[length + 1][][];
    arcs[0] = new int[1][0];
    Numbering<List<Long>> nodes = new Numbering<>(graph.start());
    long reached = 0;
    for (int layer = length; layer > 0; layer--) {
      Numbering<List<Long>> below = new Numbering<>();
      boolean last = layer == 1;
      arcs[layer] = new int[nodes.size()][];
      reached += nodes.size();
      for (int node = 0; node < nodes.size(); node++) {
        // A node is paid for as soon as it is reached, so that no layer is built only to be
        // refused.
        if ((reached + below.size()) * graph.columns().base() > most) {
          return Optional.empty();
        }
        StopCheck.poll();
        IntStream.Builder leaving = IntStream.builder();
        graph.arcs(
            nodes.get(node),
            layer - 1,
            (target, label) -> leaving.add(label).add(last ? 0 : below.number(target)));
        arcs[layer][node] = leaving.build().toArray();
      }
      nodes = below;
    }
    return Optional.of(new Trellis(arcs));
  }

  /**
   * A smaller graph with these paths: nodes that lead nowhere are dropped, and nodes with the same
   * future are one. It works from the units up.
   */
  public Trellis reduced() {
    int[] below = {0};
    int[][][] fewer = new int[arcs.length][][];
    fewer[0] = arcs[0];
    for (int layer = 1; layer < arcs.length; layer++) {
      Map<IntBuffer, Integer> kept = new LinkedHashMap<>();
      int[] numbers = new int[arcs[layer].length];
      for (int node = 0; node < numbers.length; node++) {
        int[] own = arcs[layer][node].clone();
        int size = 0;
        for (int a = 0; a < own.length; a += 2) {
          if (below[own[a + 1]] >= 0) {
            own[size++] = own[a];
            own[size++] = below[own[a + 1]];
          }
        }
        numbers[node] =
            size == 0
                ? -1
                : kept.computeIfAbsent(
                    IntBuffer.wrap(Arrays.copyOf(own, size)), unused -> kept.size());
      }
      fewer[layer] = kept.keySet().stream().map(IntBuffer::array).toArray(int[][]::new);
      below = numbers;
    }
    return new Trellis(fewer);
  }

  /** The number of positions. */
  public int length() {
    return arcs.length - 1;
  }

  /** Whether no path leads through it, once it is reduced. */
  public boolean isEmpty() {
    return nodes(arcs.length - 1) == 0;
  }

  /** About how many paths lead through it. */
  public double paths() {
    return paths(label -> true, label -> true).doubleValue();
  }

  /**
   * Just how many paths begin with a label that passes one test, and end with one that passes
   * another.
   */
  public BigInteger paths(IntPredicate first, IntPredicate last) {
    BigInteger[] below = {BigInteger.ONE};
    for (int layer = 1; layer < arcs.length; layer++) {
      BigInteger[] paths = new BigInteger[nodes(layer)];
      Arrays.fill(paths, BigInteger.ZERO);
      for (int node = 0; node < paths.length; node++) {
        int[] own = arcs[layer][node];
        for (int a = 0; a < own.length; a += 2) {
          if ((layer > 1 || last.test(own[a])) && (layer < length() || first.test(own[a]))) {
            paths[node] = paths[node].add(below[own[a + 1]]);
          }
        }
      }
      below = paths;
    }
    return Stream.of(below).reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** The number of nodes in a layer. */
  public int nodes(int layer) {
    return arcs[layer].length;
  }

  /**
   * The labels that leave a node, each followed by its node in the layer below. Do not change it.
   */
  public int[] arcs(int layer, int node) {
    return arcs[layer][node];
  }

  /** The node that a column leads to from this one, or −1. */
  public int target(int layer, int node, int column) {
    int[] own = arcs[layer][node];
    for (int a = 0; a < own.length && own[a] <= column; a += 2) {
      if (own[a] == column) {
        return own[a + 1];
      }
    }
    return -1;
  }

  /** An arc as one half of a multiplication meets it, on its way from its own end to the middle. */
  public record HalfArc(int source, int target, int column) {}

  /**
   * The arcs of the column that comes after so many others, from the units if the half is the low
   * one, and else from the leading end.
   */
  public List<HalfArc> steps(int passed, boolean low) {
    int layer = low ? passed + 1 : length() - passed;
    List<HalfArc> steps = new ArrayList<>();
    for (int above = 0; above < nodes(layer); above++) {
      int[] own = arcs(layer, above);
      for (int a = 0; a < own.length; a += 2) {
        steps.add(
            low ? new HalfArc(own[a + 1], above, own[a]) : new HalfArc(above, own[a + 1], own[a]));
      }
    }
    return steps;
  }

  /** The columns that some path has at a position. */
  public BitSet columnsAt(int position) {
    BitSet used = new BitSet();
    for (int[] own : arcs[position + 1]) {
      for (int a = 0; a < own.length; a += 2) {
        used.set(own[a]);
      }
    }
    return used;
  }
}
