package org.permutiple.model.graph;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.model.columns.Columns;

/**
 * The equations that make a walk a permutiple, in the numbers of times that it uses each arc. They
 * come in <em>groups</em>. Each arc adds 1 to one row of a group and takes 1 from one, and a
 * permutiple leaves every row at 0.
 *
 * <ul>
 *   <li>The <em>flow</em> has a row for each node: it is left as often as it is entered.
 *   <li>Each multiplier has a row for each digit: the subject has it as often as the partner.
 * </ul>
 *
 * <p>For n = 4, the column (2,8) leads from carry 3 to carry 0. It adds 1 to the rows of carry 3
 * and digit 8, and takes 1 from those of carry 0 and digit 2. The rows are numbered in that order:
 * nodes, then digits.
 */
public final class Balance {
  private final Equations flow;
  private final List<Equations> digits;
  private final List<Equations> all;

  /**
   * One group of equations.
   *
   * @param first the number of its first row
   * @param size how many rows it has
   * @param gains the row, within it, to which an arc adds
   * @param loses the row from which an arc takes
   */
  public record Equations(int first, int size, IntUnaryOperator gains, IntUnaryOperator loses) {}

  private Balance(Equations flow, List<Equations> digits, List<Equations> more) {
    this.flow = flow;
    this.digits = digits;
    all = Stream.of(digits, List.of(flow), more).flatMap(List::stream).toList();
  }

  /** The balance of the carry graph, whose arcs are the columns. */
  public static Balance of(Columns columns) {
    return of(columns, columns.states(), columns::out, columns::in, column -> column);
  }

  /** The balance of a graph with so many nodes, given each arc's source, target and column. */
  public static Balance of(
      Columns columns,
      int nodes,
      IntUnaryOperator source,
      IntUnaryOperator target,
      IntUnaryOperator column) {
    int base = columns.base();
    List<Equations> digits =
        IntStream.range(0, columns.multipliers().size())
            .mapToObj(
                i ->
                    new Equations(
                        nodes + i * base,
                        base,
                        arc -> columns.digit(column.applyAsInt(arc)),
                        arc -> columns.partner(column.applyAsInt(arc), i)))
            .toList();
    return new Balance(new Equations(0, nodes, source, target), digits, List.of());
  }

  /**
   * This balance with one more group, for given digits. Its rows count the subject's digits, and
   * its last takes 1 for each column.
   */
  public Balance withCounts() {
    int base = digits.get(0).size;
    return new Balance(
        flow, digits, List.of(new Equations(rows(), base + 1, digits.get(0).gains, arc -> base)));
  }

  /** The group of the nodes. */
  public Equations flow() {
    return flow;
  }

  /** The group of the digits under the multiplier with this index. */
  public Equations digits(int multiplier) {
    return digits.get(multiplier);
  }

  /** The number of rows. */
  public int rows() {
    return all.stream().mapToInt(Equations::size).sum();
  }

  /** The rows to which an arc adds 1, one for each group. */
  public int[] gains(int arc) {
    int[] rows = new int[all.size()];
    Arrays.setAll(rows, k -> all.get(k).first + all.get(k).gains.applyAsInt(arc));
    return rows;
  }

  /** The rows from which it takes 1. */
  public int[] losses(int arc) {
    int[] rows = new int[all.size()];
    Arrays.setAll(rows, k -> all.get(k).first + all.get(k).loses.applyAsInt(arc));
    return rows;
  }
}
