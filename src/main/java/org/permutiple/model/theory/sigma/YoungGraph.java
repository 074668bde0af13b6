package org.permutiple.model.theory.sigma;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.permutiple.math.Ratio;
import org.permutiple.model.columns.Direction;
import org.permutiple.model.columns.Side;
import org.permutiple.model.condition.Frame;
import org.permutiple.model.graph.BothEnds;
import org.permutiple.model.graph.Numbering;
import org.permutiple.support.limits.StopCheck;

/**
 * The reversals of a base and a multiplier a/d, built from both ends at once (N. J. A. Sloane,
 * "2178 and all that", arXiv:1307.0453).
 *
 * <p>A state is the carry passed up by the low digits so far, and the carry the high digits so far
 * expect. An arc adds one digit at each end. There are at most (a + d)² states, so the graph
 * decides every length.
 */
public final class YoungGraph implements BothEnds<Integer> {
  /** No list reads so many reversals. */
  private static final BigInteger MANY = BigInteger.valueOf(Long.MAX_VALUE);

  private final int base;
  private final long a;
  private final long d;

  /** The gcd g of a and b, and the inverse of a/g modulo b/g. */
  private final int common;

  private final int inverse;

  /** Each as its two carries, as a record's own equals and hashCode are slow to link. */
  private final Numbering<List<Long>> states = new Numbering<>(List.of(0L, 0L));

  private final List<List<Arc>> arcs = new ArrayList<>();

  /**
   * A vertex.
   *
   * @param high the carry that the high digits expect
   * @param low the carry that the low digits pass up
   */
  public record State(long high, long low) {}

  /**
   * One more digit at each end. The product has the same two the other way round.
   *
   * @param high the multiplicand's next high digit
   * @param low its next low digit
   * @param target the state they lead to
   */
  public record Arc(int high, int low, int target) {}

  /** Which digits may lead. */
  @FunctionalInterface
  public interface Lead {
    /** No rule, as between the ends. */
    Lead ANY = (p, q) -> true;

    /**
     * Whether the product may start with one digit while the multiplicand starts with the other.
     */
    boolean allows(int product, int multiplicand);

    /** The rule of a frame. */
    static Lead of(Frame frame) {
      return (p, q) ->
          frame.subjectMayStartWithZero() || (p != 0 && (frame.leadingZeros() || q != 0));
    }
  }

  /** The graph of a multiplier. */
  public YoungGraph(int base, Ratio n) {
    this(base, n.numerator().longValueExact(), n.denominator().longValueExact(), Integer.MAX_VALUE);
  }

  /**
   * The states that so many arcs reach from carries (0, 0), which is state 0. With a = d it has the
   * palindromes.
   */
  public YoungGraph(int base, long a, long d, int steps) {
    this.base = base;
    this.a = a;
    this.d = d;
    common = BigInteger.valueOf(a).gcd(BigInteger.valueOf(base)).intValue();
    inverse =
        BigInteger.valueOf(a / common).modInverse(BigInteger.valueOf(base / common)).intValue();
    for (int depth = 0; arcs.size() < states.size(); depth++) {
      for (int layerEnd = states.size(); arcs.size() < layerEnd; ) {
        StopCheck.poll();
        arcs.add(depth < steps ? leaving(state(arcs.size())) : List.of());
      }
    }
  }

  /**
   * The arcs that can follow a state, ascending. The high end leaves few choices of its digit, and
   * the low end then needs a·low ≡ d·high − carry modulo b.
   */
  private List<Arc> leaving(State state) {
    long above = Math.multiplyExact(state.high(), base);
    List<Arc> found = new ArrayList<>();
    for (long high = Math.max(0, above / a); high < base && a * high < above + d * base; high++) {
      long wanted = Math.floorMod(d * high - state.low(), base);
      for (long low = wanted % common == 0 ? wanted / common * inverse % (base / common) : base;
          low < base;
          low += base / common) {
        long expected = above + d * low - a * high;
        long passed = (a * low - d * high + state.low()) / base;
        if (-d < expected && expected < a) {
          found.add(new Arc((int) high, (int) low, states.number(List.of(expected, passed))));
        }
      }
    }
    found.sort(Comparator.comparingInt(Arc::low));
    return found;
  }

  /** Whether some walk of so many arcs starts with digits other than 0. It builds nothing. */
  public static boolean hasWalk(int base, long a, long d, int steps) {
    return hasWalk(base, a, d, steps, 0, 0, 1);
  }

  private static boolean hasWalk(
      int base, long a, long d, int steps, long above, long below, int least) {
    long high = Math.max(least, (above * base + d * least) / a);
    for (int low = least; steps > 0 && low < base; low++) {
      long dividend = above * base + d * low;
      while (dividend - a * high >= a) {
        high++;
      }
      for (long digit = high; digit < base && dividend - a * digit > -d; digit++) {
        long total = a * low - d * digit + below;
        if (total % base == 0
            && hasWalk(base, a, d, steps - 1, dividend - a * digit, total / base, 0)) {
          return true;
        }
      }
    }
    return steps == 0;
  }

