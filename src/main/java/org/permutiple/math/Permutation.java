package org.permutiple.math;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A permutation of the positions 0 to size − 1, ordered by its array of images. */
public final class Permutation implements Comparable<Permutation>, Serializable {
  private static final long serialVersionUID = 1L;

  private final int[] images;

  private Permutation(int size, IntUnaryOperator image) {
    images = new int[size];
    Arrays.setAll(images, image);
    boolean[] seen = new boolean[size];
    for (int value : images) {
      if (value < 0 || value >= size) {
        throw new BadInputException(
            "a permutation of "
                + size
                + " positions has images 0 to "
                + (size - 1)
                + ", not "
                + value);
      }
      if (seen[value]) {
        throw new BadInputException(
            "the permutation repeats " + value + "; name each position once");
      }
      seen[value] = true;
    }
  }

  /** The permutation that sends j to {@code images[j]}. */
  public static Permutation of(int... images) {
    return new Permutation(images.length, j -> images[j]);
  }

  /** The paper's ε. */
  public static Permutation identity(int size) {
    return new Permutation(size, j -> j);
  }

  /** The paper's ρ, which reverses a numeral. */
  public static Permutation reversal(int size) {
    return new Permutation(size, j -> size - 1 - j);
  }

  /** A power of the paper's ψ = (0,1,…,size − 1). */
  public static Permutation rotation(int size, long power) {
    int shift = Math.floorMod(power, size);
    return new Permutation(size, j -> (j + shift) % size);
  }

  /** The number of positions. */
  public int size() {
    return images.length;
  }

  /** The image of a position. */
  public int apply(int position) {
    return images[position];
  }

  /** The image of each position in turn. */
  public int[] images() {
    return images.clone();
  }

  /** The product with {@code first}, composed right to left. */
  public Permutation after(Permutation first) {
    if (first.size() != size()) {
      throw new BadInputException(
          "permutations of " + size() + " and " + first.size() + " positions have no product");
    }
    return new Permutation(size(), j -> images[first.images[j]]);
  }

  /** The permutation that undoes this one. */
  public Permutation inverse() {
    int[] sources = new int[size()];
    for (int j = 0; j < size(); j++) {
      sources[images[j]] = j;
    }
    return of(sources);
  }

  /** The cycles, fixed points included, each from its least position. */
  public List<List<Integer>> cycles() {
    List<List<Integer>> cycles = new ArrayList<>();
    boolean[] seen = new boolean[size()];
    for (int start = 0; start < size(); start++) {
      List<Integer> cycle = new ArrayList<>();
      for (int j = start; !seen[j]; j = images[j]) {
        seen[j] = true;
        cycle.add(j);
      }
      if (!cycle.isEmpty()) {
        cycles.add(List.copyOf(cycle));
      }
    }
    return List.copyOf(cycles);
  }

  /** The lengths of the cycles, longest first. */
  public List<Integer> cycleType() {
    return cycles().stream().map(List::size).sorted(Comparator.reverseOrder()).toList();
  }

  /** The least power that is the identity. */
  public BigInteger order() {
    return order(cycles().stream().mapToInt(List::size).toArray());
  }

  /** The order of any permutation whose cycles have these lengths. */
  public static BigInteger order(int... cycleType) {
    BigInteger order = BigInteger.ONE;
    for (int cycle : cycleType) {
      BigInteger length = BigInteger.valueOf(cycle);
      order = order.multiply(length).divide(order.gcd(length));
    }
    return order;
  }

  @Override
  public int compareTo(Permutation other) {
    return Arrays.compare(images, other.images);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Permutation that && Arrays.equals(images, that.images);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(images);
  }

  /** Cycle notation, such as {@code (0,4)(1,3)}, or {@code id}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (List<Integer> cycle : cycles()) {
      if (cycle.size() > 1) {
        StringJoiner points = new StringJoiner(",", "(", ")");
        cycle.forEach(point -> points.add(point.toString()));
        text.append(points);
      }
    }
    return text.isEmpty() ? "id" : text.toString();
  }
}
