package org.permutiple.report.rows;

/**
 * Writes numbers that are not negative into an array of ASCII. Each method returns where its text
 * ends.
 */
public final class Decimal {
  /** The most digits of a long. */
  public static final int LONGEST = 19;

  private static final int PAIRS = 100;

  private Decimal() {}

  public static int write(byte[] bytes, int at, long value) {
    return value < PAIRS ? small(bytes, at, (int) value) : large(bytes, at, value);
  }

  /** A lone digit writes over its own 0, as no branch could be predicted. */
  private static int small(byte[] bytes, int at, int value) {
    int tens = (9 - value) >>> (Integer.SIZE - 1);
    bytes[at] = (byte) ('0' + value / 10);
    bytes[at + tens] = (byte) ('0' + value % 10);
    return at + tens + 1;
  }

  private static int large(byte[] bytes, int at, long value) {
    int end = write(bytes, at, value / PAIRS);
    bytes[end] = (byte) ('0' + value % PAIRS / 10);
    bytes[end + 1] = (byte) ('0' + value % 10);
    return end + 2;
  }
}
