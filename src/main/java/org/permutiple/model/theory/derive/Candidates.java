package org.permutiple.model.theory.derive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.Column;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutiple;

/**
 * The base permutations whose columns are all possible, one for each multiset of columns. They are
 * made as they are read.
 *
 * <p>Each position of the reference takes a multiplicand digit that is still in stock. A digit is
 * known by the first position that has it, and equal digits of the reference take theirs in
 * ascending order, so that each multiset comes once.
 */
public final class Candidates implements Iterator<ConjugacyClass> {
  private final Numeral reference;
  private final int multiplier;
  private final Runnable poll;

  /** For each position, the one before it with the same digit, or −1. */
  private final int[] twins;

  /** Where the carries must stay with their digits: how many of each digit take each carry. */
  private final @Nullable Map<List<Integer>, Integer> room;

  /** For each position, the digit it has taken, or −1. */
  private final int[] taken;

  /** For the first position of each digit, how many of that digit are left. */
  private final int[] stock;

  private int position;
  private boolean ready;

  private Candidates(
      Numeral reference,
      int multiplier,
      @Nullable Map<List<Integer>, Integer> room,
      Runnable poll) {
    this.reference = reference;
    this.multiplier = multiplier;
    this.room = room;
    this.poll = poll;
    twins = new int[reference.length()];
    Map<Integer, Integer> last = new HashMap<>();
    Arrays.setAll(twins, j -> Objects.requireNonNullElse(last.put(reference.digit(j), j), -1));
    int[] counts = reference.histogram();
    stock = new int[twins.length];
    Arrays.setAll(stock, j -> twins[j] < 0 ? counts[reference.digit(j)] : 0);
    taken = new int[twins.length];
    Arrays.fill(taken, -1);
  }

  /**
   * Every candidate for these digits.
   *
   * @param poll called at each step, so that it can end the work by throwing
   */
  public static Candidates all(Numeral reference, int multiplier, Runnable poll) {
    return new Candidates(reference, multiplier, null, poll);
  }

  /**
   * Corollary 14's candidates: n·d[β(j)] ≡ n·d[σ(j)] modulo b, so each product digit keeps the
   * carry it has in the known permutiple.
   */
  public static Candidates keepingCarries(Permutiple known, Runnable poll) {
    Map<List<Integer>, Integer> room = new HashMap<>();
    productCarries(known).forEach(pair -> room.merge(pair, 1, Integer::sum));
    return new Candidates(known.product(), known.multiplier(), room, poll);
  }

  /**
   * Whether Corollary 14 reaches every permutiple with the digits of a known one. It does just
   * where n divides b (Theorem 16), and for n = 2; docs/paper.md has the proof.
   */
  public static boolean reachAll(int base, int multiplier) {
    return multiplier == 2 || base % multiplier == 0;
  }

  /**
   * The pairs (product digit, carry in) that one permutiple has more often than another, ascending.
   */
  public static List<List<Integer>> pairsBeyond(Permutiple own, Permutiple other) {
    List<List<Integer>> beyond = productCarries(own);
    productCarries(other).forEach(beyond::remove);
    return beyond;
  }

  /** Each product digit with its carry, ascending. */
  static List<List<Integer>> productCarries(Permutiple subject) {
    List<List<Integer>> pairs = new ArrayList<>();
    for (int j = 0; j < subject.length(); j++) {
      pairs.add(List.of(subject.product().digit(j), subject.carry(j)));
    }
    pairs.sort(
        Comparator.comparing((List<Integer> pair) -> pair.get(0))
            .thenComparing(pair -> pair.get(1)));
    return pairs;
  }

  private List<Integer> slot(Column column) {
    return List.of(column.product(), column.carryIn(reference.base(), multiplier));
  }

  private Column column(int at, int digit) {
    return new Column(reference.digit(at), reference.digit(digit));
  }

  private boolean isAllowed(Column column) {
    return room == null
        ? column.isPossible(reference.base(), multiplier)
        : room.getOrDefault(slot(column), 0) > 0;
  }

  private void restock(int digit, int change) {
    stock[digit] += change;
    if (room != null) {
      room.merge(slot(column(position, digit)), change, Integer::sum);
    }
  }

  /** Those that are left, made as they are read. */
  public Stream<ConjugacyClass> stream() {
    return Stream.generate(() -> this).takeWhile(Candidates::hasNext).map(Candidates::next);
  }

  @Override
  public boolean hasNext() {
    while (!ready && position >= 0) {
      poll.run();
      int digit = taken[position] + 1;
      if (digit > 0) {
        restock(digit - 1, 1);
      } else if (twins[position] >= 0) {
        digit = taken[twins[position]];
      }
      while (digit < stock.length && (stock[digit] == 0 || !isAllowed(column(position, digit)))) {
        digit++;
      }
      if (digit == stock.length) {
        taken[position--] = -1;
      } else {
        taken[position] = digit;
        restock(digit, -1);
        ready = position == taken.length - 1;
        position += ready ? 0 : 1;
      }
    }
    return ready;
  }

  @Override
  public ConjugacyClass next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    ready = false;
    return ConjugacyClass.of(
        reference,
        multiplier,
        IntStream.range(0, taken.length).mapToObj(j -> column(j, taken[j])).toList());
  }
}
