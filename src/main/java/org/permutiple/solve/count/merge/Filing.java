package org.permutiple.solve.count.merge;

import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.permutiple.model.columns.Columns;
import org.permutiple.model.columns.Sum;
import org.permutiple.model.graph.Trellis;
import org.permutiple.model.problem.Problem;
import org.permutiple.solve.engine.SearchBudget;

/**
 * How the states of one kind of count are filed. A <em>state</em> is a node of the {@link Trellis}
 * and what the columns so far do to the digits: all that the other half needs to know of them. For
 * n = 4, the low columns (2,8) and (1,7) reach carry 3 with a surplus of an 8 and a 7, and a lack
 * of a 2 and a 1.
 *
 * <p>A piece of a state, its <em>key</em>, picks a <em>cell</em> together with the node. The rest
 * is an <em>entry</em> of that cell. Keys are sums, so a column maps a whole cell to a cell, and
 * each cell is merged from about b others, in a table that fits the cache.
 *
 * @param <E> the array that holds a cell's entries. Reading them is most of the work, so their
 *     words are as small as they can be.
 */
abstract class Filing<E> {
  /**
   * An entry of one word has an <em>index</em>, its place in a table, in so many low bits, and a
   * number above them.
   */
  static final int INDEX_BITS = 24;

  static final int INDEX = (1 << INDEX_BITS) - 1;

  final Trellis trellis;
  final Columns columns;
  final int width;

  /** How many keys there are. */
  final int keys;

  /** The key before any column, and the one entry that it has. */
  final int firstKey;

  final E first;

  /** The size of a {@link Merger}. */
  final long mergerBytes;

  /** A cell, and the arc by which it arrives in one of the next layer. */
  record Source<E>(E entries, Arc arc) {}

  /** The tables in which one thread merges cells. */
  interface Merger<E> {
    /** The entries of the cell in which these arrive. */
    E merge(List<Source<E>> sources);

    /** Adds what two cells of the middle give, which are never written out. */
    void join(int lowKey, List<Source<E>> low, List<Source<E>> high, Sum sum);
  }

  Filing(Problem problem, Trellis trellis, int keys, int firstKey, E first, long mergerBytes) {
    this.trellis = trellis;
    columns = problem.columns();
    this.keys = keys;
    this.firstKey = firstKey;
    this.first = first;
    this.mergerBytes = mergerBytes;
    width = width(problem, trellis);
  }

  /** The most nodes of a layer, with room for every carry of a multiplier below the base. */
  static int width(Problem problem, Trellis trellis) {
    int nodes = IntStream.rangeClosed(0, problem.length()).map(trellis::nodes).max().orElseThrow();
    return Math.max(nodes, Math.min(problem.carryCount(), problem.base()));
  }

  /**
   * The arcs of the column that comes after so many others, in the low half from the units up, and
   * in the high one from the leading digit down.
   */
  List<Arc> arcs(int passed, boolean low) {
    return trellis.steps(passed, low).stream().map(step -> arc(step, !low && passed == 0)).toList();
  }

  /** A step of the trellis, which may be that of the leading column. */
  abstract Arc arc(Trellis.HalfArc step, boolean leads);

  /** The key of the high halves that make up for a low one. */
  abstract int partner(int lowKey);

  /** Whether nearly every cell has entries, so that it does not pay to look for those that do. */
  boolean isDense() {
    return false;
  }

  /** The bytes of one of its words. */
  int wordBytes() {
    return Long.BYTES;
  }

  /** The words of all the cells that arrive. */
  final int words(List<Source<E>> sources) {
    int words = 0;
    for (Source<E> source : sources) {
      words = Math.addExact(words, Array.getLength(source.entries));
    }
    return words;
  }

  /** Counts the reading of so many words, of which each entry is a node of the search. */
  void record(int words, SearchBudget effort) {
    effort.record(words, 0, words);
  }

  abstract Merger<E> newMerger();

  /** The count of some keys, from the sum of what all their cells gave. */
  BigInteger count(BigInteger sum) {
    return sum;
  }
}
