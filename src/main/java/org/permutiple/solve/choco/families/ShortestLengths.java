package org.permutiple.solve.choco.families;

import java.util.ArrayList;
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

  private final List<BaseSet> earlier = new ArrayList<>();
  private final List<BaseClass> covered = new ArrayList<>();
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
    List<BaseClass> own = bases.classes();
    Predicate<Long> wasCovered = member(covered);
    Predicate<Long> isOwn = member(own);
    Set<BaseClass> before = Set.copyOf(covered);
    covered.addAll(own);
    List<BaseClass> tests =
        BaseClasses.widest(covered).stream().filter(one -> !before.contains(one)).toList();
    Optional<BaseClasses.Partition> cut =
        left.flatMap(known -> BaseClasses.cut(known, tests, MOST_PIECES));
    Optional<List<BaseClass>> exact =
        earlier.isEmpty() ? Optional.of(own) : cut.map(BaseClasses.Partition::inside);
    left = cut.map(BaseClasses.Partition::outside);
    NavigableSet<Long> small = bases.doubtful();
    earlier.forEach(set -> small.addAll(set.doubtful()));
    Predicate<Long> seems = base -> isOwn.test(base) && !wasCovered.test(base);
    Predicate<Long> is =
        base -> bases.has(base) && earlier.stream().noneMatch(set -> set.has(base));
    BaseClasses.Share rest = BaseClasses.outside(covered);
    Length length =
        new Length(
            problem,
            bases.families(),
            tests,
            exact,
            small.stream().filter(seems.and(is.negate())).toList(),
            small.stream().filter(is.and(seems.negate())).toList(),
            leftShare.minus(rest));
    leftShare = rest;
    earlier.add(bases);
    return length;
  }

  private static Predicate<Long> member(List<BaseClass> classes) {
    Set<BaseClass> all = Set.copyOf(classes);
    List<Long> moduli = classes.stream().map(BaseClass::modulus).distinct().toList();
    return base ->
        moduli.stream().anyMatch(modulus -> all.contains(new BaseClass(modulus, base % modulus)));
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
