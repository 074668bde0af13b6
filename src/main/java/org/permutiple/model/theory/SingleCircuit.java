package org.permutiple.model.theory;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;
import org.permutiple.math.Ratio;
import org.permutiple.math.Reason;
import org.permutiple.model.columns.CircuitCount;
import org.permutiple.support.linear.Elimination;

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
   * The number of permutiples with digits that occur so often each. Every arc into carry 0 ends
   * equally many circuits, and that of the digit 0 may be barred from doing so.
   */
  public BigInteger count(int[] counts, boolean leadingZeros) {
    int[] uses = new int[2 * counts.length];
    Arrays.setAll(uses, arc -> counts[arc / 2]);
    int entering = Arrays.stream(counts, 0, m).sum();
    int leaders = entering - (leadingZeros ? 0 : counts[0]);
    return leaders == 0
        ? BigInteger.ZERO
        : trails(uses, 0, 0)
            .multiply(BigInteger.valueOf(leaders))
            .divide(BigInteger.valueOf(entering));
  }

  /**
   * The walks from one carry to another that use each arc so often; none if that is less than
   * never. By the BEST theorem they are T · degree(to) · Π (degree − 1)! / Π uses!, where T counts
   * the ways to choose an arc from each other vertex so that all lead to the last carry.
   *
   * <p>T is a determinant. The vertices of the larger side have no arcs among them, so they are
   * eliminated first, and each gives a factor of its degree.
   */
  public BigInteger trails(int[] uses, int from, int to) {
    int[] degrees = new int[n + m];
    int[] entered = new int[n + m];
    BigInteger repeats = BigInteger.ONE;
    for (int arc = 0; arc < uses.length; arc++) {
      if (uses[arc] < 0) {
        return BigInteger.ZERO;
      }
      entered[head(arc)] += uses[arc];
      degrees[tail(arc)] += uses[arc];
      repeats = uses[arc] > 1 ? repeats.multiply(factorial(uses[arc])) : repeats;
    }
    entered[from]++;
    entered[to]--;
    if (!Arrays.equals(entered, degrees)) {
      return BigInteger.ZERO;
    }
    List<Integer> kept = new ArrayList<>();
    List<Integer> eliminated = new ArrayList<>();
    BigInteger orders = BigInteger.ONE;
    for (int v = 0; v < n + m; v++) {
      if (v != to && degrees[v] > 0) {
        boolean isKept = (v < n) == (n <= m);
        (isKept ? kept : eliminated).add(v);
        orders = orders.multiply(factorial(isKept ? degrees[v] - 1 : degrees[v]));
      }
    }
    // A way through an eliminated vertex weighs 1 / its degree, and this makes each whole.
    BigInteger scale = BigInteger.ONE;
    for (int v : eliminated) {
      BigInteger degree = BigInteger.valueOf(degrees[v]);
      scale = scale.multiply(degree.divide(degree.gcd(scale.mod(degree))));
    }
    BigInteger[][] laplacian = new BigInteger[kept.size()][kept.size()];
    for (int i = 0; i < kept.size(); i++) {
      for (int j = 0; j < kept.size(); j++) {
        BigInteger entry = scale.multiply(BigInteger.valueOf(i == j ? degrees[kept.get(i)] : 0));
        for (int v : eliminated) {
          long ways = (long) uses[arc(kept.get(i), v)] * uses[arc(v, kept.get(j))];
          entry =
              entry.subtract(
                  scale.divide(BigInteger.valueOf(degrees[v])).multiply(BigInteger.valueOf(ways)));
        }
        laplacian[i][j] = entry;
      }
    }
    return Elimination.determinant(laplacian, poll)
        .multiply(orders.multiply(factorial(degrees[to])))
        .divide(repeats.multiply(scale.pow(kept.size())));
  }

  /** The one arc from a vertex to one of the other side. */
  private int arc(int tail, int head) {
    return tail < n ? 2 * (n * (head - n) + tail) : 2 * (m * head + tail - n) + 1;
  }

  private BigInteger factorial(int k) {
    return factorials.computeIfAbsent(k, unused -> CircuitCount.product(0, k));
  }
}
