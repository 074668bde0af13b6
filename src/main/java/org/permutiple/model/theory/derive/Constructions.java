package org.permutiple.model.theory.derive;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permutiple.math.ConjugacyClass;
import org.permutiple.math.Numeral;
import org.permutiple.math.Permutation;
import org.permutiple.math.Permutiple;
import org.permutiple.model.columns.CircuitCount;
import org.permutiple.model.columns.ColumnBag;
import org.permutiple.model.columns.Cursor;
import org.permutiple.model.columns.Direction;
import org.permutiple.model.columns.walk.ClassIndex;
import org.permutiple.model.columns.walk.ClassWalk;
import org.permutiple.support.limits.StopCheck;

/** Everything the paper's results make from one known permutiple, each row once. */
public final class Constructions {
  private final Permutiple known;
  private final boolean leadingZeros;
  private final Runnable poll;
  private final Predicate<Derived> sink;
  private final ConjugacyClass home;
  private final ColumnBag bag;
  private final int length;
  private final String digitRing;
  private final String carryRing;

  private Constructions(
      Permutiple known, boolean leadingZeros, Runnable poll, Predicate<Derived> sink) {
    this.known = known;
    this.leadingZeros = leadingZeros;
    this.poll = poll;
    this.sink = sink;
    home = ConjugacyClass.of(known.product(), known);
    bag = ColumnBag.of(home).orElseThrow();
    length = known.length();
    digitRing = word(known.multiplicand().digits()).repeat(2);
    carryRing = word(known.carries()).repeat(2);
  }

  /**
   * Hands the rows to a sink until it returns false, and says whether all were taken. The known
   * permutiple comes first, and reflections last.
   *
   * @param poll called at each step, so that it can end the work by throwing
   */
  public static boolean derive(
      Permutiple known, boolean leadingZeros, Runnable poll, Predicate<Derived> sink) {
    Constructions work = new Constructions(known, leadingZeros, poll, sink);
    return work.rotations() && work.ownClass() && work.otherClasses() && work.reflections();
  }

  /** One character a value, so that a rotation is a substring of the doubled word. */
  public static String word(List<Integer> values) {
    StringBuilder word = new StringBuilder();
    values.forEach(value -> word.append((char) value.intValue()));
    return word.toString();
  }

  private boolean offer(Derived row) {
    poll.run();
    return (!leadingZeros && row.permutiple().multiplicand().hasLeadingZero()) || sink.test(row);
  }

  /**
   * The rotations ψʲ that cut the numeral where the carry is this one. No two give the same row.
   */
  private Stream<Permutation> cuts(int carry) {
    int period = digitRing.indexOf(digitRing.substring(length), 1);
    return IntStream.range(0, period)
        .filter(j -> known.carry(j) == carry)
        .mapToObj(j -> Permutation.rotation(length, j));
  }

  private Permutiple member(Numeral multiplicand) {
    return Permutiple.of(known.multiplier(), multiplicand).orElseThrow();
  }

  /** Corollary 7: the numeral may be cut at any zero carry. */
  private boolean rotations() {
    return cuts(0)
        .allMatch(
            psi -> {
              Construction construction =
                  psi.apply(0) == 0 ? Construction.GIVEN : Construction.ROTATION;
              Permutiple turned = member(known.multiplicand().permuted(psi));
              return offer(new Derived(turned, construction, psi, home.beta(), Optional.empty()));
            });
  }

  /** Corollary 8 first, as its rows may be few among very many; then Theorem 6 and Corollary 12. */
  private boolean ownClass() {
    Stream<Permutiple> others =
        members(bag, false).filter(member -> !member.carries().equals(known.carries()));
    return Stream.concat(members(bag, true), others)
        .filter(member -> !digitRing.contains(word(member.multiplicand().digits())))
        .allMatch(member -> offer(member, withinClass(member), home, Optional.empty()));
  }

