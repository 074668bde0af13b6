package org.permutiple.report.rows;

/**
 * Writes numbers that are not negative into an array of ASCII. Each method returns where its text
 * ends.
 */
public final class Decimal {
  /** The most digits of a long. */
  public static final int LONGEST = 19;

  private static final int PAIRS = 100;
  private static final int EIGHT_DIGITS = 100_000_000;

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
    if (value < EIGHT_DIGITS) {
      return pair(bytes, write(bytes, at, value / PAIRS), (int) value % PAIRS);
    }
    int low = (int) (value % EIGHT_DIGITS);
    int end = write(bytes, at, value / EIGHT_DIGITS);
    return four(bytes, four(bytes, end, low / 10_000), low % 10_000);
  }

  private static int four(byte[] bytes, int at, int value) {
    return pair(bytes, pair(bytes, at, value / PAIRS), value % PAIRS);
  }

  private static int pair(byte[] bytes, int at, int value) {
    bytes[at] = (byte) ('0' + value / 10);
    bytes[at + 1] = (byte) ('0' + value % 10);
    return at + 2;
  }
}
