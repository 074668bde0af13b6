package org.permutiple.solve.families;

import java.util.HashMap;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Over some lengths of one multiplier, from the least up: which bases have their shortest example
 * at each, and which are left.
 */
public final class ShortestLengths {
  /** The exact classes of a length are listed up to so many. */
  private static final int MOST_PIECES = 50_000;

  private final BaseSet earlier = new BaseSet();
  private Optional<List<BaseClass>> left = Optional.of(List.of(BaseClass.ALL));
  private BaseClasses.Share leftShare = BaseClasses.Share.ALL;

  /**
   * One length.
   *
   * @param problem the multiplier and the length
   * @param families how many families it has
   * @param tests the classes that have an example, less those that one class of a shorter length
   *     holds
   * @param exact just the classes whose shortest example has this length, unless they are too many
   * @param except the small bases in the exact classes, or else in the tests, whose shortest
   *     example does not
   * @param also the small bases outside them whose shortest example does
   * @param share the share of all bases whose shortest example does
   */
  public record Length(
      FamilyProblem problem,
      long families,
      List<BaseClass> tests,
      Optional<List<BaseClass>> exact,
      List<Long> except,
      List<Long> also,
      BaseClasses.Share share) {}

  /** Adds the next length. */
  public Length add(FamilyProblem problem, BaseSet bases) {

    NavigableSet<Long> small = bases.doubtful();
    small.addAll(earlier.doubtful());
    Predicate<Long> seems = base -> bases.covers(base) && !earlier.covers(base);
    Predicate<Long> is = base -> bases.has(base) && !earlier.has(base);
    List<Long> except = small.stream().filter(seems.and(is.negate())).toList();
    List<Long> also = small.stream().filter(is.and(seems.negate())).toList();

    Set<BaseClass> before = Set.copyOf(earlier.classes());
    earlier.addAll(bases);
    List<BaseClass> tests =
        earlier.classes().stream().filter(one -> !before.contains(one)).toList();
    Optional<BaseClasses.Partition> cut =
        left.flatMap(known -> BaseClasses.cut(known, tests, MOST_PIECES));
    Optional<List<BaseClass>> exact =
        before.isEmpty() ? Optional.of(tests) : cut.map(BaseClasses.Partition::inside);
    left = cut.map(BaseClasses.Partition::outside);

    BaseClasses.Share leftBefore = leftShare;
    leftShare = BaseClasses.outside(earlier.classes(), new HashMap<>());
    return new Length(
        problem, bases.families(), tests, exact, except, also, leftBefore.minus(leftShare));
  }

  /** The share of the bases with no example of these lengths. */
  public BaseClasses.Share leftShare() {
    return leftShare;
  }

  /** Their classes, unless they are too many. */
  public Optional<List<BaseClass>> left() {
    return left;
  }
}
