package org.permutiple.model.theory;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;
import org.permutiple.math.Ratio;
import org.permutiple.math.Reason;
import org.permutiple.model.columns.CircuitCount;

/**
 * Where n divides b, the permutiples of given digits are the Euler circuits of one graph.
 *
 * <p>With m = b/n, every column is p = n·r + c and q = m·c′ + r, for its carry in c, its carry out
 * c′ and some r below m. So take n vertices for the carries and m <em>middle</em> ones for r. Each
 * digit d is two arcs: carry (d mod n) → middle ⌊d/n⌋ as a product digit, and middle (d mod m) →
 * carry ⌊d/m⌋ as a multiplicand digit. Here carry c is vertex c, and middle r is vertex n + r.
 */
public final class SingleCircuit {
  private final int n;
  private final int m;
  private final Runnable poll;
  private final Map<Integer, BigInteger> factorials = new HashMap<>();

  /** For one thread; {@code poll} may end long work by throwing. */
  public SingleCircuit(int base, int multiplier, Runnable poll) {
    n = multiplier;
    m = base / multiplier;
    this.poll = poll;
  }

  /** Whether the multiplier divides the base, and is below it. */
  public static boolean applies(int base, Ratio multiplier) {
    return multiplier.isDigitOf(base) && base % multiplier.numerator().intValue() == 0;
  }

  /** The tail of an arc; arc 2d is digit d in the product, and arc 2d + 1 in the multiplicand. */
  public int tail(int arc) {
    return arc % 2 == 0 ? arc / 2 % n : n + arc / 2 % m;
  }

  /** The head of an arc. */
  public int head(int arc) {
    return arc % 2 == 0 ? n + arc / 2 / n : arc / 2 / m;
  }

  /** Why digits that occur so often each have no circuit from carry 0, if they have none. */
  public Optional<Reason.NoCircuit> obstacle(int[] counts) {
    int[] entered = new int[n + m];
    int[] left = new int[n + m];
    UnionFind<Integer> groups =
        new UnionFind<>(IntStream.range(0, n + m).boxed().collect(Collectors.toSet()));
    for (int arc = 0; arc < 2 * counts.length; arc++) {
      if (counts[arc / 2] > 0) {
        entered[head(arc)] += counts[arc / 2];
        left[tail(arc)] += counts[arc / 2];
        groups.union(tail(arc), head(arc));
      }
    }
    int odd = Arrays.mismatch(entered, left);
    if (odd >= 0) {
      return Optional.of(reason(v -> v == odd, entered[odd], left[odd]));
    }
    IntPredicate apart = v -> left[v] > 0 && !groups.inSameSet(v, 0);
    return IntStream.range(0, n + m).anyMatch(apart)
        ? Optional.of(reason(apart, 0, 0))
        : Optional.empty();
  }

  private Reason.NoCircuit reason(IntPredicate set, int entered, int left) {
    return new Reason.NoCircuit(
        n,
        IntStream.range(0, n).filter(set).boxed().toList(),
        IntStream.range(0, m).filter(r -> set.test(n + r)).boxed().toList(),
        entered,
        left);
  }

