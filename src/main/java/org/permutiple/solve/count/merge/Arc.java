package org.permutiple.solve.count.merge;

/**
 * A column between two layers of one half.
 *
 * @param source its node in the layer before
 * @param target its node in this layer
 * @param key what it adds to a cell's key
 * @param once the bits of a key that it needs to be clear, where a digit may occur only once
 * @param step what it adds to an entry
 */
record Arc(int source, int target, int key, int once, int step) {
  /** Whether it can follow the columns that have this key. */
  boolean follows(int before) {
    return (before & once) == 0;
  }

  /** Whether it can be the last of the columns that have this key. */
  boolean ends(int after) {
    return (after & once) == once;
  }
}
