package org.permutiple.testing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Brute force from the definition, on machine integers. It uses nothing of the tool. */
public final class Oracle {
  private Oracle() {}

  /** The digits of a value by position, padded to a length. */
  public static int[] digits(long value, int base, int length) {
    int[] digits = new int[length];
    long rest = value;
    for (int j = 0; j < length; j++, rest /= base) {
      digits[j] = (int) (rest % base);
    }
    return digits;
  }

  /** The value of digits given by position. */
  public static long value(int[] digits, int base) {
    long value = 0;
    for (int j = digits.length - 1; j >= 0; j--) {
      value = value * base + digits[j];
    }
    return value;
  }

  /** A power that fits a long. */
  public static long power(int base, int exponent) {
    return BigInteger.valueOf(base).pow(exponent).longValueExact();
  }

  /** Whether n·k has the length and the digits of k. */
  public static boolean isPermutiple(long k, int n, int base, int length) {
    int[] own = digits(k, base, length + 1);
    int[] product = digits(n * k, base, length + 1);
    boolean fits = product[length] == 0;
    Arrays.sort(own);
    Arrays.sort(product);
    return fits && Arrays.equals(own, product);
  }

  /** The values of the distinct arrangements of some digits, ascending. */
  public static List<Long> arrangements(int[] digits, int base) {
    int[] left = new int[base];
    Arrays.stream(digits).forEach(digit -> left[digit]++);
    List<Long> values = new ArrayList<>();
    arrange(left, digits.length, 0, values);
    return values;
  }

  private static void arrange(int[] left, int places, long value, List<Long> values) {
    if (places == 0) {
      values.add(value);
    }
    for (int digit = 0; digit < left.length; digit++) {
      if (left[digit] > 0) {
        left[digit]--;
        arrange(left, places - 1, value * left.length + digit, values);
        left[digit]++;
      }
    }
  }

  /** The sorted pairs (product digit, multiplicand digit), which name a class. */
  public static List<Integer> columns(int[] product, int[] multiplicand, int base) {
    return IntStream.range(0, product.length)
        .mapToObj(j -> product[j] * base + multiplicand[j])
        .sorted()
        .toList();
  }

  /** A random permutation, as images. */
  public static int[] shuffle(int size, Random random) {
    List<Integer> images = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(images, random);
    return images.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Every permutation of a size, as images. */
  public static List<int[]> permutations(int size) {
    int base = Math.max(2, size);
    return arrangements(IntStream.range(0, size).toArray(), base).stream()
        .map(value -> digits(value, base, size))
        .toList();
  }
}
