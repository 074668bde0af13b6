package org.permutiple.model.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.permutiple.model.columns.Columns;

/**
 * The carries times the automata of some conditions: a finite graph whose walks from the start to
 * an accepting node are the true multiplications that meet the conditions, whatever their digits.
 *
 * <p>A node is the state of each automaton, followed by the carry that the next column must pass
 * on; an arc is a column. For n = 2 and "divisible by 7" there are 2 × 7 nodes and the start, which
 * stands apart because only there a column must be fit to lead.
 */
public final class Product {
  private static final long START = -1;
  private static final int ANY_POSITION = -1;

  private final Columns columns;
  private final List<Reader> readers;
  private final int[] supply;
  private final boolean leadingZeros;

  /**
   * One automaton of a product.
   *
   * @param automaton the automaton of one condition
   * @param multiplier the index of the multiplier whose equation it reads
   */
  public record Reader(Automaton automaton, int multiplier) {}

  /** The product over the columns whose digits have a supply above 0. */
  public Product(Columns columns, List<Reader> readers, int[] supply, boolean leadingZeros) {
    this.columns = columns;
    this.readers = readers;
    this.supply = supply;
    this.leadingZeros = leadingZeros;
  }

  /** The numbering of its columns. */
  public Columns columns() {
    return columns;
  }

  /** The node before the leading column. */
  List<Long> start() {
    List<Long> start = new ArrayList<>(Collections.nCopies(readers.size(), 0L));
    start.add(START);
    return start;
  }

  /**
   * Whether a walk may end in a node: nothing is carried into the units, and every automaton
   * accepts.
   */
  public boolean accepts(List<Long> node) {
    return node.get(readers.size()) == 0
        && IntStream.range(0, readers.size())
            .allMatch(k -> readers.get(k).automaton.accepts(node.get(k)));
  }

  /** Hands over the arcs that leave a node, at any position of any length. */
  public void arcs(List<Long> node, ObjIntConsumer<List<Long>> targetAndColumn) {
    arcs(node, ANY_POSITION, targetAndColumn);
  }

  /**
   * Hands over those at one position, by ascending column. At position 0 they are only the arcs
   * with which a walk may end.
   */
  void arcs(List<Long> node, int position, ObjIntConsumer<List<Long>> targetAndColumn) {
    boolean leads = node.get(readers.size()) == START;
    int carry = leads ? 0 : node.get(readers.size()).intValue();
    for (int x = columns.firstOut(carry); x < columns.firstOut(carry + 1); x++) {
      boolean fits =
          columns.isSupplied(x, supply)
              && (position != 0 || columns.in(x) == 0)
              && (!leads || columns.mayLead(x, leadingZeros));
      List<Long> target = fits ? step(node, position, x) : null;
      if (target != null) {
        targetAndColumn.accept(target, x);
      }
    }
  }

  private @Nullable List<Long> step(List<Long> node, int position, int column) {
    List<Long> target = new ArrayList<>(node.size());
    for (Reader reader : readers) {
      long state = node.get(target.size());
      int p = columns.product(column, reader.multiplier);
      int q = columns.multiplicand(column, reader.multiplier);
      int c = columns.carry(column, reader.multiplier);
      long next =
          position == ANY_POSITION
              ? reader.automaton.next(state, p, q, c)
              : reader.automaton.nextAt(position, state, p, q, c);
      if (next == Automaton.DEAD) {
        return null;
      }
      target.add(next);
    }
    target.add((long) columns.in(column));
    return target;
  }
}