  /** The number of states. */
  public int size() {
    return states.size();
  }

  /** The state with this number. */
  public State state(int number) {
    return new State(states.get(number).get(0), states.get(number).get(1));
  }

  /** The arcs that leave it, in the order of their numerals. */
  public List<Arc> arcs(int number) {
    return arcs.get(number);
  }

  /**
   * The ways for the two ends to meet in a state: its middle digits, or −1 alone for an even
   * length.
   */
  public int[] middles(int number, int length) {
    State state = state(number);
    long gap = base * state.high() - state.low();
    if (length % 2 == 0) {
      return state.high() == state.low() ? new int[] {-1} : new int[0];
    }
    if (a == d) {
      return IntStream.range(0, base).toArray();
    }
    long digit = gap / (a - d);
    return gap % (a - d) == 0 && digit >= 0 && digit < base ? new int[] {(int) digit} : new int[0];
  }

  @Override
  public List<Integer> inward(Integer number) {
    return arcs(number).stream().map(Arc::target).toList();
  }

  @Override
  public boolean closes(Integer number, int length) {
    return middles(number, length).length > 0;
  }

  /** The least length of two or more digits with a reversal, if any length has one. */
  public OptionalInt shortest(Lead lead) {
    Numbering<Integer> seen = new Numbering<>();
    arcs(0).stream()
        .filter(arc -> lead.allows(arc.low(), arc.high()))
        .forEach(arc -> seen.number(arc.target()));
    return shortest(seen, 2);
  }

  /** The number of reversals of a length. */
  public BigInteger count(int length, Lead lead) {
    BigInteger[] ways = middleWays(length, lead);
    for (int pair = length / 2 - 1; pair >= 0; pair--) {
      ways = outward(ways, pair == 0 ? lead : Lead.ANY);
    }
    return ways[0];
  }

  /** The number of reversals of each length, from 0 up to a length of at least 1. */
  public List<BigInteger> counts(int longest, Lead lead) {
    List<BigInteger> counts = new ArrayList<>(List.of(BigInteger.ZERO, count(1, lead)));
    BigInteger[][] ways = {middleWays(2, lead), middleWays(3, lead)};
    for (int length = 2; length <= longest; length++) {
      counts.add(outward(ways[length % 2], lead)[0]);
      ways[length % 2] = outward(ways[length % 2], Lead.ANY);
    }
    return counts;
  }

  /** A middle digit that stands alone also leads. */
  private int[] middles(int state, int length, Lead lead) {
    int[] all = middles(state, length);
    return length > 1
        ? all
        : IntStream.of(all).filter(digit -> lead.allows(digit, digit)).toArray();
  }

  /** For each state, the ways in which the ends can meet there. */
  private BigInteger[] middleWays(int length, Lead lead) {
    BigInteger[] ways = new BigInteger[size()];
    Arrays.setAll(ways, state -> BigInteger.valueOf(middles(state, length, lead).length));
    return ways;
  }

  /** The ways to finish from each state, with one more pair of digits that may stand there. */
  private BigInteger[] outward(BigInteger[] inner, Lead allowed) {
    StopCheck.poll();
    BigInteger[] ways = new BigInteger[size()];
    for (int state = 0; state < ways.length; state++) {
      ways[state] = BigInteger.ZERO;
      for (Arc arc : arcs(state)) {
        if (allowed.allows(arc.low(), arc.high())) {
          ways[state] = ways[state].add(inner[arc.target()]);
        }
      }
    }
    return ways;
  }

  /**
   * Their numerals on one side, by position. Each is found from its rank: at each pair of digits,
   * it passes over whole arcs while the rank is at least the ways to finish after them.
   */
  public Stream<int[]> members(int length, Lead lead, Side side, Direction direction) {
    int pairs = length / 2;
    BigInteger[][] ways = new BigInteger[pairs + 1][];
    ways[pairs] = middleWays(length, lead);
    for (int pair = pairs - 1; pair >= 0; pair--) {
      BigInteger[] exact = outward(ways[pair + 1], pair == 0 ? lead : Lead.ANY);
      ways[pair] = Stream.of(exact).map(MANY::min).toArray(BigInteger[]::new);
    }
    LongFunction<int[]> member =
        rank -> {
          int[] digits = new int[length];
          int state = 0;
          for (int pair = 0, tried = 0; pair < pairs; ) {
            Arc arc = arcs(state).get(direction.rank(tried++, arcs(state).size()));
            boolean isAllowed = pair > 0 || lead.allows(arc.low(), arc.high());
            long after = isAllowed ? ways[pair + 1][arc.target()].longValue() : 0;
            if (rank >= after) {
              rank -= after;
            } else {
              digits[pair] = side.subject(arc.high(), arc.low());
              digits[length - ++pair] = side.partner(arc.high(), arc.low());
              state = arc.target();
              tried = 0;
            }
          }
          if (length % 2 == 1) {
            int[] middles = middles(state, length, lead);
            digits[pairs] = middles[direction.rank((int) rank, middles.length)];
          }
          return digits;
        };
    return LongStream.range(0, ways[0][0].longValue()).mapToObj(member);
  }
}
