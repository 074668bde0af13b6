package org.permutiple.model.theory.derive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.permutiple.math.Column;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.math.Permutiple;

/**
 * The base permutations whose columns are all possible, one for each multiset of columns. They are
 * made as they are read.
 *
 * <p>The search builds only the least β of each multiset, in ascending order of their images. Such
 * a β takes the free positions of a digit in order, and gives each position the least image among
 * the columns its digit has left.
 */
public final class Candidates implements Iterator<ConjugacyClass> {
  private final Numeral reference;
  private final int multiplier;
  private final Predicate<Column> allowed;
  private final Runnable poll;

  /** For each position, the one before it with the same digit, or −1. */
  private final int[] twins;

  /** Where the carries must stay with their digits: how many of each digit take each carry. */
  private final @Nullable Map<List<Integer>, Integer> room;

  private final int[] images;

  /** For each position, the one whose image it is, or −1. */
  private final int[] owners;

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
    allowed =
        column ->
            room == null
                ? column.isPossible(reference.base(), multiplier)
                : room.getOrDefault(slot(column), 0) > 0;
    twins = new int[reference.length()];
    Map<Integer, Integer> last = new HashMap<>();
    Arrays.setAll(twins, j -> Objects.requireNonNullElse(last.put(reference.digit(j), j), -1));
    images = new int[twins.length];
    Arrays.fill(images, -1);
    owners = images.clone();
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
    return new Candidates(known.product(), known.multiplier(), productCarries(known), poll);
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
    Map<List<Integer>, Integer> others = productCarries(other);
    List<List<Integer>> beyond = new ArrayList<>();
    productCarries(own)
        .forEach(
            (pair, times) ->
                beyond.addAll(
                    Collections.nCopies(Math.max(0, times - others.getOrDefault(pair, 0)), pair)));
    beyond.sort(
        Comparator.comparing((List<Integer> pair) -> pair.get(0))
            .thenComparing(pair -> pair.get(1)));
    return beyond;
  }

  /** How often each product digit stands with each carry. */
  static Map<List<Integer>, Integer> productCarries(Permutiple subject) {
    Map<List<Integer>, Integer> pairs = new HashMap<>();
    for (int j = 0; j < subject.length(); j++) {
      pairs.merge(List.of(subject.product().digit(j), subject.carry(j)), 1, Integer::sum);
    }
    return pairs;
  }

  private List<Integer> slot(Column column) {
    return List.of(column.product(), column.carryIn(reference.base(), multiplier));
  }

  private Column column(int image) {
    return new Column(reference.digit(position), reference.digit(image));
  }

  private void take(int image, boolean taken) {
    owners[image] = taken ? position : -1;
    if (room != null) {
      room.merge(slot(column(image)), taken ? -1 : 1, Integer::sum);
    }
  }

  private boolean isNextOfItsDigit(int image) {
    return owners[image] < 0 && (twins[image] < 0 || owners[twins[image]] >= 0);
  }

  /**
   * Whether an earlier equal digit could have had this column, with a smaller image than it has.
   */
  private boolean wasPassedOver(int image) {
    int other = image;
    for (int earlier = twins[position]; earlier >= 0; earlier = twins[earlier]) {
      while (other >= images[earlier]) {
        other = twins[other];
      }
      if (other >= 0 && owners[other] > earlier) {
        return true;
      }
    }
    return false;
  }

  /** Those that are left, made as they are read. */
  public Stream<ConjugacyClass> stream() {
    return Stream.generate(() -> this).takeWhile(Candidates::hasNext).map(Candidates::next);
  }

  @Override
  public boolean hasNext() {
    while (!ready && position >= 0) {
      poll.run();
      int image = images[position];
      if (image >= 0) {
        take(image, false);
      } else if (twins[position] >= 0) {
        image = images[twins[position]];
      }
      do {
        image++;
      } while (image < images.length
          && !(isNextOfItsDigit(image) && allowed.test(column(image)) && !wasPassedOver(image)));
      if (image == images.length) {
        images[position--] = -1;
      } else {
        images[position] = image;
        take(image, true);
        ready = position == images.length - 1;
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
    return new ConjugacyClass(reference, multiplier, Permutation.of(images));
  }
}
