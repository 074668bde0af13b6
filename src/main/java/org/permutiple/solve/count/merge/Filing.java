package org.permutiple.solve.count.merge;

import java.math.BigInteger;
import java.util.List;
import org.permutiple.model.columns.Sum;

/**
 * How the states of one kind of count are filed. What a half does to the digits is cut in two. One
 * piece, the <em>key</em>, picks a <em>cell</em> together with a node. The other, the
 * <em>index</em>, tells a cell's states apart, and is small enough to be a place in a table. An
 * <em>entry</em> is one word: an index in its low bits, and a number above them.
 *
 * @param <E> the array that holds a cell's entries. Reading them is most of the work, so their
 *     words are as small as they can be.
 */
interface Filing<E> {
  /** The bits of an index. */
  int INDEX_BITS = 24;

  /** Those bits of an entry. */
  int INDEX = (1 << INDEX_BITS) - 1;

  /** How many keys there are. */
  int keys();

  /** How many indices there are. */
  int indices();

  /** The key before any column. */
  int firstKey();

  /** The one entry before any column. */
  E first();

  /** How many entries a cell has. */
  int size(E entries);

  /** The bytes of an entry. */
  int entryBytes();

  /** The arcs of each layer of the low half, from the units up. */
  List<List<Arc>> low();

  /**
   * The arcs of each layer of the high half, from the leading digit down. Its last nodes are the
   * low half's.
   */
  List<List<Arc>> high();

  /** The key of the high halves that make up for a low one, or −1 if that is not counted. */
  int partner(int lowKey);

  /** The entries of a cell. */
  E entries(Sources<E> sources, Scratch scratch);

  /** Adds what two cells of the middle give, which are never written out. */
  void join(int lowKey, Sources<E> low, Sources<E> high, Scratch scratch, Sum sum);

  /** The count of some keys, from the sum of what all their cells gave. */
  default BigInteger count(BigInteger sum) {
    return sum;
  }
}
