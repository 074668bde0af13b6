package org.permutiple.support.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The sums of some integer vectors, with any signs. Its state is the Hermite normal form: at most
 * one row starts at each coordinate, and the entries above each start are reduced modulo it.
 *
 * <p>The rows (1, 2) and (0, 9) span the vectors with y ≡ 2x modulo 9. A vector outside is shown to
 * be so by such a congruence, its <em>witness</em>.
 */
public final class Lattice {
  private final BigInteger[] @Nullable [] rows;

  /**
   * Weights under which every vector of a lattice is a multiple of the modulus, and some other
   * vector is not.
   *
   * @param weights one for each coordinate
   * @param modulus above 1
   */
  public record Witness(List<BigInteger> weights, BigInteger modulus) {}

  /** The lattice of no vectors, which have so many coordinates. */
  public Lattice(int size) {
    rows = new BigInteger[size][];
  }

  /** Adds a vector. */
  public void add(long[] added) {
    BigInteger[] vector = exact(added);
    boolean changed = false;
    for (int j = reduce(vector, 0); j < rows.length; j = reduce(vector, j)) {
      // One round of Euclid's algorithm between the vector and the row that starts at j.
      BigInteger[] row = rows[j];
      rows[j] =
          vector[j].signum() < 0
              ? Stream.of(vector).map(BigInteger::negate).toArray(BigInteger[]::new)
              : vector;
      changed = true;
      if (row == null) {
        break;
      }
      vector = row;
    }
    for (int j = rows.length - 1; changed && j >= 0; j--) {
      for (int k = j + 1; rows[j] != null && k < rows.length; k++) {
        subtract(Objects.requireNonNull(rows[j]), k);
      }
    }
  }

  /**
   * The coordinates at which a row starts. Their number is the rank, and they tell the lattice's
   * vectors apart.
   */
  public int[] pivots() {
    return IntStream.range(0, rows.length).filter(j -> rows[j] != null).toArray();
  }

  /** Its index among all integer vectors, once both are cut down to the {@link #pivots}. */
  public BigInteger index() {
    return Arrays.stream(pivots())
        .mapToObj(j -> Objects.requireNonNull(rows[j])[j])
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  private static BigInteger[] exact(long[] vector) {
    return Arrays.stream(vector).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
  }

  /**
   * Clears a vector's coordinates from some place on, and returns the first that cannot be cleared,
   * or the size.
   */
  private int reduce(BigInteger[] vector, int from) {
    for (int j = from; j < rows.length; j++) {
      subtract(vector, j);
      if (vector[j].signum() != 0) {
        return j;
      }
    }
    return rows.length;
  }

  /** Leaves in a vector's coordinate j only its remainder by the row that starts there. */
  private void subtract(BigInteger[] vector, int j) {
    BigInteger[] row = rows[j];
    if (row != null && vector[j].signum() != 0) {
      BigInteger times = vector[j].subtract(vector[j].mod(row[j])).divide(row[j]);
      for (int k = j; k < rows.length; k++) {
        if (row[k].signum() != 0) {
          vector[k] = vector[k].subtract(times.multiply(row[k]));
        }
      }
    }
  }

  /** A witness that a vector is not in the lattice; nothing if it is. */
  public Optional<Witness> witness(long[] outside) {
    BigInteger[] rest = exact(outside);
    int failed = reduce(rest, 0);
    if (failed == rows.length) {
      return Optional.empty();
    }
    // Coordinate `failed` weighs 1 / modulus. Each earlier one is weighed so that its row weighs 0.
    BigInteger[] own = rows[failed];
    BigInteger modulus = own == null ? rest[failed].abs().add(BigInteger.ONE) : own[failed];
    List<BigInteger> weights = new ArrayList<>(Collections.nCopies(rows.length, BigInteger.ZERO));
    weights.set(failed, BigInteger.ONE);
    return Optional.of(extended(new Witness(weights, modulus), failed));
  }

  /**
   * Fills in the weights before some coordinate, so that each row that starts there weighs 0. The
   * others, and the modulus, are multiplied as needed.
   */
  public Witness extended(Witness trailing, int from) {
    List<BigInteger> weights = new ArrayList<>(trailing.weights);
    BigInteger modulus = trailing.modulus;
    for (int j = from - 1; j >= 0; j--) {
      BigInteger[] row = rows[j];
      if (row != null) {
        BigInteger others =
            IntStream.range(j + 1, rows.length)
                .mapToObj(k -> row[k].multiply(weights.get(k)))
                .reduce(BigInteger.ZERO, BigInteger::add);
        BigInteger common = others.gcd(row[j]);
        BigInteger scale = row[j].divide(common);
        weights.replaceAll(scale::multiply);
        modulus = modulus.multiply(scale);
        weights.set(j, others.divide(common).negate());
      }
    }
    return new Witness(weights, modulus);
  }

  /** A basis of its vectors that are 0 before some coordinate, without those zeros. */
  public List<long[]> basisFrom(int from) {
    return Arrays.stream(rows, from, rows.length)
        .filter(Objects::nonNull)
        .map(
            row ->
                Arrays.stream(row, from, rows.length)
                    .mapToLong(BigInteger::longValueExact)
                    .toArray())
        .toList();
  }

  /**
   * A basis of the vectors with so many coordinates whose product with each of some others is a
   * multiple of its modulus, which may be 0.
   */
  public static List<long[]> kernel(List<long[]> others, long[] moduli, int size) {
    int first = others.size();
    Lattice lattice = new Lattice(first + size);
    for (int k = 0; k < first; k++) {
      long[] multiple = new long[first + size];
      multiple[k] = moduli[k];
      lattice.add(multiple);
    }
    for (int j = 0; j < size; j++) {
      long[] products = new long[first + size];
      for (int k = 0; k < first; k++) {
        products[k] = others.get(k)[j];
      }
      products[first + j] = 1;
      lattice.add(products);
    }
    return lattice.basisFrom(first);
  }
}
