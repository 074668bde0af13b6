package org.permutiple.solve.count.merge;

/** One thread's working space. */
final class Scratch {
  /** A number for each index. It is all zeros between two uses. */
  final long[] table;

  private long[] longs = {};
  private int[] ints = {};
  private int[] moreInts = {};

  Scratch(int indices) {
    table = new long[indices];
  }

  /** Room for more than so many entries. */
  long[] longs(int entries) {
    if (longs.length <= entries) {
      longs = new long[Math.multiplyExact(2, entries + 1)];
    }
    return longs;
  }

  /** An array of so many small entries, within the same memory limit. */
  int[] ints(int entries) {
    ints = atLeast(ints, entries);
    return ints;
  }

  /** A second such room. */
  int[] moreInts(int entries) {
    moreInts = atLeast(moreInts, entries);
    return moreInts;
  }

  private static int[] atLeast(int[] room, int entries) {
    return room.length > entries ? room : new int[Math.multiplyExact(2, entries + 1)];
  }
}