  /**
   * The number of permutiples with digits that occur so often each: by the BEST theorem, T ·
   * leaders · Π (degree − 1)! / Π count!², where the leaders are the arcs that may enter carry 0
   * last.
   */
  public BigInteger count(int[] counts, boolean leadingZeros) {
    int[] entered = new int[n + m];
    int[] left = new int[n + m];
    BigInteger repeats = BigInteger.ONE;
    for (int arc = 0; arc < 2 * counts.length; arc++) {
      entered[head(arc)] += counts[arc / 2];
      left[tail(arc)] += counts[arc / 2];
      repeats =
          arc % 2 == 0 && counts[arc / 2] > 1
              ? repeats.multiply(factorial(counts[arc / 2]))
              : repeats;
    }
    int leaders = entered[0] - (leadingZeros ? 0 : counts[0]);
    if (leaders == 0 || !Arrays.equals(entered, left)) {
      return BigInteger.ZERO;
    }
    // The vertices of the larger side have no arcs among them, so they are eliminated first.
    int[] kept =
        IntStream.range(n <= m ? 0 : n, n <= m ? n : n + m).filter(v -> left[v] > 0).toArray();
    BigInteger scale = BigInteger.ONE;
    BigInteger orders = BigInteger.valueOf(leaders);
    for (int v = 0; v < n + m; v++) {
      boolean eliminated = (v < n) != (n <= m);
      if (left[v] > 1) {
        BigInteger degree = BigInteger.valueOf(left[v]);
        orders = orders.multiply(factorial(eliminated ? left[v] : left[v] - 1));
        scale = eliminated ? scale.multiply(degree.divide(degree.gcd(scale.mod(degree)))) : scale;
      }
    }
    return CircuitCount.arborescences(laplacian(counts, kept, left, scale), kept.length, poll)
        .multiply(orders)
        .divide(repeats.pow(2).multiply(scale.pow(kept.length - 1)));
  }

  /**
   * The walks from one carry to another that use each arc so often; none if that is less than
   * never. One more arc, back to the start, makes them the circuits that the BEST theorem counts.
   */
  public BigInteger trails(int[] uses, int from, int to) {
    int[] entered = new int[n + m];
    int[] left = new int[n + m];
    entered[from]++;
    left[to]++;
    for (int arc = 0; arc < uses.length; arc++) {
      if (uses[arc] < 0) {
        return BigInteger.ZERO;
      }
      entered[head(arc)] += uses[arc];
      left[tail(arc)] += uses[arc];
    }
    if (!Arrays.equals(entered, left)) {
      return BigInteger.ZERO;
    }
    // The root comes first. Its row is struck out, and the added arc with it.
    int[] place = new int[n + m];
    int order = 1;
    BigInteger orders = BigInteger.ONE;
    for (int v = 0; v < n + m; v++) {
      place[v] = v == to || left[v] == 0 ? 0 : order++;
      orders = left[v] > 2 ? orders.multiply(factorial(left[v] - 1)) : orders;
    }
    long[] laplacian = new long[order * order];
    BigInteger repeats = BigInteger.ONE;
    for (int arc = 0; arc < uses.length; arc++) {
      laplacian[place[tail(arc)] * order + place[tail(arc)]] += uses[arc];
      laplacian[place[tail(arc)] * order + place[head(arc)]] -= uses[arc];
      repeats = uses[arc] > 1 ? repeats.multiply(factorial(uses[arc])) : repeats;
    }
    return CircuitCount.arborescences(
            Arrays.stream(laplacian).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new),
            order,
            poll)
        .multiply(orders)
        .divide(repeats);
  }

  /**
   * The graph on the kept vertices, where a way through an eliminated one weighs scale / its
   * degree.
   */
  private BigInteger[] laplacian(int[] counts, int[] kept, int[] degrees, BigInteger scale) {
    int order = kept.length;
    int small = Math.min(n, m);
    int large = Math.max(n, m);
    int first = n <= m ? 0 : n;
    BigInteger[] matrix = new BigInteger[order * order];
    Arrays.setAll(
        matrix,
        at ->
            at / order == at % order
                ? scale.multiply(BigInteger.valueOf(degrees[kept[at / order]]))
                : BigInteger.ZERO);
    for (int through = 0; through < large; through++) {
      int degree = degrees[n - first + through];
      BigInteger weight = degree == 0 ? BigInteger.ZERO : scale.divide(BigInteger.valueOf(degree));
      for (int at = 0; degree > 0 && at < matrix.length; at++) {
        long ways =
            (long) counts[through * small + kept[at / order] - first]
                * counts[(kept[at % order] - first) * large + through];
        matrix[at] =
            ways == 0 ? matrix[at] : matrix[at].subtract(weight.multiply(BigInteger.valueOf(ways)));
      }
    }
    return matrix;
  }

  private BigInteger factorial(int k) {
    return factorials.computeIfAbsent(k, unused -> CircuitCount.product(0, k));
  }
}