  private Construction withinClass(Permutiple member) {
    if (member.carries().equals(known.carries())) {
      return Construction.SAME_CARRIES;
    }
    return carryRing.contains(word(member.carries()))
        ? Construction.ROTATED_CARRIES
        : Construction.SAME_CLASS;
  }

  private boolean offer(
      Permutiple member,
      Construction construction,
      ConjugacyClass owner,
      Optional<Permutation> alpha) {
    return offer(new Derived(member, construction, owner.pi(member), owner.beta(), alpha));
  }

  private boolean otherClasses() {
    Construction construction =
        known.base() % known.multiplier() == 0
            ? Construction.EVERY_CLASS
            : Construction.OTHER_CLASS;
    return Candidates.keepingCarries(known, poll).stream()
        .filter(other -> !other.equals(home) && size(other, true).signum() > 0)
        .allMatch(
            other -> {
              ColumnBag columns = ColumnBag.of(other).orElseThrow();
              Optional<Permutation> alpha = alpha(other, columns);
              return members(columns, false)
                  .allMatch(member -> offer(member, construction, other, alpha));
            });
  }

  private static BigInteger size(ConjugacyClass subject, boolean leadingZeros) {
    ColumnBag columns = ColumnBag.of(subject).orElseThrow();
    return new CircuitCount(columns.columns(), StopCheck::poll).of(columns, leadingZeros);
  }

  /**
   * Whether more than so many rows have the known digits. It adds up the sizes of their classes.
   */
  public static boolean exceed(Permutiple known, boolean leadingZeros, long rows) {
    ConjugacyClass home = ConjugacyClass.of(known.product(), known);
    BigInteger left = BigInteger.valueOf(rows).subtract(size(home, leadingZeros));
    Candidates candidates = Candidates.keepingCarries(known, StopCheck::poll);
    while (left.signum() >= 0 && candidates.hasNext()) {
      ConjugacyClass other = candidates.next();
      left = other.equals(home) ? left : left.subtract(size(other, leadingZeros));
    }
    return left.signum() < 0;
  }

  /**
   * Theorem 15's α is the π of a member with the known carries. Repeated columns can make it map
   * several members to one, so it is shown only between classes of equal size.
   */
  private Optional<Permutation> alpha(ConjugacyClass other, ColumnBag columns) {
    return carryArcs(columns).equals(carryArcs(bag)) && size(other, true).equals(size(home, true))
        ? members(columns, true).findFirst().map(other::pi)
        : Optional.empty();
  }

  private static Map<List<Integer>, Integer> carryArcs(ColumnBag source) {
    Map<List<Integer>, Integer> arcs = new HashMap<>();
    for (int i = 0; i < source.kinds(); i++) {
      arcs.merge(
          List.of(source.columns().in(source.column(i)), source.columns().out(source.column(i))),
          source.uses(i),
          Integer::sum);
    }
    return arcs;
  }

  /** Reflection turns carry n − 1 into carry 0, so the reflected numeral may be cut there. */
  private boolean reflections() {
    return cuts(known.multiplier() - 1)
        .allMatch(
            psi -> {
              Permutiple image = member(reflected(known.multiplicand()).permuted(psi));
              Permutation beta = ConjugacyClass.of(reflected(known.product()), image).beta();
              return Candidates.productCarries(image).equals(Candidates.productCarries(known))
                  || offer(
                      new Derived(image, Construction.REFLECTION, psi, beta, Optional.empty()));
            });
  }

  private static Numeral reflected(Numeral numeral) {
    return Numeral.of(numeral.base(), Direction.DESCENDING.ranks(numeral.digits(), numeral.base()));
  }

  private Stream<Permutiple> members(ColumnBag source, boolean sameCarries) {
    Cursor walk =
        new ClassWalk(
            ClassIndex.of(source, Direction.ASCENDING),
            (position, column) -> {
              poll.run();
              return !sameCarries || source.columns().in(column) == known.carry(position);
            });
    return Stream.generate(() -> walk)
        .takeWhile(Cursor::next)
        .map(row -> member(Numeral.fromPositions(known.base(), row.digits())));
  }
}
