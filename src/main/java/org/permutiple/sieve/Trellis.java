package org.permutiple.sieve;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.permutiple.columns.Columns;
import org.permutiple.condition.Automaton;
import org.permutiple.condition.Condition;
import org.permutiple.condition.Conditions;
import org.permutiple.engine.Problem;

/**
 * The columns that may follow each other under some conditions, as a graph in layers. A node of
 * layer j stands between positions j and j − 1, and is a carry with a state of each automaton; an
 * arc is a column. The paths from the one node of layer L to the one node of layer 0 are the long
 * multiplications that meet the conditions, whatever their digits.
 *
 * <p>With no condition, a layer's nodes are just the carries. A divisor 7 makes seven of each.
 * Nodes on no such path are dropped, and nodes with the same future are one.
 */
public final class Trellis {
  /**
   * For each layer above 0 and each of its nodes: columns, ascending, each followed by its target.
   */
  private final int[][][] arcs;

  /** A condition's automaton, with the index of the multiplier whose equation it reads. */
  private record Reader(Automaton automaton, int index) {}

  private Trellis(int[][][] arcs) {
    this.arcs = arcs;
  }

  /**
   * The trellis of these conditions, unless one has no automaton or there are more arcs than so
   * many.
   */
  public static Optional<Trellis> of(
      Problem problem, Columns columns, Conditions conditions, long most) {
    List<Reader> readers = new ArrayList<>();
    for (Condition condition : conditions) {
      for (int i = 0; i < (condition.readsSubjectOnly() ? 1 : columns.multipliers().size()); i++) {
        Automaton automaton =
            condition.automaton(problem.frame(), columns.multipliers().get(i)).orElse(null);
        if (automaton == null) {
          return Optional.empty();
        }
        readers.add(new Reader(automaton, i));
      }
    }
    int length = problem.length();
    int[] supply = problem.supply();
    int[][][] arcs = new int[length + 1][][];
    List<List<Long>> nodes = List.of(Collections.nCopies(readers.size() + 1, 0L));
    long size = 0;
    for (int position = length - 1; position >= 0; position--) {
      size += (long) nodes.size() * columns.base();
      Map<List<Long>, Integer> reached = new LinkedHashMap<>();
      arcs[position + 1] = new int[nodes.size()][];
      for (int node = 0; node < nodes.size(); node++) {
        // The nodes reached so far already count, so that no layer is built only to be refused.
        if (size + (long) reached.size() * columns.base() > most) {
          return Optional.empty();
        }
        IntStream.Builder leaving = IntStream.builder();
        int state = nodes.get(node).get(readers.size()).intValue();
        for (int x = columns.firstOut(state); x < columns.firstOut(state + 1); x++) {
          boolean fits =
              isSupplied(columns, x, supply)
                  && (position > 0 || columns.in(x) == 0)
                  && (position < length - 1 || columns.mayLead(x, problem.leadingZeros()));
          List<Long> next = fits ? step(readers, nodes.get(node), position, columns, x) : null;
          if (next != null) {
            leaving
                .add(x)
                .add(position == 0 ? 0 : reached.computeIfAbsent(next, unused -> reached.size()));
          }
        }
        arcs[position + 1][node] = leaving.build().toArray();
      }
      nodes = List.copyOf(reached.keySet());
    }
    return Optional.of(new Trellis(reduced(arcs)));
  }

  /** Whether the digits of a column may all occur. */
  public static boolean isSupplied(Columns columns, int column, int[] supply) {
    boolean supplied = supply[columns.digit(column)] > 0;
    for (int i = 0; supplied && i < columns.multipliers().size(); i++) {
      supplied = supply[columns.partner(column, i)] > 0;
    }
    return supplied;
  }

  private static @Nullable List<Long> step(
      List<Reader> readers, List<Long> node, int position, Columns columns, int x) {
    List<Long> next = new ArrayList<>(readers.size() + 1);
    for (Reader reader : readers) {
      int i = reader.index;
      long state =
          reader.automaton.next(
              node.get(next.size()),
              position,
              columns.product(x, i),
              columns.multiplicand(x, i),
              columns.carry(x, i));
      if (state == Automaton.DEAD) {
        return null;
      }
      next.add(state);
    }
    next.add((long) columns.in(x));
    return next;
  }

  /** From the units up, drops the nodes that lead nowhere and joins those with the same arcs. */
  private static int[][][] reduced(int[][][] arcs) {
    int[] below = {0};
    arcs[0] = new int[1][0];
    for (int layer = 1; layer < arcs.length; layer++) {
      Map<IntBuffer, Integer> kept = new LinkedHashMap<>();
      int[] numbers = new int[arcs[layer].length];
      for (int node = 0; node < numbers.length; node++) {
        int[] own = arcs[layer][node];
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
      arcs[layer] = kept.keySet().stream().map(IntBuffer::array).toArray(int[][]::new);
      below = numbers;
    }
    return arcs;
  }

  /** Whether no path leads through it. */
  public boolean isEmpty() {
    return nodes(arcs.length - 1) == 0;
  }

  /** The number of nodes in a layer. */
  public int nodes(int layer) {
    return arcs[layer].length;
  }

  /**
   * The columns that leave a node, each followed by its node in the layer below. Do not change it.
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
