package org.permutiple.solve.count.merge;

/**
 * A column between two layers of one half.
 *
 * @param source its node in the layer before
 * @param target its node in this layer
 * @param key what it adds to a cell's key, modulo the number of keys; never negative
 * @param once the bits of a key that it needs to be clear, where a digit may occur only once
 * @param step what it does to an entry, as its {@link Filing} writes that
 */
record Arc(int source, int target, int key, int once, int step) {}
